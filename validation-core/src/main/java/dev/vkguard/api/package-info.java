/** The types that programs meet when they use {@code VkGuard}. Every other package but {@code dev.vkguard} is internal. */
@NullMarked
package dev.vkguard.api;

import org.jspecify.annotations.NullMarked;
