/** Rules about how the two images of a copy, blit or resolve go together. */
@NullMarked
package dev.vkguard.rules.copy.pair;

import org.jspecify.annotations.NullMarked;
