/** Decides exactly whether the regions of one command touch the same memory or the same texels. */
@NullMarked
package dev.vkguard.core.overlap;

import org.jspecify.annotations.NullMarked;
