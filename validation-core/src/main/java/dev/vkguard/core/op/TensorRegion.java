package dev.vkguard.core.op;

import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.rule.Lowering;
import java.util.List;
import java.util.stream.LongStream;

/** One region of a tensor copy. */
public final class TensorRegion extends Subject {
    private final TensorCopy copy;
    private final Cursor region;

    public TensorRegion(Lowering lowering, TensorCopy copy, Cursor region) {
        super(lowering, Side.NONE);
        this.copy = copy;
        this.region = region;
    }

    public TensorCopy copy() {
        return copy;
    }

    public Field field(String name) {
        return region.field(name);
    }

    /** One of the arrays; empty if it is null or {@code dimensionCount} is 0. */
    public List<Long> values(String name) {
        return LongStream.of(region.scalars(name)).boxed().toList();
    }
}
