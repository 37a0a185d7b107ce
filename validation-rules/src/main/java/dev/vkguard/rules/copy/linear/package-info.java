/** Rules about the buffer, address range or host memory that texels are copied to or from. */
@NullMarked
package dev.vkguard.rules.copy.linear;

import org.jspecify.annotations.NullMarked;
