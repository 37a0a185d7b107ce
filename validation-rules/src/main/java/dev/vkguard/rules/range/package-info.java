/** The ranges of subresources that barriers, clears and image views name. */
@NullMarked
package dev.vkguard.rules.range;

import org.jspecify.annotations.NullMarked;
