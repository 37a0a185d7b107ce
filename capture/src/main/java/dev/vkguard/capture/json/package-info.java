/** Reads the JSON that {@code gfxrecon-convert} and vkguard's recorder write. */
@NullMarked
package dev.vkguard.capture.json;

import org.jspecify.annotations.NullMarked;
