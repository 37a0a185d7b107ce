package dev.vkguard.rules.view;

import static dev.vkguard.core.registry.Vk.VK_COMPONENT_SWIZZLE_A;
import static dev.vkguard.core.registry.Vk.VK_COMPONENT_SWIZZLE_B;
import static dev.vkguard.core.registry.Vk.VK_COMPONENT_SWIZZLE_G;
import static dev.vkguard.core.registry.Vk.VK_COMPONENT_SWIZZLE_IDENTITY;
import static dev.vkguard.core.registry.Vk.VK_COMPONENT_SWIZZLE_R;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.view.ComponentMapping;
import dev.vkguard.core.view.ImageViewCreateInfo;

/** The {@code components} of an image view. */
final class Swizzles {
    private Swizzles() {}

    /** Whether every component is itself, by name or as {@code VK_COMPONENT_SWIZZLE_IDENTITY}. */
    static boolean isIdentity(ComponentMapping mapping) {
        return stays(mapping.r(), VK_COMPONENT_SWIZZLE_R)
                && stays(mapping.g(), VK_COMPONENT_SWIZZLE_G)
                && stays(mapping.b(), VK_COMPONENT_SWIZZLE_B)
                && stays(mapping.a(), VK_COMPONENT_SWIZZLE_A);
    }

    /** A swizzle that does not exist has been reported. */
    private static boolean stays(int swizzle, int own) {
        return swizzle == own || swizzle <= VK_COMPONENT_SWIZZLE_IDENTITY || swizzle > VK_COMPONENT_SWIZZLE_A;
    }

    static void requireIdentity(ImageViewCreateInfo info, String when, Check check) {
        if (!isIdentity(info.components())) {
            check.reject(info.componentsField(), "it must be the identity " + when);
        }
    }
}
