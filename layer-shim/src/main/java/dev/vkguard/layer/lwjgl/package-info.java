/** Puts the layer into the function table of the LWJGL that vkguard shares with the program. Internal. */
@NullMarked
package dev.vkguard.layer.lwjgl;

import org.jspecify.annotations.NullMarked;
