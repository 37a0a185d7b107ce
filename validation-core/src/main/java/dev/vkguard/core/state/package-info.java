/** What vkguard knows of each Vulkan object. */
@NullMarked
package dev.vkguard.core.state;

import org.jspecify.annotations.NullMarked;
