package dev.vkguard.core.hazard;

import java.util.ArrayList;
import java.util.List;

/**
 * What takes the accesses of one submit out of a ledger again, in case the submit is skipped. Its barriers stay in
 * effect, which can only hide a hazard.
 */
final class Journal {
    private final Lane lane;
    private final long since;
    private final List<Entry> replaced = new ArrayList<>();

    Journal(Lane lane, long since) {
        this.lane = lane;
        this.since = since;
    }

    /** Notes an entry that is about to be replaced. */
    void keep(Entry entry) {
        if (entry.time <= since && !entry.isOver()) {
            Cohort state = new Cohort(entry.cohort().lane);
            state.setState(entry.cohort());
            Entry copy = new Entry();
            copy.setEntry(entry);
            copy.cohort = state;
            replaced.add(copy);
        }
    }

    void undo(Ledger ledger) {
        replaced.forEach(ledger::restore);
        ledger.removeIf(entry -> {
            if (entry.readAt > since) {
                entry.readAt = 0;
            }
            return entry.time > since && entry.cohort().lane == lane;
        });
    }
}
