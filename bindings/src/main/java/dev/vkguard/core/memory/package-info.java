/** Reads and writes C structs in native memory, by the registry's layouts. */
@NullMarked
package dev.vkguard.core.memory;

import org.jspecify.annotations.NullMarked;
