package dev.vkguard.core.op;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import java.util.List;
import java.util.stream.IntStream;

/** One region of a tensor copy. Its offsets and its extent are pointers to arrays. */
public final class TensorRegion extends Subject {
    private final TensorCopy copy;
    private final Field dimensionCount;
    private final Field srcOffset;
    private final Field dstOffset;
    private final Field extent;

    public TensorRegion(Lowering lowering, TensorCopy copy, Cursor region) {
        super(lowering, Side.NONE);
        this.copy = copy;
        dimensionCount = region.field("dimensionCount");
        srcOffset = region.field("pSrcOffset");
        dstOffset = region.field("pDstOffset");
        extent = region.field("pExtent");
    }

    public TensorCopy copy() {
        return copy;
    }

    public Field dimensionCount() {
        return dimensionCount;
    }

    public Field srcOffset() {
        return srcOffset;
    }

    public Field dstOffset() {
        return dstOffset;
    }

    public Field extent() {
        return extent;
    }

    /** How many values of an array are safe to read: none if it is null, or if the count is more than the tensors' rank. */
    public int length(Field array) {
        return Native.isPointer(array.i64()) && dimensionCount.u32() <= copy.rank() ? dimensionCount.i32() : 0;
    }

    public long value(Field array, int index) {
        return Native.i64(array.i64() + (long) index * Long.BYTES);
    }

    /** An array's values, for a message. */
    public List<Long> values(Field array) {
        return IntStream.range(0, length(array)).mapToObj(i -> value(array, i)).toList();
    }
}
