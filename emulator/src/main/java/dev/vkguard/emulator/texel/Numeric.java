package dev.vkguard.emulator.texel;

import org.jspecify.annotations.Nullable;

/** A numeric format of one component: how its bits stand for a value. */
interface Numeric {
    /** The value of some bits, which have no sign extension. */
    double toValue(long bits);

    /** The bits of the nearest value that the component can hold. Those above its width may be anything. */
    long toBits(double value);

    /** The numeric format with a name such as {@code UNORM}, or null if the emulator does not have it. */
    static @Nullable Numeric of(String name, int bits) {
        double unsignedMax = Math.scalb(1.0, bits) - 1;
        double signedMax = Math.scalb(1.0, bits - 1) - 1;
        return switch (name) {
            case "UNORM" -> new FixedPoint(0, unsignedMax, 0, 1);
            case "SNORM" -> new FixedPoint(Long.SIZE - bits, signedMax, -1, 1);
            case "USCALED", "UINT" -> new FixedPoint(0, 1, 0, unsignedMax);
            case "SSCALED", "SINT" -> new FixedPoint(Long.SIZE - bits, 1, -signedMax - 1, signedMax);
            case "SRGB" -> Srgb.INSTANCE;
            case "UFLOAT" -> MiniFloat.of(bits, false);
            case "SFLOAT" -> bits == Short.SIZE ? MiniFloat.of(bits, true) : new Ieee(bits == Double.SIZE);
            default -> null;
        };
    }

    /** Limits a value to a range that holds 0, which is what NaN becomes. */
    static double clamp(double value, double min, double max) {
        if (value >= min) {
            return value <= max ? value : max;
        }
        return value < min ? min : 0;
    }

    /**
     * An integer that counts in steps of {@code 1 / scale}.
     *
     * @param signShift how far to shift the bits to extend their sign; 0 if they have none
     */
    record FixedPoint(int signShift, double scale, double min, double max) implements Numeric {
        @Override
        public double toValue(long bits) {
            return Math.max((double) (bits << signShift >> signShift) / scale, min);
        }

        @Override
        public long toBits(double value) {
            return (long) Math.rint(clamp(value, min, max) * scale);
        }
    }

    /** A float or a double. */
    record Ieee(boolean wide) implements Numeric {
        @Override
        public double toValue(long bits) {
            return wide ? Double.longBitsToDouble(bits) : Float.intBitsToFloat((int) bits);
        }

        @Override
        public long toBits(double value) {
            if (wide) {
                return Double.doubleToRawLongBits(value);
            }
            return Float.floatToRawIntBits(
                    (float) (Double.isFinite(value) ? clamp(value, -Float.MAX_VALUE, Float.MAX_VALUE) : value));
        }
    }
}
