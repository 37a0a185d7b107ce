/** Allocating, mapping and flushing device memory. */
@NullMarked
package dev.vkguard.rules.memory;

import org.jspecify.annotations.NullMarked;
