package dev.vkguard.core.op;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;

/** A tensor copy as a whole. */
public final class TensorCopy extends Subject {
    private final TensorUse src;
    private final TensorUse dst;
    private final Field regionCount;

    public TensorCopy(Lowering lowering, TensorUse src, TensorUse dst) {
        super(lowering, Side.NONE);
        this.src = src;
        this.dst = dst;
        regionCount = lowering.info().field("regionCount");
    }

    public TensorUse src() {
        return src;
    }

    public TensorUse dst() {
        return dst;
    }

    public Field regionCount() {
        return regionCount;
    }

    /** The dimensions of the tensor that has more of them. */
    public int rank() {
        return Math.max(
                src.tensor().dimensions().size(), dst.tensor().dimensions().size());
    }
}
