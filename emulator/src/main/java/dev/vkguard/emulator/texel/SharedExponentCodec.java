package dev.vkguard.emulator.texel;

import org.lwjgl.system.MemoryUtil;

/** {@code VK_FORMAT_E5B9G9R9_UFLOAT_PACK32}, by the spec's shared exponent conversions. */
final class SharedExponentCodec implements TexelCodec {
    private static final int COLORS = 3;
    private static final int MANTISSA_BITS = 9;
    private static final int MANTISSA_MAX = (1 << MANTISSA_BITS) - 1;
    private static final int EXPONENT_SHIFT = COLORS * MANTISSA_BITS;
    private static final int BIAS = 15;
    private static final int EXPONENT_MAX = 31;
    private static final double MAX = MANTISSA_MAX * unit(EXPONENT_MAX);

    /** What 1 in a mantissa is worth. */
    private static double unit(int exponent) {
        return Math.scalb(1.0, exponent - BIAS - MANTISSA_BITS);
    }

    @Override
    public void decode(long address, long step, int count, double[] into) {
        for (int i = 0; i < count; i++) {
            int word = MemoryUtil.memGetInt(address + i * step);
            double unit = unit(word >>> EXPONENT_SHIFT);
            for (int color = 0; color < COLORS; color++) {
                into[i * SLOTS + color] = (word >>> (color * MANTISSA_BITS) & MANTISSA_MAX) * unit;
            }
            into[i * SLOTS + COLORS] = 1;
        }
    }

    @Override
    public void encode(double[] values, long address, long step, int count) {
        for (int i = 0; i < count; i++) {
            MemoryUtil.memPutInt(address + i * step, pack(values, i * SLOTS));
        }
    }

    private static int pack(double[] values, int first) {
        double largest = 0;
        for (int color = 0; color < COLORS; color++) {
            largest = Math.max(largest, Numeric.clamp(values[first + color], 0, MAX));
        }
        int exponent = Math.max(-BIAS - 1, Math.getExponent(largest)) + BIAS + 1;
        if (mantissa(largest, exponent) > MANTISSA_MAX) {
            exponent++;
        }
        int word = exponent << EXPONENT_SHIFT;
        for (int color = 0; color < COLORS; color++) {
            word |= mantissa(values[first + color], exponent) << (color * MANTISSA_BITS);
        }
        return word;
    }

    private static int mantissa(double value, int exponent) {
        return (int) (Numeric.clamp(value, 0, MAX) / unit(exponent) + 0.5);
    }
}
