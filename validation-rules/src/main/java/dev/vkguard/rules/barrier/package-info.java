/** Memory, buffer and image barriers, in both forms. */
@NullMarked
package dev.vkguard.rules.barrier;

import org.jspecify.annotations.NullMarked;
