package dev.vkguard.layer;

import static dev.vkguard.core.registry.Vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.state.Image;
import dev.vkguard.core.state.Instance;

/** Asks a device how a new image lies in memory. */
final class ImageQuestions {

    private ImageQuestions() {}

    static void ask(Asker asker, Image image, View info) {
        Format format = image.format();
        if (format == null || mustBeBoundFirst(info)) {
            return;
        }
        boolean modified = image.info().tiling() == VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT;
        if (modified) {
            asker.fill(
                    "vkGetImageDrmFormatModifierPropertiesEXT",
                    "VkImageDrmFormatModifierPropertiesEXT",
                    image.handle());
        }
        if (!image.isDisjoint()) {
            asker.fill("vkGetImageMemoryRequirements", "VkMemoryRequirements", image.handle());
        }
        for (int rest = format.aspects(); rest != 0; rest &= rest - 1) {
            if (image.isDisjoint() && format.isMultiPlanar() && !modified) {
                askPlaneSize(asker, image, Integer.lowestOneBit(rest));
            }
            if (image.isLinear()) {
                askLayouts(asker, image, Integer.lowestOneBit(rest));
            }
        }
    }

    private static boolean mustBeBoundFirst(View info) {
        View external = info.chained("VkExternalMemoryImageCreateInfo");
        return external != null
                && external.hasAny("handleTypes", VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID);
    }

    private static void askPlaneSize(Asker asker, Image image, int aspect) {
        View info = asker.arena().struct("VkImageMemoryRequirementsInfo2").set("image", image.handle());
        info.link(asker.arena().struct("VkImagePlaneMemoryRequirementsInfo")).set("planeAspect", aspect);
        boolean core = ((Instance) image.root()).apiVersion() >= Registry.apiVersion(1, 1)
                && requireNonNull(image.device()).capabilities().has("VK_VERSION_1_1");
        asker.fill("vkGetImageMemoryRequirements2" + (core ? "" : "KHR"), "VkMemoryRequirements2", info.address());
    }

    private static void askLayouts(Asker asker, Image image, int aspect) {
        View subresource = asker.arena().struct("VkImageSubresource").set("aspectMask", aspect);
        Extent extent = image.info().extent();
        int possible = Long.SIZE - Long.numberOfLeadingZeros(extent.width() | extent.height() | extent.depth());
        for (long level = 0; level < Math.min(image.info().mipLevels(), possible); level++) {
            subresource.set("mipLevel", level);
            asker.fill("vkGetImageSubresourceLayout", "VkSubresourceLayout", image.handle(), subresource.address());
        }
    }
}
