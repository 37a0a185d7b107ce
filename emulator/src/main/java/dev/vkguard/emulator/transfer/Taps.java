package dev.vkguard.emulator.transfer;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;

/** For each destination texel along one axis of a blit, the source texels that it is made from and their weights. */
final class Taps {
    private final int count;
    private final int width;
    private final long step;
    private final int[] texels;
    private final double[] weights;

    /**
     * @param count the destination's texels
     * @param start the source coordinate that the destination's lower edge maps to
     * @param end the one that its upper edge maps to
     * @param size the texels of the source image, at whose edge sampling is clamped
     * @param step the bytes from one source texel to the next
     */
    Taps(Kernel kernel, long count, long start, long end, long size, long step) {
        this.count = Math.toIntExact(count);
        this.step = step;
        width = kernel.taps();
        texels = new int[Math.multiplyExact(this.count, width)];
        weights = new double[texels.length];
        // Coordinates are exact fractions, so that no rounding can pick the wrong texel.
        long denominator = 2 * count;
        long halfTexel = kernel == Kernel.NEAREST ? 0 : count;
        for (int i = 0; i < count; i++) {
            long numerator = (2L * i + 1) * (end - start) - halfTexel;
            long first = start + Math.floorDiv(numerator, denominator) - (width - 1) / 2;
            double fraction = (double) Math.floorMod(numerator, denominator) / denominator;
            for (int tap = 0; tap < width; tap++) {
                texels[i * width + tap] = (int) Longs.constrainToRange(first + tap, 0, size - 1);
                weights[i * width + tap] = kernel.weight(tap, fraction);
            }
        }
    }

    int count() {
        return count;
    }

    /** The taps of each destination texel. */
    int width() {
        return width;
    }

    long step() {
        return step;
    }

    int texel(int index, int tap) {
        return texels[index * width + tap];
    }

    /** The same in bytes. */
    long offset(int index, int tap) {
        return texel(index, tap) * step;
    }

    double weight(int index, int tap) {
        return weights[index * width + tap];
    }

    int lowestTexel() {
        return Ints.min(texels);
    }

    int highestTexel() {
        return Ints.max(texels);
    }
}
