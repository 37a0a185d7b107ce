package dev.vkguard.core.format;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_COLOR_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_DEPTH_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_MEMORY_PLANE_1_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_MEMORY_PLANE_2_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_MEMORY_PLANE_3_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_PLANE_0_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_PLANE_1_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_PLANE_2_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_STENCIL_BIT;

/** Image aspect masks. */
public final class Aspects {
    public static final int COLOR = VK_IMAGE_ASPECT_COLOR_BIT;
    public static final int DEPTH = VK_IMAGE_ASPECT_DEPTH_BIT;
    public static final int STENCIL = VK_IMAGE_ASPECT_STENCIL_BIT;
    public static final int DEPTH_STENCIL = DEPTH | STENCIL;
    public static final int PLANES =
            VK_IMAGE_ASPECT_PLANE_0_BIT | VK_IMAGE_ASPECT_PLANE_1_BIT | VK_IMAGE_ASPECT_PLANE_2_BIT;
    public static final int MEMORY_PLANES = VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT
            | VK_IMAGE_ASPECT_MEMORY_PLANE_1_BIT_EXT
            | VK_IMAGE_ASPECT_MEMORY_PLANE_2_BIT_EXT
            | VK_IMAGE_ASPECT_MEMORY_PLANE_3_BIT_EXT;

    private Aspects() {}

    /** The number of the plane or memory plane that an aspect names, and 0 for any other aspect. */
    public static int plane(int aspect) {
        if ((aspect & MEMORY_PLANES) != 0) {
            return Integer.numberOfTrailingZeros((aspect & MEMORY_PLANES) / VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT);
        }
        return (aspect & PLANES) == 0
                ? 0
                : Integer.numberOfTrailingZeros((aspect & PLANES) / VK_IMAGE_ASPECT_PLANE_0_BIT);
    }
}
