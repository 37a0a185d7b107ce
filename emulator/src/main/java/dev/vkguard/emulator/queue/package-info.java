/** Runs what was submitted to a device's queues, in an order that their waits allow. */
@NullMarked
package dev.vkguard.emulator.queue;

import org.jspecify.annotations.NullMarked;
