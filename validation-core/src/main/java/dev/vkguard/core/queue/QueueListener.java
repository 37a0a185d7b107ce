package dev.vkguard.core.queue;

import dev.vkguard.core.check.CheckContext;

/**
 * Follows the queues of one device; see {@link ListensToQueues}. Every method runs under the lock of {@link Queues}, so
 * it must neither block nor call the driver.
 *
 * <p>Batches come in an order in which they can execute: {@link #begin}, {@link #execute} for each, and then
 * {@link #commit} or {@link #discard}. One that was discarded comes again, unchecked, if its call is forwarded after all.
 */
public interface QueueListener {
    /** Starts some batches. If they are tentative, their effects must be kept apart until {@link #commit}. */
    default void begin(CheckContext context, boolean tentative) {}

    /** Applies a batch, and if asked checks it too. */
    default void execute(Batch batch, boolean check) {}

    default void commit() {}

    /** Drops the effects of tentative batches. It also ends others after a fault. */
    default void discard() {}

    /** A batch is sure to be forwarded, though it may be held back. The work says when it may be complete. */
    default void submitted(Batch batch, Submission work) {}

    /** The host signals a timeline. */
    default void signalledByHost(Signal signal) {}

    /** The host has seen a signal, so the work in its first synchronization scope is complete. */
    default void seen(Signal signal) {}

    /** The host has seen a queue idle. */
    default void idle(Queue queue) {}

    /** The host has learnt something from which it may know of any work so far that it is complete. */
    default void anyMayBeComplete() {}

    /** Work that listeners were not shown may have executed, or work that they were shown may not. */
    default void lostTrack() {}
}
