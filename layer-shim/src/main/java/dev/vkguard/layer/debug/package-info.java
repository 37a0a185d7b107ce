/** {@code VK_EXT_debug_utils} and {@code VK_EXT_debug_report}, and the Khronos layer's name. Internal. */
@NullMarked
package dev.vkguard.layer.debug;

import org.jspecify.annotations.NullMarked;
