package dev.vkguard.core.sync;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The accesses that later ones may race with: for each byte or texel the last write, and the reads since. Entries are
 * cut when a command treats only part of one, and are reused, so the steady state allocates nothing.
 */
final class AccessHistory {
    /** Up to this many entries are quicker to go through than a tree is to search. */
    private static final int FEW = 16;

    private final Spaces spaces = new Spaces();
    private final BarrierGroups groups = new BarrierGroups();
    private final List<Entry> found = new ArrayList<>();
    private final Region narrowed = new Region();
    private @Nullable Entry spare;
    private int size;

    private final Journal journal = new Journal();
    private boolean journalling;

    /** Counts the journals. An entry has the count from when it was last made or copied. */
    private long edition;

    BarrierGroups groups() {
        return groups;
    }

    /** The entries and spaces that are held. */
    int size() {
        return size + spaces.size();
    }

    /** The entries whose bounds meet a region's. The list is valid until the next search. */
    List<Entry> find(Region region) {
        return find(region, spaces.find(region.space));
    }

    /** The same, but it may leave out reads. */
    List<Entry> findWrites(Region region) {
        Space space = spaces.find(region.space);
        return find(region, space != null && space.isWritten() ? space : null);
    }

    /**
     * The same, but it may also leave out the writes that gain nothing from a dependency. So a barrier on a whole buffer
     * after each upload does not go through all the uploads before it.
     */
    List<Entry> findGaining(Region region, Dependency dependency) {
        found.clear();
        int candidates = 0;
        for (int i = 0; i < groups.size(); i++) {
            BarrierGroup group = groups.get(i);
            if (group.gainsFrom(dependency)) {
                candidates += group.size;
                if (candidates > FEW) {
                    return findWrites(region);
                }
                for (Entry entry = group.head; entry != null; entry = entry.next) {
                    if (entry.space == region.space && entry.intersects(region)) {
                        found.add(entry);
                    }
                }
            }
        }
        return found;
    }

    private List<Entry> find(Region region, @Nullable Space space) {
        found.clear();
        if (space != null && region.isStrided()) {
            narrowed.setRegion(region);
            space.narrow(narrowed);
            space.find(narrowed, found);
        } else if (space != null) {
            space.find(region, found);
        }
        return found;
    }

    void add(Access access, long time, BarrierGroup group) {
        Space space = spaces.open(access.space);
        Entry newest = space.newest();
        if (newest != null && newest.group == group && newest.isSameBoxAs(access)) {
            // Many regions may have one source.
            overwrite(newest, access, time, group);
            return;
        }
        Entry entry = take();
        entry.setAccess(access);
        entry.time = time;
        entry.readAt = 0;
        if (entry.isStrided()) {
            space.narrow(entry);
        }
        space.add(entry);
        group.add(entry);
    }

    /** Puts an access in place of an entry with the same contiguous region, which spares the tree any change. */
    void overwrite(Entry entry, Access access, long time, BarrierGroup group) {
        keep(entry);
        entry.setAccess(access);
        entry.time = time;
        entry.readAt = 0;
        move(entry, group);
        if (access.writes()) {
            spaces.open(entry.space).markWritten();
        }
    }

    void move(Entry entry, BarrierGroup group) {
        if (entry.group != group) {
            keep(entry);
            entry.group().remove(entry);
            group.add(entry);
        } else {
            group.newest = Math.max(group.newest, entry.time);
        }
    }

    /** Shrinks an entry to a region's bounds. What is cut off stays, as new entries. */
    void isolate(Entry entry, Region region) {
        if (region.contains(entry)) {
            return;
        }
        keep(entry);
        Space space = spaces.open(entry.space);
        space.remove(entry);
        for (int dimension = Bounds.LEVELS; dimension <= Bounds.COLUMNS; dimension++) {
            long from = Math.max(entry.from(dimension), region.from(dimension));
            long to = Math.min(entry.to(dimension), region.to(dimension));
            addPiece(space, entry, dimension, entry.from(dimension), from);
            addPiece(space, entry, dimension, to, entry.to(dimension));
            entry.set(dimension, from, to);
        }
        space.add(entry);
    }

    private void addPiece(Space space, Entry whole, int dimension, long from, long to) {
        if (from < to) {
            Entry piece = take();
            piece.setEntry(whole);
            piece.set(dimension, from, to);
            space.add(piece);
            whole.group().add(piece);
        }
    }

    /** Notes that a read has come after a write. */
    void markRead(Entry write, long time) {
        keep(write);
        write.readAt = time;
    }

    /** Starts to keep what {@link #rollBack} needs. */
    void openJournal() {
        edition++;
        journalling = true;
        journal.open(groups);
    }

    /** Keeps the changes since {@link #openJournal}. */
    void closeJournal() {
        journalling = false;
        groups.forgetOriginals();
    }

    private void keep(Entry entry) {
        if (journalling && entry.edition != edition) {
            journal.keep(entry);
            entry.edition = edition;
        }
    }

    /** Takes back all changes since {@link #openJournal}. */
    void rollBack() {
        journalling = false;
        removeEach(entry -> entry.edition == edition);
        journal.restore(this);
        spaces.dropEmpty();
        spaces.forgetWrites();
        removeEach(entry -> {
            if (entry.writes()) {
                spaces.open(entry.space).markWritten();
            }
            return false;
        });
    }

    /** Adds an entry that was removed, from a copy of it. */
    void restore(Entry copy) {
        Entry entry = take();
        entry.setEntry(copy);
        Space space = spaces.open(entry.space);
        if (entry.isStrided()) {
            // The space may have been dropped since, and with it the pitch that the columns were counted in.
            entry.set(Bounds.COLUMNS, 0, Integer.MAX_VALUE);
            space.narrow(entry);
        }
        space.add(entry);
        groups.of(copy.group()).add(entry);
    }

    void remove(Entry entry) {
        keep(entry);
        spaces.open(entry.space).remove(entry);
        entry.group().remove(entry);
        giveBack(entry);
    }

    /** Shows every entry to a test, and removes those that it accepts. */
    void removeIf(Predicate<Entry> test) {
        removeEach(test);
        groups.settle();
        spaces.dropEmpty();
    }

    private void removeEach(Predicate<Entry> test) {
        for (int i = 0; i < groups.size(); i++) {
            Entry entry = groups.get(i).head;
            while (entry != null) {
                Entry next = entry.next;
                if (test.test(entry)) {
                    remove(entry);
                }
                entry = next;
            }
        }
    }

    void clear() {
        for (int i = 0; i < groups.size(); i++) {
            Entry entry = groups.get(i).head;
            while (entry != null) {
                Entry next = entry.next;
                keep(entry);
                giveBack(entry);
                entry = next;
            }
        }
        groups.clear();
        spaces.clear();
    }

    private Entry take() {
        size++;
        Entry entry = spare;
        if (entry == null) {
            entry = new Entry();
        } else {
            spare = entry.next;
        }
        entry.edition = edition;
        return entry;
    }

    private void giveBack(Entry entry) {
        size--;
        entry.next = spare;
        spare = entry;
    }
}
