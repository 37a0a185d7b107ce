package dev.vkguard.core.sync;

/**
 * A half-open box. Of an image it holds mip levels, layers or slices, rows and columns. Of memory it holds a span of
 * bytes, and the columns that they take when memory is cut into rows.
 */
class Bounds {
    /** The dimensions, in the order in which boxes are sorted and cut. */
    static final int LEVELS = 0;

    static final int SPAN = 1;
    static final int ROWS = 2;
    static final int COLUMNS = 3;

    long start;
    long end;
    int firstLevel;
    int endLevel;
    int top;
    int bottom;
    int left;
    int right;

    final long from(int dimension) {
        return switch (dimension) {
            case LEVELS -> firstLevel;
            case SPAN -> start;
            case ROWS -> top;
            default -> left;
        };
    }

    final long to(int dimension) {
        return switch (dimension) {
            case LEVELS -> endLevel;
            case SPAN -> end;
            case ROWS -> bottom;
            default -> right;
        };
    }

    /** Sets one dimension. All but the span stop at the largest {@code int}, which no image reaches. */
    final void set(int dimension, long from, long to) {
        int low = (int) Math.min(from, Integer.MAX_VALUE);
        int high = (int) Math.min(to, Integer.MAX_VALUE);
        switch (dimension) {
            case LEVELS -> {
                firstLevel = low;
                endLevel = high;
            }
            case SPAN -> {
                start = from;
                end = to;
            }
            case ROWS -> {
                top = low;
                bottom = high;
            }
            default -> {
                left = low;
                right = high;
            }
        }
    }

    final void setBounds(Bounds other) {
        start = other.start;
        end = other.end;
        firstLevel = other.firstLevel;
        endLevel = other.endLevel;
        top = other.top;
        bottom = other.bottom;
        left = other.left;
        right = other.right;
    }

    final void enclose(Bounds other) {
        start = Math.min(start, other.start);
        end = Math.max(end, other.end);
        firstLevel = Math.min(firstLevel, other.firstLevel);
        endLevel = Math.max(endLevel, other.endLevel);
        top = Math.min(top, other.top);
        bottom = Math.max(bottom, other.bottom);
        left = Math.min(left, other.left);
        right = Math.max(right, other.right);
    }

    final boolean intersects(Bounds other) {
        return start < other.end
                && other.start < end
                && firstLevel < other.endLevel
                && other.firstLevel < endLevel
                && top < other.bottom
                && other.top < bottom
                && left < other.right
                && other.left < right;
    }

    final boolean contains(Bounds other) {
        return start <= other.start
                && other.end <= end
                && firstLevel <= other.firstLevel
                && other.endLevel <= endLevel
                && top <= other.top
                && other.bottom <= bottom
                && left <= other.left
                && other.right <= right;
    }

    final boolean startsBefore(Bounds other) {
        if (firstLevel != other.firstLevel) {
            return firstLevel < other.firstLevel;
        }
        if (start != other.start) {
            return start < other.start;
        }
        return top != other.top ? top < other.top : left < other.left;
    }
}
