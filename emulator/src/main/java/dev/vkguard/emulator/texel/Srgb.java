package dev.vkguard.emulator.texel;

import java.util.Arrays;

/** An 8-bit color component under the sRGB transfer function. */
final class Srgb implements Numeric {
    static final Srgb INSTANCE = new Srgb();

    private static final int MAX = 255;

    /** So many that no bucket holds more than one boundary between codes. */
    private static final int BUCKETS = 4096;

    /** For each code, the linear value from which the next code is nearer. Searching these is far quicker than a power. */
    private final double[] upperBounds = new double[MAX + 1];

    private final int[] firstCodes = new int[BUCKETS + 1];

    private Srgb() {
        Arrays.setAll(upperBounds, code -> toLinear((code + 0.5) / MAX));
        for (int bucket = 0, code = 0; bucket <= BUCKETS; bucket++) {
            while (upperBounds[code] <= (double) bucket / BUCKETS) {
                code++;
            }
            firstCodes[bucket] = code;
        }
    }

    private static double toLinear(double encoded) {
        return encoded <= 0.04045 ? encoded / 12.92 : Math.pow((encoded + 0.055) / 1.055, 2.4);
    }

    @Override
    public double toValue(long bits) {
        return toLinear((double) bits / MAX);
    }

    @Override
    public long toBits(double value) {
        double linear = Numeric.clamp(value, 0, 1);
        int code = firstCodes[(int) (linear * BUCKETS)];
        return linear < upperBounds[code] ? code : code + 1;
    }
}
