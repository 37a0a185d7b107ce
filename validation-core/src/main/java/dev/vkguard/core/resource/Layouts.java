package dev.vkguard.core.resource;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_PREINITIALIZED;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_UNDEFINED;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT;

import dev.vkguard.core.format.Aspects;

/** What the spec says of image layouts themselves. */
public final class Layouts {
    private Layouts() {}

    /** Whether an image can be created in a layout. None can be put into such a one later. */
    public static boolean isInitial(int layout) {
        return layout == VK_IMAGE_LAYOUT_UNDEFINED
                || layout == VK_IMAGE_LAYOUT_PREINITIALIZED
                || layout == VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT;
    }

    /** Whether two layouts mean the same for one aspect. */
    static boolean agree(int one, int other, int aspect) {
        return one == other || meaning(one, aspect) == meaning(other, aspect);
    }

    private static int meaning(int layout, int aspect) {
        boolean depth = aspect == Aspects.DEPTH;
        return switch (layout) {
            case VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
                    VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
                    VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL,
                    VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL -> VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL;
            case VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL,
                    VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL,
                    VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL,
                    VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL -> VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL;
            case VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL ->
                depth ? VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL : VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL;
            case VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL ->
                depth ? VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL : VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL;
            default -> layout;
        };
    }
}
