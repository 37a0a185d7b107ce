/** The call that is being checked, and its findings. */
@NullMarked
package dev.vkguard.core.check;

import org.jspecify.annotations.NullMarked;
