package dev.vkguard.core.math;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds a box that meets a given one, among many. The boxes are sorted, and each range of them gets a bounding box, so
 * building takes n log n and a search about log n. It keeps its storage from one use to the next.
 */
public final class BoxTree<T extends Box> {
    private static final int LEAF_SIZE = 4;

    private final Supplier<T> factory;
    private final List<Box> nodes = new ArrayList<>();
    private final long[] reach = new long[Box.DIMENSIONS];
    private Box[] boxes = {};
    private Box[] spare = {};
    private int size;
    private boolean sorted;
    private boolean built;

    public BoxTree(Supplier<T> factory) {
        this.factory = factory;
    }

    public void clear() {
        size = 0;
    }

    /** Adds a box, which the caller then fills in. It may hold the values of an earlier use. */
    public T add() {
        if (size == boxes.length) {
            Box[] old = boxes;
            boxes = new Box[Math.max(2, size + size / 2)];
            Arrays.setAll(boxes, i -> i < old.length ? old[i] : factory.get());
        }
        sorted = false;
        built = false;
        return get(size++);
    }

    public int size() {
        return size;
    }

    /** A box by position. Positions change at the first search, or when {@link #isPlainlyDisjoint} is asked. */
    @SuppressWarnings("unchecked") // Every box is from the factory.
    public T get(int position) {
        return (T) boxes[position];
    }

    /** Whether the boxes of this and another tree are all apart along their first dimension. It takes linear time. */
    public boolean isApartFrom(BoxTree<T> other) {
        return end() <= other.start() || other.end() <= start();
    }

    private long start() {
        long start = Long.MAX_VALUE;
        for (int i = 0; i < size; i++) {
            start = Math.min(start, boxes[i].from(0));
        }
        return start;
    }

    private long end() {
        long end = Long.MIN_VALUE;
        for (int i = 0; i < size; i++) {
            end = Math.max(end, boxes[i].to(0));
        }
        return end;
    }

    /**
     * Whether the boxes lie in rows and columns that show, with no search, that no two meet. In sorted order, each must
     * start beyond all before it along the first dimension in which its low corner is new. False proves nothing.
     */
    public boolean isPlainlyDisjoint() {
        sort();
        for (int i = 0; i < size; i++) {
            Box box = boxes[i];
            int step = i == 0 ? -1 : box.firstDifference(boxes[i - 1]);
            if (step >= 0 && box.from(step) < reach[step]) {
                return false;
            }
            for (int dimension = 0; dimension < Box.DIMENSIONS; dimension++) {
                reach[dimension] = dimension > step ? box.to(dimension) : Math.max(reach[dimension], box.to(dimension));
            }
        }
        return true;
    }

    /** A box that intersects the query and that the test accepts, or null. */
    public @Nullable T find(T query, BiPredicate<T, T> test) {
        if (!built && size > LEAF_SIZE) {
            sort();
            while (nodes.size() < size) {
                nodes.add(new Box());
            }
            bound(0, size);
            built = true;
        }
        return find(query, test, 0, size);
    }

    private @Nullable T find(T query, BiPredicate<T, T> test, int from, int to) {
        if (to - from <= LEAF_SIZE) {
            for (int i = from; i < to; i++) {
                if (boxes[i].intersects(query) && test.test(query, get(i))) {
                    return get(i);
                }
            }
            return null;
        }
        int middle = (from + to) >>> 1;
        if (!nodes.get(middle).intersects(query)) {
            return null;
        }
        T found = find(query, test, from, middle);
        return found != null ? found : find(query, test, middle, to);
    }

    /** Computes the box around a range. No two ranges of the tree have the same middle, so that is its index. */
    @CanIgnoreReturnValue
    private Box bound(int from, int to) {
        if (to - from == 1) {
            return boxes[from];
        }
        int middle = (from + to) >>> 1;
        Box node = nodes.get(middle);
        node.enclose(bound(from, middle), bound(middle, to));
        return node;
    }

    private void sort() {
        if (!sorted) {
            if (spare.length < size) {
                spare = new Box[boxes.length];
            }
            sort(0, size);
            sorted = true;
        }
    }

    /** A merge sort of our own, because the JDK's allocates. It takes linear time for regions that are in order. */
    private void sort(int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        sort(from, middle);
        sort(middle, to);
        if (!boxes[middle].startsBefore(boxes[middle - 1])) {
            return;
        }
        System.arraycopy(boxes, from, spare, from, middle - from);
        for (int left = from, right = middle, next = from; left < middle; next++) {
            boxes[next] = right < to && boxes[right].startsBefore(spare[left]) ? boxes[right++] : spare[left++];
        }
    }
}
