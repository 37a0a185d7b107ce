package dev.vkguard.core.lower;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.op.BufferUse;
import dev.vkguard.core.op.MarkerWrite;
import dev.vkguard.core.op.StageMask;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.rule.Side;

/** Lowers markers that are written to a buffer. */
@Lowers({"vkCmdWriteBufferMarkerAMD", "vkCmdWriteBufferMarker2AMD"})
public final class BufferMarkerLowering extends Lowering {
    private final StageMask stage = new StageMask(this);
    private final BufferUse dst = new BufferUse(this, Side.DST);
    private final MarkerWrite marker = new MarkerWrite(this, dst);

    public BufferMarkerLowering(Call call) {
        super(call);
    }

    @Override
    protected void lower() {
        stage.check();
        if (dst.load()) {
            dst.check();
            marker.check();
            recordWrite(dst.buffer(), marker.position().i64(), MarkerWrite.BYTES);
        }
    }
}
