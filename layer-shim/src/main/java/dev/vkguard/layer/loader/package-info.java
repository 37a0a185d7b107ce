/** Validates any program from inside the Vulkan loader's chain of layers. Internal. */
@NullMarked
package dev.vkguard.layer.loader;

import org.jspecify.annotations.NullMarked;
