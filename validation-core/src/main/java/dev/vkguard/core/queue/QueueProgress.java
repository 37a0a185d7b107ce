package dev.vkguard.core.queue;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The work of one queue. Seeing a batch complete proves the same of all that came before it. */
final class QueueProgress {
    /** A queue that is this far ahead is being waited for in a way that vkguard does not see. */
    private static final int MAX_DEPENDENT = 4096;

    private final Deque<Submission> dependent = new ArrayDeque<>();
    private long submitted;
    private volatile long completed;

    long completed() {
        return completed;
    }

    Submission next(Queue queue) {
        return new Submission(queue, ++submitted);
    }

    /** Keeps work that waits for semaphores until it completes. Returns work to give up on, or null. */
    @Nullable
    Submission keep(Submission work) {
        dependent.add(work);
        return dependent.size() > MAX_DEPENDENT ? dependent.peek() : null;
    }

    /** Whether any pending work waits for a semaphore, and so may be ordered after the work of another queue. */
    boolean hasDependentWork() {
        return !dependent.isEmpty();
    }

    void completeAll(Collection<Submission> proven) {
        completeUpTo(submitted, proven);
    }

    /** Completes work, and adds to a collection the work of other queues which that proves complete. */
    void completeUpTo(long number, Collection<Submission> proven) {
        completed = Math.max(completed, number);
        while (!dependent.isEmpty() && dependent.element().number() <= number) {
            dependent.remove().settle(proven);
        }
    }
}
