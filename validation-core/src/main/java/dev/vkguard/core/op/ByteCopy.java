package dev.vkguard.core.op;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;

/** One region of a copy between buffers or between address ranges. */
public final class ByteCopy extends Subject {
    private final Field size;
    private final Field capacity;

    /** The capacity is the size of the destination range, and for buffers the size again. */
    public ByteCopy(Lowering lowering, Field size, Field capacity) {
        super(lowering, Side.NONE);
        this.size = size;
        this.capacity = capacity;
    }

    public Field size() {
        return size;
    }

    public Field capacity() {
        return capacity;
    }
}
