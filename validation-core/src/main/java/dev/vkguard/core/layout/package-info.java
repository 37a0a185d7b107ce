/** The layout of each image subresource. */
@NullMarked
package dev.vkguard.core.layout;

import org.jspecify.annotations.NullMarked;
