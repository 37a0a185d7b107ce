/** Binding buffers and images to memory. */
@NullMarked
package dev.vkguard.rules.binding;

import org.jspecify.annotations.NullMarked;
