/** Reads GFXReconstruct's binary format. */
@NullMarked
package dev.vkguard.capture.gfxr;

import org.jspecify.annotations.NullMarked;
