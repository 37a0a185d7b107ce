/** Destroying, freeing and resetting objects. */
@NullMarked
package dev.vkguard.rules.lifetime;

import org.jspecify.annotations.NullMarked;
