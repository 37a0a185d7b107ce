/** Rules about the box of texels that a region covers. */
@NullMarked
package dev.vkguard.rules.copy.region;

import org.jspecify.annotations.NullMarked;
