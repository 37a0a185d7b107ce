package dev.vkguard.core.math;

/** A half-open box in a few dimensions. It is mutable so that checking a call allocates nothing. */
public class Box {
    public static final int DIMENSIONS = 5;

    private final long[] bounds = new long[2 * DIMENSIONS];

    public final void set(int dimension, long from, long to) {
        bounds[2 * dimension] = from;
        bounds[2 * dimension + 1] = to;
    }

    public final long from(int dimension) {
        return bounds[2 * dimension];
    }

    public final long to(int dimension) {
        return bounds[2 * dimension + 1];
    }

    public final boolean intersects(Box other) {
        for (int i = 0; i < 2 * DIMENSIONS; i += 2) {
            if (bounds[i] >= other.bounds[i + 1] || other.bounds[i] >= bounds[i + 1]) {
                return false;
            }
        }
        return true;
    }

    /** Becomes the smallest box around two others. */
    final void enclose(Box a, Box b) {
        for (int i = 0; i < 2 * DIMENSIONS; i += 2) {
            bounds[i] = Math.min(a.bounds[i], b.bounds[i]);
            bounds[i + 1] = Math.max(a.bounds[i + 1], b.bounds[i + 1]);
        }
    }

    /** The first dimension in which two boxes start apart, or the last if they have one low corner. */
    final int firstDifference(Box other) {
        int dimension = 0;
        while (dimension < DIMENSIONS - 1 && from(dimension) == other.from(dimension)) {
            dimension++;
        }
        return dimension;
    }

    /** Orders boxes by their low corners, first dimension first. */
    final boolean startsBefore(Box other) {
        int dimension = firstDifference(other);
        return from(dimension) < other.from(dimension);
    }
}
