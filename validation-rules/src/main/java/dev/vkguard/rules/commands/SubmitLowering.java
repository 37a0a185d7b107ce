package dev.vkguard.rules.commands;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.queue.Batch;
import dev.vkguard.core.queue.QueueCall;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.rule.Side;

/** Lowers both forms of submit. */
@Lowers({"vkQueueSubmit", "vkQueueSubmit2"})
public final class SubmitLowering extends Lowering {
    private final Call call;
    private final Submit submit = new Submit(this);
    private final SubmitBatch batch = new SubmitBatch(this);
    private final SemaphoreUse waits = new SemaphoreUse(this, Side.SRC, submit, batch);
    private final SemaphoreUse signals = new SemaphoreUse(this, Side.DST, submit, batch);
    private final SubmittedCommands commands = new SubmittedCommands(this, submit, batch);

    public SubmitLowering(Call call) {
        super(call);
        this.call = call;
    }

    @Override
    protected void lower() {
        QueueCall present = QueueCall.of(call);
        if (present == null) {
            return;
        }
        submit.load(present);
        submit.check();
        for (int i = 0; i < present.batches().size(); i++) {
            if (present.batches().get(i).kind() == Batch.Kind.SUBMIT) {
                lower(present.batches().get(i), i);
            }
        }
    }

    private void lower(Batch each, int index) {
        batch.check(each, index);
        for (int i = 0; i < each.waits().size(); i++) {
            waits.check(each.waits().get(i).semaphore(), i);
        }
        for (int i = 0; i < each.commandBuffers().size(); i++) {
            CommandBuffer buffer = each.commandBuffers().get(i).buffer();
            if (buffer != null) {
                commands.check(buffer, i);
            }
        }
        for (int i = 0; i < each.signals().size(); i++) {
            signals.check(each.signals().get(i).semaphore(), i);
        }
    }
}
