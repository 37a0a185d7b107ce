/** A Vulkan device that executes transfers on the CPU, and needs no loader and no driver. */
@NullMarked
package dev.vkguard.emulator;

import org.jspecify.annotations.NullMarked;
