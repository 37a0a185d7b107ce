package dev.vkguard.core.lower;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.op.TensorCopy;
import dev.vkguard.core.op.TensorRegion;
import dev.vkguard.core.op.TensorUse;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.rule.Side;

/** Lowers copies between tensors. */
@Lowers("vkCmdCopyTensorARM")
public final class TensorCopyLowering extends Lowering {
    private final Cursor regions = info().follow("pRegions");
    private final TensorUse src = new TensorUse(this, Side.SRC);
    private final TensorUse dst = new TensorUse(this, Side.DST);
    private final TensorCopy copy = new TensorCopy(this, src, dst);
    private final TensorRegion region = new TensorRegion(this, copy, regions);

    public TensorCopyLowering(Call call) {
        super(call);
    }

    @Override
    protected void lower() {
        if (src.load() && dst.load()) {
            src.check();
            dst.check();
            copy.check();
            for (int i = 0; i < regions.count(); i++) {
                regions.select(i);
                region.check();
            }
        }
    }
}
