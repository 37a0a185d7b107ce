package dev.vkguard.core.lower;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.op.AccessSet;
import dev.vkguard.core.op.Accesses;
import dev.vkguard.core.op.BufferSpan;
import dev.vkguard.core.op.BufferUse;
import dev.vkguard.core.op.ByteCopy;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.rule.Side;

/** Lowers copies between buffers. */
@Lowers({"vkCmdCopyBuffer", "vkCmdCopyBuffer2"})
public final class BufferCopyLowering extends Lowering {
    private final Cursor regions = info().follow("pRegions");
    private final BufferUse src = new BufferUse(this, Side.SRC);
    private final BufferUse dst = new BufferUse(this, Side.DST);
    private final BufferSpan read = new BufferSpan(this, src, regions);
    private final BufferSpan written = new BufferSpan(this, dst, regions);
    private final ByteCopy region = new ByteCopy(this, read.sizeField(), read.sizeField());
    private final Accesses accesses = new Accesses(this, regions);

    public BufferCopyLowering(Call call) {
        super(call);
    }

    @Override
    protected void lower() {
        boolean hasSrc = src.load();
        boolean hasDst = dst.load();
        if (hasSrc) {
            src.check();
        }
        if (hasDst) {
            dst.check();
        }
        long count = regions.count();
        boolean mayMeet = hasSrc
                && hasDst
                && (src.buffer().memory() == null
                        || dst.buffer().memory() == null
                        || src.buffer().memory() == dst.buffer().memory());
        AccessSet set = accesses.set();
        set.clear();
        for (int i = 0; i < count; i++) {
            regions.select(i);
            region.check();
            if (hasSrc) {
                read.check();
            }
            if (mayMeet) {
                set.addBytes(Side.SRC, i, src.buffer(), read.offset(), read.size());
            }
            if (hasDst) {
                written.check();
                recordWrite(dst.buffer(), written.offset(), written.size());
            }
            if (hasDst && (mayMeet || count > 1)) {
                set.addBytes(Side.DST, i, dst.buffer(), written.offset(), written.size());
            }
        }
        if (mayMeet || count > 1) {
            accesses.check();
        }
    }
}
