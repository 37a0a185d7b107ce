package dev.vkguard.core.hazard;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A ledger's cohorts. There are as many as there are ways in which its accesses have been synchronized: a few. */
final class Cohorts {
    /** The first {@link #used} are in use, and the rest wait to be reused. */
    private final List<Cohort> cohorts = new ArrayList<>();

    private int used;

    int size() {
        return used;
    }

    Cohort get(int index) {
        return cohorts.get(index);
    }

    /** The cohort that has a state. */
    Cohort of(Cohort state) {
        for (int i = used - 1; i >= 0; i--) {
            if (cohorts.get(i).hasStateOf(state)) {
                return cohorts.get(i);
            }
        }
        if (used == cohorts.size()) {
            cohorts.add(new Cohort(state.lane));
        }
        Cohort cohort = cohorts.get(used++);
        cohort.setState(state);
        cohort.changed = false;
        cohort.newest = 0;
        cohort.size = 0;
        cohort.head = null;
        return cohort;
    }

    /** Ends a group of barriers. Cohorts that became equal are merged, and empty ones are dropped. */
    void settle() {
        for (int i = 0; i < used; i++) {
            cohorts.get(i).settle();
        }
        for (int i = used - 1; i >= 0; i--) {
            Cohort cohort = cohorts.get(i);
            for (int j = 0; cohort.changed && cohort.size > 0 && j < used; j++) {
                if (j != i && cohorts.get(j).size > 0 && cohorts.get(j).hasStateOf(cohort)) {
                    merge(cohort, cohorts.get(j));
                }
            }
            cohort.changed = false;
        }
        for (int i = used - 1; i >= 0; i--) {
            if (cohorts.get(i).size == 0 && i != --used) {
                Collections.swap(cohorts, i, used);
            }
        }
    }

    /** Moves the smaller into the larger, so that an entry is moved at most log n times. */
    private static void merge(Cohort one, Cohort other) {
        Cohort from = one.size <= other.size ? one : other;
        Cohort into = from == one ? other : one;
        for (Entry entry; (entry = from.head) != null; ) {
            from.remove(entry);
            into.add(entry);
        }
    }

    void clear() {
        used = 0;
    }
}
