package dev.vkguard.core.sync;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** An access that later ones may race with. It is a node of its {@link Space}'s tree and of its {@link BarrierGroup}'s list. */
final class Entry extends Access {
    /** When the access executed, by its access history's clock. */
    long time;

    /** When a read last came after this write, or 0. Later writes then need only be ordered after the read. */
    long readAt;

    /** The bounds of this entry and of those below it in the tree. */
    final Bounds hull = new Bounds();

    /** Which of its history's journals has seen it last. */
    long edition;

    int priority;

    @Nullable
    Entry parent;

    @Nullable
    Entry lower;

    @Nullable
    Entry higher;

    @Nullable
    BarrierGroup group;

    @Nullable
    Entry previous;

    @Nullable
    Entry next;

    BarrierGroup group() {
        return requireNonNull(group);
    }

    void setEntry(Entry other) {
        setAccess(other);
        time = other.time;
        readAt = other.readAt;
    }

    /** Whether the access is known to be over. A resource may be destroyed only when the device is done with it. */
    boolean isOver() {
        return time <= group().queue.completed || resource().isDestroyed();
    }
}
