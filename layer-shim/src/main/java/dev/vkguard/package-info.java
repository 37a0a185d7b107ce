/** Switches validation on from Java code. Start at {@link dev.vkguard.VkGuard}. */
@NullMarked
package dev.vkguard;

import org.jspecify.annotations.NullMarked;
