/** Creating buffers and images. */
@NullMarked
package dev.vkguard.rules.creation;

import org.jspecify.annotations.NullMarked;
