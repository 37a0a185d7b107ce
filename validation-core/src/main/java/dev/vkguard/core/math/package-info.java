/** Arithmetic that never wraps, and exact overlap tests. */
@NullMarked
package dev.vkguard.core.math;

import org.jspecify.annotations.NullMarked;
