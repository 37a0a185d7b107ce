package dev.vkguard.core.queue;

import dev.vkguard.core.math.Unsigned;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The signal operations of one semaphore. The device's {@link Progress} guards it. */
public final class Signals {
    private static final int MAX_PENDING = 4096;

    private final NavigableMap<Long, Submission> byValue = new TreeMap<>(Long::compareUnsigned);
    private long observed;
    private boolean unexplained;
    private volatile boolean signalled;
    private @Nullable Submission signaller;
    private volatile @Nullable Submission waiter;

    public Signals(long initialValue) {
        observed = initialValue;
    }

    /** Whether a binary semaphore has a signal that no wait has been submitted for. */
    public boolean isSignalled() {
        return signalled;
    }

    /** The work that last waited for a binary semaphore. */
    public @Nullable Submission waiter() {
        return waiter;
    }

    void signalBinary(@Nullable Submission work) {
        signalled = true;
        signaller = work;
    }

    void awaitBinary(Submission work) {
        if (signaller != null && signaller.isPending()) {
            work.follow(signaller);
        }
        signalled = false;
        signaller = null;
        waiter = work;
    }

    /** Whether a timeline was seen at a value that no call so far explains. */
    boolean isAheadOfSubmits() {
        return unexplained;
    }

    void signalTimeline(long value, Submission work) {
        unexplained &= Unsigned.less(value, observed);
        while (!byValue.isEmpty() && !byValue.firstEntry().getValue().isPending()) {
            raise(byValue.pollFirstEntry().getKey());
        }
        if (byValue.size() == MAX_PENDING) {
            byValue.pollFirstEntry();
        }
        byValue.put(value, work);
    }

    void signalOnHost(long value, Collection<Submission> proven) {
        drainUpTo(value, proven);
        unexplained &= Unsigned.less(value, observed);
        raise(value);
    }

    private void raise(long value) {
        observed = Unsigned.less(observed, value) ? value : observed;
    }

    /** Notes that a timeline has reached a value, and adds the work that must have completed for that. */
    void observe(long value, Collection<Submission> proven) {
        if (Unsigned.less(observed, value)) {
            Long sufficient = byValue.ceilingKey(value);
            unexplained = sufficient == null;
            observed = sufficient == null ? value : sufficient;
            drainUpTo(observed, proven);
        }
    }

    private void drainUpTo(long value, Collection<Submission> proven) {
        Map<Long, Submission> reached = byValue.headMap(value, true);
        proven.addAll(reached.values());
        reached.clear();
    }
}
