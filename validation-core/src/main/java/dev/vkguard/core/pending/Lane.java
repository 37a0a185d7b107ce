package dev.vkguard.core.pending;

import dev.vkguard.core.state.Queue;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The work of one queue. Seeing a batch complete proves the same of all that came before it. */
public final class Lane {
    /** A queue that is this far ahead is being waited for in a way that vkguard does not see. */
    private static final int MAX_DEPENDENT = 4096;

    private final Deque<Work> dependent = new ArrayDeque<>();
    private long submitted;
    private volatile long completed;

    long completed() {
        return completed;
    }

    Work next(Queue queue) {
        return new Work(queue, ++submitted);
    }

    /** Keeps work that waits for semaphores until it completes. Returns work to give up on, or null. */
    @Nullable
    Work keep(Work work) {
        dependent.add(work);
        return dependent.size() > MAX_DEPENDENT ? dependent.peek() : null;
    }

    /** Whether any pending work waits for a semaphore, and so may be ordered after the work of another queue. */
    boolean hasDependentWork() {
        return !dependent.isEmpty();
    }

    void completeAll(Collection<Work> proven) {
        completeUpTo(submitted, proven);
    }

    /** Completes work, and adds to a collection the work of other queues which that proves complete. */
    void completeUpTo(long number, Collection<Work> proven) {
        completed = Math.max(completed, number);
        while (!dependent.isEmpty() && dependent.element().number() <= number) {
            dependent.remove().settle(proven);
        }
    }
}
