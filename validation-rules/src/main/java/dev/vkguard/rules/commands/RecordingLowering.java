package dev.vkguard.rules.commands;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.rules.common.Invocation;

/** Lowers the start and the end of a recording. */
@Lowers({"vkBeginCommandBuffer", "vkEndCommandBuffer"})
public final class RecordingLowering extends Lowering {
    private final Invocation whole = new Invocation(this);

    public RecordingLowering(Call call) {
        super(call);
    }

    @Override
    protected void lower() {
        whole.check();
    }
}
