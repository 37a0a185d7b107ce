/** The one model of a device's queues: batches, waits, signals, presents, and what the host knows to be complete. Layouts,
 * lifetimes and hazards each follow it as a {@link dev.vkguard.core.queue.QueueListener}. */
@NullMarked
package dev.vkguard.core.queue;

import org.jspecify.annotations.NullMarked;
