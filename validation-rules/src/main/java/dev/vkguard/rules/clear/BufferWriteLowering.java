package dev.vkguard.rules.clear;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.op.BufferUse;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.rule.Side;

/** Lowers fills and updates. */
@Lowers({"vkCmdFillBuffer", "vkCmdUpdateBuffer"})
public final class BufferWriteLowering extends Lowering {
    private final BufferUse dst = new BufferUse(this, Side.DST);
    private final BufferWrite write = new BufferWrite(this, dst);

    public BufferWriteLowering(Call call) {
        super(call);
    }

    @Override
    protected void lower() {
        if (dst.load()) {
            dst.check();
            write.check();
            long left = dst.buffer().size()
                    - Unsigned.min(write.offset(), dst.buffer().size());
            recordWrite(dst.buffer(), write.offset(), Unsigned.min(write.size(), left));
        }
    }
}
