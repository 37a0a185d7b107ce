package dev.vkguard.core.commandbuffer;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.resource.Memory;
import org.jspecify.annotations.Nullable;

/** A range of host-visible memory that a command writes. */
final class Write implements Step {
    private @Nullable Memory memory;
    private long from;
    private long to;

    Write set(Write other) {
        return set(requireNonNull(other.memory), other.from, other.to - other.from);
    }

    boolean absorb(Write other) {
        return absorb(requireNonNull(other.memory), other.from, other.to - other.from);
    }

    @CanIgnoreReturnValue
    Write set(Memory newMemory, long offset, long size) {
        // A comparison costs less than the garbage collector's write barrier.
        if (memory != newMemory) {
            memory = newMemory;
        }
        from = offset;
        to = Unsigned.add(offset, size);
        return this;
    }

    /** Grows to take in another write to the same memory. Taking in the gap too only leaves more unchecked. */
    boolean absorb(Memory other, long offset, long size) {
        if (other != memory) {
            return false;
        }
        long end = Unsigned.add(offset, size);
        from = Unsigned.min(from, offset);
        to = Unsigned.less(to, end) ? end : to;
        return true;
    }

    @Override
    public void replay(Replay replay) {
        replay.write(this);
    }

    void apply() {
        requireNonNull(memory).markDeviceWritten(from, to - from);
    }

    boolean overlaps(Memory other, long offset, long size) {
        return other == memory && Unsigned.less(offset, to) && Unsigned.less(from, Unsigned.add(offset, size));
    }
}
