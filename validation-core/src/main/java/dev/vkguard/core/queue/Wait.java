package dev.vkguard.core.queue;

import org.jspecify.annotations.Nullable;

/** A semaphore wait operation of a batch. */
public final class Wait {
    private final @Nullable Semaphore semaphore;
    private final long value;
    private final long stages;

    /** The signal that ends it. That of a binary semaphore is settled at submit, and that of a timeline at execution. */
    @Nullable
    Signal match;

    Wait(@Nullable Semaphore semaphore, long value, long stages) {
        this.semaphore = semaphore;
        this.value = value;
        this.stages = stages;
    }

    /** Null if it was never seen. */
    public @Nullable Semaphore semaphore() {
        return semaphore;
    }

    /** The value, which is 0 unless the semaphore is a timeline. */
    public long value() {
        return value;
    }

    /** The stage mask of the second synchronization scope. */
    public long stages() {
        return stages;
    }

    /** The signal that ends the wait of a batch that is executing. If it is null, the wait may follow any work. */
    public @Nullable Signal signal() {
        return semaphore != null && semaphore.isFollowed() && isMatched() ? match : null;
    }

    private boolean isMatched() {
        return match != null && match.executed;
    }

    /** Whether it ends only after a signal that is still to come. A binary wait that has no signal is not. */
    boolean isAhead() {
        return semaphore != null && !isMatched() && (match != null || semaphore.isTimeline());
    }

    /** Whether its batch is held back until vkguard sees that signal. */
    boolean blocks() {
        return semaphore != null && semaphore.isFollowed() && isAhead();
    }
}
