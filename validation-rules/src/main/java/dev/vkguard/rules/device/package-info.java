/** The creation of instances and devices, and the queues that a device is asked for. */
@NullMarked
package dev.vkguard.rules.device;

import org.jspecify.annotations.NullMarked;
