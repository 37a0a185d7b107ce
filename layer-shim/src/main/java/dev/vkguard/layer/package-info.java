/** Stands between a running program and its Vulkan driver. Internal. */
@NullMarked
package dev.vkguard.layer;

import org.jspecify.annotations.NullMarked;
