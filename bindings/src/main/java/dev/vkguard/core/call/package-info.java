/** A call with its arguments in native memory, and the function pointers that calls arrive and leave through. */
@NullMarked
package dev.vkguard.core.call;

import org.jspecify.annotations.NullMarked;
