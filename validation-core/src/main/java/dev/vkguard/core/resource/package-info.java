/** Memory, and the buffers, images and tensors that are bound to it. */
@NullMarked
package dev.vkguard.core.resource;

import org.jspecify.annotations.NullMarked;
