/** Rules about the subresources that a copy names, and their layouts. */
@NullMarked
package dev.vkguard.rules.copy.image;

import org.jspecify.annotations.NullMarked;
