package dev.vkguard.core.math;

/** Unsigned 64-bit arithmetic that stops at {@link #OVERFLOW} instead of wrapping. */
public final class Unsigned {
    /** The largest value, which stands for every result that does not fit. */
    public static final long OVERFLOW = -1L;

    private Unsigned() {}

    public static boolean less(long a, long b) {
        return a + Long.MIN_VALUE < b + Long.MIN_VALUE;
    }

    public static long min(long a, long b) {
        return less(a, b) ? a : b;
    }

    public static long add(long a, long b) {
        long sum = a + b;
        return less(sum, a) ? OVERFLOW : sum;
    }

    public static long multiply(long a, long b) {
        long high = Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
        return high == 0 ? a * b : OVERFLOW;
    }

    /** Whether {@code size} bytes at {@code offset} lie within {@code capacity} bytes. */
    public static boolean fits(long offset, long size, long capacity) {
        return !less(capacity, offset) && !less(capacity - offset, size);
    }

    /** Whether a value is a multiple of a small positive unit. */
    public static boolean isMultiple(long value, long unit) {
        return (unit & (unit - 1)) == 0 ? (value & (unit - 1)) == 0 : Long.remainderUnsigned(value, unit) == 0;
    }

    /** The number of units that cover a value. Both are less than 2^62. */
    public static long ceilDivide(long value, long unit) {
        return unit == 1 ? value : (value + unit - 1) / unit;
    }

    public static long roundUp(long value, long unit) {
        return ceilDivide(value, unit) * unit;
    }

    /** A value in decimal, for a message. */
    public static String unsigned(long value) {
        return Long.toUnsignedString(value);
    }

    /** A computed size in decimal, for a message. */
    public static String size(long value) {
        return value == OVERFLOW ? "more than " + unsigned(OVERFLOW - 1) : unsigned(value);
    }
}
