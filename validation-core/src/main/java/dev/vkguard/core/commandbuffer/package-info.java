/** Command buffers, and what their commands leave to be checked at submit. */
@NullMarked
package dev.vkguard.core.commandbuffer;

import org.jspecify.annotations.NullMarked;
