/** Converts between the bits of texels and the values that they stand for. */
@NullMarked
package dev.vkguard.emulator.texel;

import org.jspecify.annotations.NullMarked;
