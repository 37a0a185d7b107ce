/** Validates an LWJGL program that knows nothing of vkguard. Internal. */
@NullMarked
package dev.vkguard.layer.agent;

import org.jspecify.annotations.NullMarked;
