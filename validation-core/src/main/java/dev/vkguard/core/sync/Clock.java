package dev.vkguard.core.sync;

import java.util.Arrays;

/** For each queue of a device, a time up to which its work is covered by something. Immutable. */
final class Clock {
    static final Clock ZERO = new Clock(new long[0]);

    private final long[] times;

    private Clock(long[] times) {
        this.times = times;
    }

    long of(SyncQueue queue) {
        return queue.index < times.length ? times[queue.index] : 0;
    }

    Clock with(SyncQueue queue, long time) {
        if (time <= of(queue)) {
            return this;
        }
        long[] later = Arrays.copyOf(times, Math.max(times.length, queue.index + 1));
        later[queue.index] = time;
        return new Clock(later);
    }

    Clock join(Clock other) {
        if (times.length == 0 || other.times.length == 0) {
            return times.length == 0 ? other : this;
        }

        long[] later = Arrays.copyOf(times, Math.max(times.length, other.times.length));
        for (int i = 0; i < other.times.length; i++) {
            later[i] = Math.max(later[i], other.times[i]);
        }
        return new Clock(later);
    }
}
