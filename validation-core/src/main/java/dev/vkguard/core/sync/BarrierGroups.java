package dev.vkguard.core.sync;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An access history's barrier groups. There are as many as there are ways in which its accesses have been synchronized: a few. */
final class BarrierGroups {
    /** The first {@link #used} are in use, and the rest wait to be reused. */
    private final List<BarrierGroup> groups = new ArrayList<>();

    private int used;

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
        return group;
    }

    /** Ends a group of barriers. BarrierGroups that became equal are merged, and empty ones are dropped. */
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

    /** Moves the smaller into the larger, so that an entry is moved at most log n times. */
    private static void merge(BarrierGroup one, BarrierGroup other) {
        BarrierGroup from = one.size <= other.size ? one : other;
        BarrierGroup into = from == one ? other : one;
        for (Entry entry; (entry = from.head) != null; ) {
            from.remove(entry);
            into.add(entry);
        }
    }

    void clear() {
        used = 0;
    }
}
