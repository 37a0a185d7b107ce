/** Rules about regions that touch the same memory. */
@NullMarked
package dev.vkguard.rules.copy.overlap;

import org.jspecify.annotations.NullMarked;
