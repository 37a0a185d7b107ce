package dev.vkguard.core.memory;

import java.lang.invoke.VarHandle;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The views or fields of an array's elements. Each index has its own, so any number can be in use at once.
 *
 * <p>The first few are kept for good. Those of a long array are held softly, so the collector takes them once such
 * calls stop, and those of a huge array are not kept at all. A race between threads only loses an entry.
 */
final class ElementCache {
    private static final int KEPT = 64;
    private static final int SOFTLY_KEPT = 1 << 16;
    private static final @Nullable Object[] NONE = {};

    private volatile @Nullable Object[] first = NONE;
    private volatile @Nullable SoftReference<@Nullable Object[]> rest;

    @Nullable
    Object get(int index) {
        @Nullable Object[] entries = entries(index);
        return index < entries.length ? entries[index] : null;
    }

    void put(int index, Object entry) {
        if (index >= SOFTLY_KEPT) {
            return;
        }
        @Nullable Object[] entries = entries(index);
        if (index >= entries.length) {
            entries = Arrays.copyOf(entries, Math.max(1, Integer.highestOneBit(index) * 2));
            if (index < KEPT) {
                first = entries;
            } else {
                rest = new SoftReference<>(entries);
            }
        }
        VarHandle.releaseFence();
        entries[index] = entry;
    }

    private @Nullable Object[] entries(int index) {
        if (index < KEPT) {
            return first;
        }
        SoftReference<@Nullable Object[]> soft = rest;
        @Nullable Object[] entries = soft == null ? null : soft.get();
        return entries == null ? NONE : entries;
    }
}
