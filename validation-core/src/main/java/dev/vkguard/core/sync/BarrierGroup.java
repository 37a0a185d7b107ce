package dev.vkguard.core.sync;

import org.jspecify.annotations.Nullable;

/**
 * Entries that barriers have treated alike, with what those barriers did for them. A barrier on all memory changes each
 * barrier group once, however many entries there are, and barrier groups that become equal are merged.
 */
final class BarrierGroup {
    SyncQueue queue;

    /** The stage that performs the writes, or 0 for reads and layout transitions. */
    long writeStage;

    /** The stages that a barrier's first scope needs in order to cover the accesses by itself. */
    long scope;

    /** The stages of later commands that wait for the accesses. */
    long ordered;

    /** The stages that wait until the writes are available. */
    long available;

    /** The stages to whose transfer reads, and to whose transfer writes, the writes are visible. */
    long readable;

    long writable;

    /** Whether a command that is not modelled may have used the writes since. */
    boolean maybeUsed;

    /** The {@link Events slots} of the events that wait for the accesses. */
    int events;

    // What the barriers of the present unit add. It is kept apart until they are all applied, as they form no chain.
    long nextOrdered;
    long nextAvailable;

    /** Whether the state may have become equal to that of another barrier group. */
    boolean changed;

    /** No member executed after this time. */
    long newest;

    /** While a journal is open, the state that it had at the start, if it existed then. */
    @Nullable
    BarrierGroup original;

    int size;

    @Nullable
    Entry head;

    BarrierGroup(SyncQueue queue) {
        this.queue = queue;
    }

    /** Becomes the state of accesses that no barrier has covered yet. */
    void begin(SyncQueue newQueue, long newWriteStage, long newScope) {
        if (queue != newQueue) {
            queue = newQueue;
        }
        writeStage = newWriteStage;
        scope = newScope;
        ordered = 0;
        available = 0;
        readable = 0;
        writable = 0;
        maybeUsed = false;
        events = 0;
        nextOrdered = 0;
        nextAvailable = 0;
    }

    void setState(BarrierGroup other) {
        begin(other.queue, other.writeStage, other.scope);
        ordered = other.ordered;
        available = other.available;
        readable = other.readable;
        writable = other.writable;
        maybeUsed = other.maybeUsed;
        events = other.events;
        nextOrdered = other.nextOrdered;
        nextAvailable = other.nextAvailable;
    }

    boolean hasStateOf(BarrierGroup other) {
        return scope == other.scope
                && writeStage == other.writeStage
                && ordered == other.ordered
                && available == other.available
                && readable == other.readable
                && writable == other.writable
                && nextOrdered == other.nextOrdered
                && nextAvailable == other.nextAvailable
                && maybeUsed == other.maybeUsed
                && events == other.events
                && queue == other.queue;
    }

    /** Whether a first synchronization scope holds the accesses, by their stage or through a chain. */
    boolean isIn(long firstScope) {
        return StageSets.within(scope, firstScope) || (ordered & firstScope) != 0;
    }

    /** Whether the writes are available once a dependency's first half is done. */
    boolean isFlushedBy(Dependency dependency) {
        return (writeStage & dependency.flushes) != 0 || (available & dependency.first) != 0;
    }

    void applyExecution(Dependency dependency) {
        if (isIn(dependency.first)) {
            nextOrdered |= dependency.second & ~ordered;
        }
        if ((available & dependency.first) != 0) {
            nextAvailable |= dependency.second & ~available;
        }
    }

    /** Whether a dependency would make the writes available or visible to more than they are. */
    boolean gainsFrom(Dependency dependency) {
        return isFlushedBy(dependency)
                && !(StageSets.within(dependency.second, available | nextAvailable)
                        && StageSets.within(dependency.showsToReads, readable)
                        && StageSets.within(dependency.showsToWrites, writable));
    }

    /** Makes the writes available and visible. */
    void publish(Dependency dependency) {
        nextAvailable |= dependency.second & ~available;
        changed |= !StageSets.within(dependency.showsToReads, readable)
                || !StageSets.within(dependency.showsToWrites, writable);
        readable |= dependency.showsToReads;
        writable |= dependency.showsToWrites;
    }

    /** Ends a unit of barriers. */
    void settle() {
        changed |= (nextOrdered | nextAvailable) != 0;
        ordered |= nextOrdered;
        available |= nextAvailable;
        nextOrdered = 0;
        nextAvailable = 0;
    }

    void add(Entry entry) {
        entry.group = this;
        entry.previous = null;
        entry.next = head;
        if (head != null) {
            head.previous = entry;
        }
        head = entry;
        size++;
        newest = Math.max(newest, entry.time);
    }

    void remove(Entry entry) {
        if (entry.previous != null) {
            entry.previous.next = entry.next;
        } else {
            head = entry.next;
        }
        if (entry.next != null) {
            entry.next.previous = entry.previous;
        }
        size--;
    }
}
