package dev.vkguard.core.sync;

import java.util.ArrayList;
import java.util.List;

/**
 * What takes the accesses of one submit out of an access history again, in case the submit is skipped. Its barriers stay in
 * effect, which can only hide a hazard.
 */
final class Journal {
    private final SyncQueue queue;
    private final long since;
    private final List<Entry> replaced = new ArrayList<>();

    Journal(SyncQueue queue, long since) {
        this.queue = queue;
        this.since = since;
    }

    /** Notes an entry that is about to be replaced. */
    void keep(Entry entry) {
        if (entry.time <= since && !entry.isOver()) {
            BarrierGroup state = new BarrierGroup(entry.group().queue);
            state.setState(entry.group());
            Entry copy = new Entry();
            copy.setEntry(entry);
            copy.group = state;
            replaced.add(copy);
        }
    }

    void undo(AccessHistory history) {
        replaced.forEach(history::restore);
        history.removeIf(entry -> {
            if (entry.readAt > since) {
                entry.readAt = 0;
            }
            return entry.time > since && entry.group().queue == queue;
        });
    }
}
