package dev.vkguard.core.layout;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL;

import dev.vkguard.core.format.Aspects;

/** Which image layouts the spec makes the same. */
final class Layouts {
    private Layouts() {}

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
