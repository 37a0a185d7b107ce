/** The lowerings, which turn every spelling of a command into the same subjects. {@code codegen} finds them here. */
@NullMarked
package dev.vkguard.core.lower;

import org.jspecify.annotations.NullMarked;
