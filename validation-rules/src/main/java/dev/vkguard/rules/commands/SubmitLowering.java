package dev.vkguard.rules.commands;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.queue.QueueCall;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.rule.Side;
import dev.vkguard.rules.common.Invocation;

/** Lowers both forms of submit. */
@Lowers({"vkQueueSubmit", "vkQueueSubmit2"})
public final class SubmitLowering extends Lowering {
    private final Cursor batches = info().follow("pSubmits");
    private final Invocation whole = new Invocation(this);
    private final Submit submit = new Submit(this);
    private final SubmitBatch batch = new SubmitBatch(this, batches, submit);
    private final SemaphoreUse waits = new SemaphoreUse(this, Side.SRC, submit, batch);
    private final SemaphoreUse signals = new SemaphoreUse(this, Side.DST, submit, batch);
    private final SubmittedCommands commands = new SubmittedCommands(this, submit, batch);

    public SubmitLowering(Call call) {
        super(call);
    }

    @Override
    protected void lower() {
        QueueCall call = QueueCall.of(submit.view(), context());
        if (call == null) {
            return;
        }
        whole.check();
        submit.load(call);
        submit.check();
        for (int i = 0; i < call.parts().size(); i++) {
            batches.select(i);
            lower(call.parts().get(i));
        }
    }

    private void lower(QueueCall.Part part) {
        batch.check();
        waits.checkEach(part.waits());
        for (int i = 0; i < part.commandBuffers().size(); i++) {
            CommandBuffer buffer = part.commandBuffers().get(i).orElse(null);
            if (buffer != null) {
                commands.check(buffer, i);
            }
        }
        signals.checkEach(part.signals());
    }
}
