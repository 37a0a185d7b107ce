/** Knows which submitted work the program has not yet seen to complete, and which objects that work refers to. */
@NullMarked
package dev.vkguard.core.pending;

import org.jspecify.annotations.NullMarked;
