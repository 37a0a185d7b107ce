package dev.vkguard.core.math;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collections;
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

    private final List<T> boxes = new ArrayList<>();
    private final List<Box> nodes = new ArrayList<>();
    private final Supplier<T> factory;
    private int size;
    private boolean built;

    public BoxTree(Supplier<T> factory) {
        this.factory = factory;
    }

    public void clear() {
        size = 0;
        built = false;
    }

    /** Adds a box, which the caller then fills in. It may hold the values of an earlier use. */
    public T add() {
        if (size == boxes.size()) {
            boxes.add(factory.get());
        }
        built = false;
        return boxes.get(size++);
    }

    public int size() {
        return size;
    }

    /** A box by position. Positions change when the tree is built. */
    public T get(int position) {
        return boxes.get(position);
    }

    public void build() {
        if (!built && size > LEAF_SIZE) {
            sort();
            while (nodes.size() < size) {
                nodes.add(new Box());
            }
            bound(0, size);
        }
        built = true;
    }

    /** A box that intersects the query and that the test accepts, or null. The tree must be built. */
    public @Nullable T find(T query, BiPredicate<T, T> test) {
        return find(query, test, 0, size);
    }

    private @Nullable T find(T query, BiPredicate<T, T> test, int from, int to) {
        if (to - from <= LEAF_SIZE) {
            for (int i = from; i < to; i++) {
                T box = boxes.get(i);
                if (box.intersects(query) && test.test(query, box)) {
                    return box;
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
            return boxes.get(from);
        }
        int middle = (from + to) >>> 1;
        Box node = nodes.get(middle);
        node.enclose(bound(from, middle), bound(middle, to));
        return node;
    }

    /** Heapsort, because the JDK's sort of objects allocates. Programs often pass their regions in order. */
    private void sort() {
        int sorted = 1;
        while (sorted < size && !boxes.get(sorted).startsBefore(boxes.get(sorted - 1))) {
            sorted++;
        }
        if (sorted == size) {
            return;
        }
        for (int root = size / 2 - 1; root >= 0; root--) {
            siftDown(root, size);
        }
        for (int end = size - 1; end > 0; end--) {
            Collections.swap(boxes, 0, end);
            siftDown(0, end);
        }
    }

    private void siftDown(int start, int end) {
        int root = start;
        for (int child = 2 * root + 1; child < end; child = 2 * root + 1) {
            if (child + 1 < end && boxes.get(child).startsBefore(boxes.get(child + 1))) {
                child++;
            }
            if (!boxes.get(root).startsBefore(boxes.get(child))) {
                return;
            }
            Collections.swap(boxes, root, child);
            root = child;
        }
    }
}
