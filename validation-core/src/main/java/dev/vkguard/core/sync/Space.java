package dev.vkguard.core.sync;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The entries of one memory object or image aspect. It is a treap, sorted by low corner, in which each node has the
 * bounds of its subtree. So adding, removing and finding an entry each take about log n. An entry goes into the tree only
 * when a search may find it, which for most never happens.
 */
final class Space {
    long key;

    /** The row pitch by which strided bytes are given columns, or 0 while there have been none. */
    private long pitch;

    /** The bounds of the latest entries, as long as they lie side by side. So the next tile of a row meets no bounds. */
    private final Bounds shelf = new Bounds();

    /** The bounds of every entry that the space has had before those. */
    private final Bounds hull = new Bounds();

    /** The entries that are not in the tree yet, linked through {@link Entry#higher}. */
    private @Nullable Entry unsorted;

    private boolean written;
    private @Nullable Entry root;
    private int random = 1;

    void reset(long newKey) {
        key = newKey;
        pitch = 0;
        root = null;
        unsorted = null;
        written = false;
    }

    boolean isEmpty() {
        return root == null && unsorted == null;
    }

    /** The entry that was added last, if it is not in the tree yet. */
    @Nullable
    Entry newest() {
        return unsorted;
    }

    /** Whether any entry has been a write. */
    boolean isWritten() {
        return written;
    }

    void markWritten() {
        written = true;
    }

    void forgetWrites() {
        written = false;
    }

    /** Gives strided bytes their columns. Tiles of one picture interleave their rows, so spans alone would all meet. */
    void narrow(Region region) {
        if (pitch == 0) {
            pitch = region.rowPitch();
        }
        region.narrow(pitch);
    }

    /** Adds to a list the entries whose bounds meet a box. */
    void find(Bounds box, List<Entry> into) {
        if (shelf.intersects(box) || hull.intersects(box)) {
            sort();
            find(root, box, into);
        }
    }

    private static void find(@Nullable Entry subtree, Bounds box, List<Entry> into) {
        for (Entry node = subtree; node != null && node.hull.intersects(box); node = node.higher) {
            if (node.lower != null) {
                find(node.lower, box, into);
            }
            if (node.intersects(box)) {
                into.add(node);
            }
        }
    }

    void add(Entry entry) {
        if (isEmpty()) {
            hull.setBounds(entry);
            shelf.setBounds(entry);
        } else if (entry.top == shelf.top && entry.start == shelf.start && entry.firstLevel == shelf.firstLevel) {
            shelf.enclose(entry);
        } else {
            hull.enclose(shelf);
            shelf.setBounds(entry);
        }
        written |= entry.writes();
        entry.higher = unsorted;
        unsorted = entry;
    }

    private void sort() {
        for (Entry entry; (entry = unsorted) != null; ) {
            unsorted = entry.higher;
            insert(entry);
        }
    }

    private void insert(Entry entry) {
        entry.hull.setBounds(entry);
        entry.lower = null;
        entry.higher = null;
        entry.priority = nextRandom();
        Entry parent = null;
        boolean lower = false;
        for (Entry node = root; node != null; node = lower ? node.lower : node.higher) {
            node.hull.enclose(entry);
            parent = node;
            lower = entry.startsBefore(node);
        }
        link(parent, lower, entry);
        while (entry.parent != null && entry.parent.priority < entry.priority) {
            rotateUp(entry);
        }
    }

    void remove(Entry entry) {
        sort();
        while (entry.lower != null && entry.higher != null) {
            rotateUp(entry.lower.priority > entry.higher.priority ? entry.lower : entry.higher);
        }
        replace(entry, entry.lower != null ? entry.lower : entry.higher);
        for (Entry node = entry.parent; node != null; node = node.parent) {
            refit(node);
        }
    }

    private void rotateUp(Entry child) {
        Entry parent = requireNonNull(child.parent);
        boolean lower = parent.lower == child;
        replace(parent, child);
        link(parent, lower, lower ? child.higher : child.lower);
        link(child, !lower, parent);
        child.hull.setBounds(parent.hull);
        refit(parent);
    }

    private void replace(Entry old, @Nullable Entry subtree) {
        Entry parent = old.parent;
        link(parent, parent != null && parent.lower == old, subtree);
    }

    private void link(@Nullable Entry parent, boolean lower, @Nullable Entry child) {
        if (parent == null) {
            root = child;
        } else if (lower) {
            parent.lower = child;
        } else {
            parent.higher = child;
        }
        if (child != null) {
            child.parent = parent;
        }
    }

    private static void refit(Entry node) {
        node.hull.setBounds(node);
        if (node.lower != null) {
            node.hull.enclose(node.lower.hull);
        }
        if (node.higher != null) {
            node.hull.enclose(node.higher.hull);
        }
    }

    /** Marsaglia's xorshift. It is seeded, so the same calls give the same findings. */
    private int nextRandom() {
        random ^= random << 13;
        random ^= random >>> 17;
        random ^= random << 5;
        return random;
    }
}
