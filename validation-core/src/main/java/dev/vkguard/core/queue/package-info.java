/** Queues, semaphores and fences: what was submitted, and what is known to be complete. */
@NullMarked
package dev.vkguard.core.queue;

import org.jspecify.annotations.NullMarked;
