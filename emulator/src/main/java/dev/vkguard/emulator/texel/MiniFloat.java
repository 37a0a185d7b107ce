package dev.vkguard.emulator.texel;

import com.google.common.primitives.Ints;

/** The floating-point numbers with a 5-bit exponent: 16 bits with a sign, and 11 or 10 bits without. */
record MiniFloat(int mantissaBits, boolean signed) implements Numeric {
    private static final int EXPONENT_BITS = 5;
    private static final int BIAS = 15;
    private static final int SPECIAL_EXPONENT = 31;

    static MiniFloat of(int bits, boolean signed) {
        return new MiniFloat(bits - EXPONENT_BITS - (signed ? 1 : 0), signed);
    }

    @Override
    public double toValue(long bits) {
        int exponent = (int) (bits >>> mantissaBits) & SPECIAL_EXPONENT;
        long one = 1L << mantissaBits;
        long mantissa = bits & (one - 1);
        double magnitude;
        if (exponent == SPECIAL_EXPONENT) {
            magnitude = mantissa == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        } else {
            magnitude = (exponent == 0 ? mantissa : one + mantissa)
                    * powerOfTwo(Math.max(exponent, 1) - BIAS - mantissaBits);
        }
        return (bits & signBit()) == 0 ? magnitude : -magnitude;
    }

    /** Rounds to the nearest, and to even on a tie. A finite value is clamped, and never becomes infinite. */
    @Override
    public long toBits(double value) {
        long infinity = (long) SPECIAL_EXPONENT << mantissaBits;
        if (Double.isNaN(value)) {
            return infinity | 1L << (mantissaBits - 1);
        }
        boolean negative = Double.doubleToRawLongBits(value) < 0;
        if (negative && !signed) {
            return 0;
        }
        long sign = negative ? signBit() : 0;
        if (Double.isInfinite(value)) {
            return sign | infinity;
        }
        int exponent = Ints.constrainToRange(Math.getExponent(value), 1 - BIAS, BIAS + 1);
        // The leading one of a normal number adds 1 to the exponent field, and so does a carry from rounding.
        double steps = Math.rint(Math.abs(value) * powerOfTwo(mantissaBits - exponent));
        return sign | (long) Math.min(((exponent + BIAS - 1) << mantissaBits) + steps, (double) (infinity - 1));
    }

    private long signBit() {
        return signed ? 1L << (EXPONENT_BITS + mantissaBits) : 0;
    }

    private static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
    }
}
