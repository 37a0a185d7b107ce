/** Formats, their texel blocks and planes, and how texels map to bytes. */
@NullMarked
package dev.vkguard.core.format;

import org.jspecify.annotations.NullMarked;
