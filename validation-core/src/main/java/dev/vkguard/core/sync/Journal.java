package dev.vkguard.core.sync;

import java.util.ArrayList;
import java.util.List;

/**
 * What puts an access history back as it was, in case a call is skipped. An overlay would have to be searched beside the
 * history by every access, and a barrier changes nearly all of it.
 *
 * <p>The few barrier groups are copied at the start, and an entry when it is first changed. An entry that has not been
 * copied never leaves its group. The copies are reused.
 */
final class Journal {
    private final List<BarrierGroup> groupCopies = new ArrayList<>();
    private final List<Entry> entryCopies = new ArrayList<>();
    private int groupCount;
    private int entryCount;

    void open(BarrierGroups groups) {
        entryCount = 0;
        groupCount = groups.size();
        for (int i = 0; i < groupCount; i++) {
            BarrierGroup group = groups.get(i);
            if (i == groupCopies.size()) {
                groupCopies.add(new BarrierGroup(group.queue));
            }
            BarrierGroup copy = groupCopies.get(i);
            copy.setState(group);
            copy.newest = group.newest;
            group.original = copy;
        }
    }

    /** Copies an entry that is about to change for the first time. */
    void keep(Entry entry) {
        if (entryCount == entryCopies.size()) {
            entryCopies.add(new Entry());
        }
        Entry copy = entryCopies.get(entryCount++);
        copy.setEntry(entry);
        copy.group = entry.group().original;
    }

    /** Restores a history from which the entries that are new or changed have been removed. */
    void restore(AccessHistory history) {
        history.groups().restore(groupCopies.subList(0, groupCount));
        entryCopies.subList(0, entryCount).forEach(history::restore);
    }
}
