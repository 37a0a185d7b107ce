package dev.vkguard.core.math;

import com.google.common.collect.Range;

/** Byte ranges for Guava's range sets. */
public final class Ranges {
    private Ranges() {}

    /** A range, cut off at 2^63 bytes. No memory is that large, so nothing that is accessed is lost. */
    public static Range<Long> of(long offset, long size) {
        return Range.closedOpen(clamp(offset), clamp(Unsigned.add(offset, size)));
    }

    /** An unsigned value as a signed one that sorts the same way, up to 2^63. */
    public static long clamp(long value) {
        return value < 0 ? Long.MAX_VALUE : value;
    }
}
