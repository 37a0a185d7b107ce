/** Reads what a device can do from Vulkan Profiles JSON. */
@NullMarked
package dev.vkguard.core.profile;

import org.jspecify.annotations.NullMarked;
