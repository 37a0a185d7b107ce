/** Keeps the object state up to date with the calls that are made. */
@NullMarked
package dev.vkguard.core.track;

import org.jspecify.annotations.NullMarked;
