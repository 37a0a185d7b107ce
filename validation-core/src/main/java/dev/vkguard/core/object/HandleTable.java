package dev.vkguard.core.object;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A share of the objects of one type, by handle. Reading takes no lock and allocates nothing. Two devices may use one handle
 * value, so a value can have several entries.
 */
final class HandleTable {
    /** How many destroyed objects are remembered, so that a use after destroy can name them. */
    private static final int REMEMBERED = 4096 / ObjectRegistry.STRIPES;

    private static final int MIN_CAPACITY = 16;
    private static final Object REMOVED = new Object();

    private final Deque<VulkanObject> retired = new ArrayDeque<>();
    private volatile AtomicReferenceArray<Object> slots = new AtomicReferenceArray<>(MIN_CAPACITY);
    private int occupied;

    @Nullable
    VulkanObject find(long handle, @Nullable Device device) {
        AtomicReferenceArray<Object> table = slots;
        int mask = table.length() - 1;
        VulkanObject best = null;
        Object entry;
        for (int i = hash(handle) & mask; (entry = table.get(i)) != null; i = (i + 1) & mask) {
            if (entry instanceof VulkanObject object && object.handle() == handle) {
                if (device == null ? !object.isDestroyed() : object.device() == device) {
                    return object;
                }
                best = best == null || best.isDestroyed() ? object : best;
            }
        }
        return best;
    }

    /** Adds an object in place of an earlier one that had its handle on the same device. */
    synchronized void add(VulkanObject object) {
        if (2 * (occupied + 1) > slots.length()) {
            rehash();
        }
        int mask = slots.length() - 1;
        int free = -1;
        int i = hash(object.handle()) & mask;
        for (Object entry; (entry = slots.get(i)) != null; i = (i + 1) & mask) {
            if (entry instanceof VulkanObject old) {
                if (old.handle() == object.handle()
                        && (old.device() == object.device() || object.type().isDispatchable())) {
                    old.markReplaced();
                    slots.set(i, object);
                    return;
                }
            } else if (free < 0) {
                free = i;
            }
        }
        if (free < 0) {
            occupied++;
        }
        slots.set(free < 0 ? i : free, object);
    }

    /** Notes that an object is destroyed, and forgets the one that was destroyed longest ago. */
    synchronized void retire(VulkanObject object) {
        retired.add(object);
        if (retired.size() > REMEMBERED) {
            VulkanObject oldest = retired.remove();
            int mask = slots.length() - 1;
            for (int i = hash(oldest.handle()) & mask; slots.get(i) != null; i = (i + 1) & mask) {
                if (slots.compareAndSet(i, oldest, REMOVED)) {
                    break;
                }
            }
        }
    }

    List<VulkanObject> alive() {
        return entries().stream().filter(object -> !object.isDestroyed()).toList();
    }

    private List<VulkanObject> entries() {
        AtomicReferenceArray<Object> table = slots;
        List<VulkanObject> objects = new ArrayList<>();
        for (int i = 0; i < table.length(); i++) {
            if (table.get(i) instanceof VulkanObject object) {
                objects.add(object);
            }
        }
        return objects;
    }

    private void rehash() {
        List<VulkanObject> objects = entries();
        AtomicReferenceArray<Object> table =
                new AtomicReferenceArray<>(Math.max(MIN_CAPACITY, Integer.highestOneBit(objects.size() * 3) * 2));
        int mask = table.length() - 1;
        for (VulkanObject object : objects) {
            int i = hash(object.handle()) & mask;
            while (table.getPlain(i) != null) {
                i = (i + 1) & mask;
            }
            table.setPlain(i, object);
        }
        occupied = objects.size();
        slots = table;
    }

    /** Which table a handle is in. These bits of the hash are above those that pick a slot. */
    static int stripe(long handle) {
        return hash(handle) >>> Integer.numberOfLeadingZeros(ObjectRegistry.STRIPES - 1);
    }

    /** Handles are aligned pointers or small counters, so their bits need spreading. */
    private static int hash(long handle) {
        return (int) ((handle * 0x9E37_79B9_7F4A_7C15L) >>> Integer.SIZE);
    }
}
