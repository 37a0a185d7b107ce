package dev.vkguard.core.sync;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An access history's barrier groups. There are as many as there are ways in which its accesses have been synchronized: a few. */
final class BarrierGroups {
    /** The first {@link #used} are in use, and the rest wait to be reused. */
    private final List<BarrierGroup> groups = new ArrayList<>();

    private int used;

    /** Whether equal groups were left apart for a journal. */
    private boolean mergesWait;

    int size() {
        return used;
    }

    BarrierGroup get(int index) {
        return groups.get(index);
    }

    /** The barrier group that has a state. */
    BarrierGroup of(BarrierGroup state) {
        for (int i = used - 1; i >= 0; i--) {
            if (groups.get(i).hasStateOf(state)) {
                return groups.get(i);
            }
        }
        if (used == groups.size()) {
            groups.add(new BarrierGroup(state.queue));
        }
        BarrierGroup group = groups.get(used++);
        group.setState(state);
        group.changed = false;
        group.newest = 0;
        group.size = 0;
        group.head = null;
        group.original = null;
        return group;
    }

    /** Ends a unit of barriers. Groups that became equal are merged, and empty ones are dropped. */
    void settle() {
        for (int i = 0; i < used; i++) {
            groups.get(i).settle();
        }
        for (int i = used - 1; i >= 0; i--) {
            BarrierGroup group = groups.get(i);
            for (int j = 0; group.changed && group.size > 0 && j < used; j++) {
                if (j != i && groups.get(j).size > 0 && groups.get(j).hasStateOf(group)) {
                    merge(group, groups.get(j));
                }
            }
            group.changed = false;
        }
        for (int i = used - 1; i >= 0; i--) {
            if (groups.get(i).size == 0 && i != --used) {
                Collections.swap(groups, i, used);
            }
        }
    }

    /**
     * Moves the smaller into the larger, so that an entry is moved at most log n times. No entry may leave a group that is
     * older than an open journal, so two of those are merged only when it closes.
     */
    private void merge(BarrierGroup one, BarrierGroup other) {
        if (one.original != null && other.original != null) {
            mergesWait = true;
            return;
        }
        BarrierGroup from = one.original == null && (other.original != null || one.size <= other.size) ? one : other;
        BarrierGroup into = from == one ? other : one;
        into.newest = Math.max(into.newest, from.newest);
        for (Entry entry; (entry = from.head) != null; ) {
            from.remove(entry);
            into.add(entry);
        }
    }

    void forgetOriginals() {
        for (int i = 0; i < used; i++) {
            groups.get(i).original = null;
            groups.get(i).changed |= mergesWait;
        }
        if (mergesWait) {
            mergesWait = false;
            settle();
        }
    }

    /** Becomes the groups that a journal has copied. Only those that it found may still have entries. */
    void restore(List<BarrierGroup> originals) {
        mergesWait = false;
        for (int i = used - 1; i >= 0; i--) {
            BarrierGroup group = groups.get(i);
            if (group.size > 0) {
                group.setState(requireNonNull(group.original));
                group.original = null;
                group.changed = false;
            } else {
                Collections.swap(groups, i, --used);
            }
        }
        int placed = 0;
        for (BarrierGroup original : originals) {
            BarrierGroup group = of(original);
            group.newest = original.newest;
            int index = groups.indexOf(group);
            if (index >= placed) {
                Collections.swap(groups, index, placed++);
            }
        }
    }

    void clear() {
        used = 0;
    }
}
