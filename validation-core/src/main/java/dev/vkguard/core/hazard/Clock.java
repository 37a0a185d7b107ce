package dev.vkguard.core.hazard;

import java.util.Arrays;

/** For each queue of a device, a time up to which its work is covered by something. Immutable. */
final class Clock {
    static final Clock ZERO = new Clock(new long[0]);

    private final long[] times;

    private Clock(long[] times) {
        this.times = times;
    }

    long of(Lane lane) {
        return lane.index < times.length ? times[lane.index] : 0;
    }

    Clock with(Lane lane, long time) {
        if (time <= of(lane)) {
            return this;
        }
        long[] later = Arrays.copyOf(times, Math.max(times.length, lane.index + 1));
        later[lane.index] = time;
        return new Clock(later);
    }

    Clock join(Clock other) {
        long[] later = Arrays.copyOf(times, Math.max(times.length, other.times.length));
        for (int i = 0; i < other.times.length; i++) {
            later[i] = Math.max(later[i], other.times[i]);
        }
        return new Clock(later);
    }
}
