package dev.vkguard.core.sync;

import dev.vkguard.core.object.VulkanObject;

/** Gives each event that has been set a bit, with which it marks the barrier groups that it waits for. */
final class Events {
    private final long[] serials = new long[Integer.SIZE];
    private int inUse;
    private int nextVictim;
    private boolean evicted;

    /** The bit of an event, or 0 if it is not known to be set. */
    int find(VulkanObject event) {
        for (int rest = inUse; rest != 0; rest &= rest - 1) {
            if (serials[Integer.numberOfTrailingZeros(rest)] == event.serial()) {
                return Integer.lowestOneBit(rest);
            }
        }
        return 0;
    }

    /** Gives an event a bit. When there is none left it takes another event's, whose marks must then be removed. */
    int claim(VulkanObject event) {
        int slot = Integer.numberOfTrailingZeros(~inUse);
        if (slot == Integer.SIZE) {
            evicted = true;
            slot = nextVictim;
            nextVictim = (nextVictim + 1) % Integer.SIZE;
        }
        serials[slot] = event.serial();
        inUse |= 1 << slot;
        return 1 << slot;
    }

    void release(int bit) {
        inUse &= ~bit;
    }

    /** Whether an event without a bit may still have been set. */
    boolean mayHaveForgotten() {
        return evicted;
    }

    void clear() {
        inUse = 0;
        evicted = false;
    }

    void copyFrom(Events other) {
        if (other.inUse != 0) {
            System.arraycopy(other.serials, 0, serials, 0, serials.length);
        }
        inUse = other.inUse;
        nextVictim = other.nextVictim;
        evicted = other.evicted;
    }
}
