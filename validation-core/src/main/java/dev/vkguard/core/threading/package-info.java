/** Finds threads that are inside calls on one externally synchronized object at the same time. */
@NullMarked
package dev.vkguard.core.threading;

import org.jspecify.annotations.NullMarked;
