/** Writes a live program's calls to a file that {@code vkguard check} reads. */
@NullMarked
package dev.vkguard.capture.record;

import org.jspecify.annotations.NullMarked;
