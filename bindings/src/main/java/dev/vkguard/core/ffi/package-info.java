/** Reads and writes of native memory that cannot crash on a null pointer. */
@NullMarked
package dev.vkguard.core.ffi;

import org.jspecify.annotations.NullMarked;
