/** Decides which pointers of a call may be followed, and keeps copies of structs by that. */
@NullMarked
package dev.vkguard.core.pointer;

import org.jspecify.annotations.NullMarked;
