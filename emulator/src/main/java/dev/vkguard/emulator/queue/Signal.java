package dev.vkguard.emulator.queue;

import dev.vkguard.core.math.Unsigned;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A fence, an event or a semaphore. All but timeline semaphores are at 0 or 1. Change one only in a {@link Job} or
 * through {@link Scheduler#change}, so that those who wait for it go on.
 */
public final class Signal {
    private final boolean timeline;
    private volatile long value;

    private Signal(boolean timeline, long value) {
        this.timeline = timeline;
        this.value = value;
    }

    public static Signal binary(boolean set) {
        return new Signal(false, set ? 1 : 0);
    }

    public static Signal timeline(long initialValue) {
        return new Signal(true, initialValue);
    }

    public long value() {
        return value;
    }

    public boolean isSet() {
        return value != 0;
    }

    public boolean hasReached(long wanted) {
        return !Unsigned.less(value, wanted);
    }

    public void set() {
        value = 1;
    }

    public void reset() {
        value = 0;
    }

    /** Signals a semaphore. A binary one ignores the value, and a timeline never goes back. */
    public void signal(long newValue) {
        if (!timeline) {
            set();
        } else if (!hasReached(newValue)) {
            value = newValue;
        }
    }

    /** A queue's wait for a semaphore, which takes the signal of a binary one away. */
    public Work semaphoreWait(long wanted) {
        return new Wait(() -> hasReached(timeline ? wanted : 1), timeline ? Work.NOTHING : this::reset, timeline);
    }

    /** A queue's wait for events, which leaves them set. */
    public static Work eventWait(List<Signal> events) {
        return new Wait(() -> events.stream().allMatch(Signal::isSet), Work.NOTHING, false);
    }

    private record Wait(BooleanSupplier condition, Work then, boolean mayWaitForever) implements Work {
        @Override
        public boolean isReady() {
            return condition.getAsBoolean();
        }

        @Override
        public void run() {
            then.run();
        }
    }
}
