/** Rules about the AMD buffer markers. */
@NullMarked
package dev.vkguard.rules.copy.marker;

import org.jspecify.annotations.NullMarked;
