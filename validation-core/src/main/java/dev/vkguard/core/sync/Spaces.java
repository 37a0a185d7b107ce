package dev.vkguard.core.sync;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An access history's spaces by key. It is a hash table of its own, since the JDK's would box each key. */
final class Spaces {
    private static final int MIN_SLOTS = 8;

    /** The first {@link #used} are in use, and the rest wait to be reused. */
    private final List<Space> spaces = new ArrayList<>();

    private @Nullable Space[] slots = new Space[MIN_SLOTS];
    private int used;

    @Nullable
    Space find(long key) {
        return slots[slotOf(key)];
    }

    Space open(long key) {
        Space space = find(key);
        if (space != null) {
            return space;
        }
        if (used == spaces.size()) {
            spaces.add(new Space());
        }
        space = spaces.get(used++);
        space.reset(key);
        if (2 * used > slots.length) {
            slots = new Space[2 * slots.length];
            index();
        } else {
            slots[slotOf(key)] = space;
        }
        return space;
    }

    int size() {
        return used;
    }

    void clear() {
        // Emptying the slots in the reverse of the order in which they were filled keeps every probe sequence whole.
        while (used > 0) {
            slots[slotOf(spaces.get(--used).key)] = null;
        }
    }

    void dropEmpty() {
        int kept = 0;
        for (int i = 0; i < used; i++) {
            if (!spaces.get(i).isEmpty()) {
                Collections.swap(spaces, i, kept++);
            }
        }
        used = kept;
        Arrays.fill(slots, null);
        index();
    }

    void forgetWrites() {
        for (int i = 0; i < used; i++) {
            spaces.get(i).forgetWrites();
        }
    }

    private void index() {
        for (int i = 0; i < used; i++) {
            slots[slotOf(spaces.get(i).key)] = spaces.get(i);
        }
    }

    private int slotOf(long key) {
        int mask = slots.length - 1;
        int slot = (int) ((key * 0x9E37_79B9_7F4A_7C15L) >>> Integer.SIZE) & mask;
        for (Space space; (space = slots[slot]) != null && space.key != key; ) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
