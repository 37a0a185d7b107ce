package dev.vkguard.core.queue;

import dev.vkguard.core.math.Unsigned;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The signal operations of one semaphore that have been forwarded. The lock of {@link Queues} guards changes. */
public final class Signals {
    /** How many signals of a timeline are kept once they are complete. An older value is taken for a later one. */
    private static final int MAX_COMPLETE = 256;

    private static final int MAX_PENDING = 4096;

    private final NavigableMap<Long, Signal> byValue = new TreeMap<>(Long::compareUnsigned);
    private volatile Signal highest;

    /** The signals up to this value are known to be complete. */
    private long proven;

    /** A value that the timeline was seen at although no call so far explains it, or 0. */
    private volatile long unexplained;

    private volatile @Nullable Signal unconsumed;
    private volatile @Nullable Submission waiter;

    /** Whether a binary semaphore was waited for before its signal was seen, as in a capture of several threads. */
    boolean awaitedEarly;

    Signals(long initialValue) {
        highest = Signal.byHost(initialValue);
        byValue.put(initialValue, highest);
        proven = initialValue;
    }

    /** Whether a binary semaphore has a signal that no wait has been submitted for. */
    public boolean isSignalled() {
        return unconsumed != null;
    }

    /** The work that last waited for a binary semaphore. */
    public @Nullable Submission waiter() {
        return waiter;
    }

    /** The highest value of a timeline that the host has signalled, or that work which is not held back will signal. */
    public long reached() {
        return highest.value();
    }

    @Nullable
    Signal unconsumed() {
        return unconsumed;
    }

    void signalBinary(Signal signal) {
        unconsumed = signal;
        awaitedEarly = false;
    }

    void awaitBinary(Submission work) {
        unconsumed = null;
        waiter = work;
    }

    boolean isAheadOfSubmits() {
        return unexplained != 0;
    }

    /** Notes a call that signals a timeline. */
    void signalTimeline(Signal signal) {
        if (!Unsigned.less(signal.value(), unexplained) && unexplained != 0) {
            unexplained = 0;
        }
        add(signal);
    }

    /** Notes a value of a timeline, whether a call explains it or not. */
    void add(Signal signal) {
        byValue.put(signal.value(), signal);
        if (!Unsigned.less(proven, signal.value()) && signal.value() != 0) {
            proven = signal.value() - 1;
        }
        while (byValue.size() > MAX_COMPLETE && (byValue.size() > MAX_PENDING || !isOldestPending())) {
            byValue.pollFirstEntry();
        }
    }

    private boolean isOldestPending() {
        Submission work = byValue.firstEntry().getValue().work;
        return work != null && work.isPending();
    }

    /** The executed signal with the highest value. */
    Signal highest() {
        return highest;
    }

    void noteExecuted(Signal signal) {
        if (!Unsigned.less(signal.value(), highest.value())) {
            highest = signal;
        }
    }

    /** The signal of exactly a value, or null. */
    @Nullable
    Signal at(long value) {
        return byValue.get(value);
    }

    /** The first executed signal that brings a timeline to a value or past it, or null. */
    @Nullable
    Signal reaching(long value) {
        if (!Unsigned.less(value, highest.value())) {
            return value == highest.value() ? highest : null;
        }
        Map.Entry<Long, Signal> entry = byValue.ceilingEntry(value);
        while (entry != null && !entry.getValue().executed) {
            entry = byValue.higherEntry(entry.getKey());
        }
        return entry == null ? highest : entry.getValue();
    }

    /** Notes that a timeline has reached a value, and adds the work that must have completed for that. */
    void observe(long value, Collection<Submission> complete) {
        Long sufficient = byValue.ceilingKey(value);
        if (sufficient == null && Unsigned.less(proven, value)) {
            unexplained = value;
        }
        proveUpTo(sufficient == null ? value : sufficient, complete);
    }

    void proveUpTo(long value, Collection<Submission> complete) {
        if (Unsigned.less(proven, value)) {
            for (Signal signal : byValue.subMap(proven, false, value, true).values()) {
                if (signal.work != null) {
                    complete.add(signal.work);
                }
            }
            proven = value;
        }
    }
}
