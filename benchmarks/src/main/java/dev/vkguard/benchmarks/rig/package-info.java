/** A Vulkan device under one validator, used through LWJGL as a program would use it. */
@NullMarked
package dev.vkguard.benchmarks.rig;

import org.jspecify.annotations.NullMarked;
