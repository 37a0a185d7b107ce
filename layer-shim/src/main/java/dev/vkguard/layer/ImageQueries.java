package dev.vkguard.layer;

import static dev.vkguard.core.registry.Vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Instance;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.resource.Image;

/** Asks a device how a new image lies in memory. */
final class ImageQueries {

    private ImageQueries() {}

    static void ask(DriverQueries queries, Image image, View info) {
        Format format = image.format();
        if (format == null || mustBeBoundFirst(info)) {
            return;
        }
        boolean modified = image.info().tiling() == VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT;
        if (modified) {
            queries.fill(
                    "vkGetImageDrmFormatModifierPropertiesEXT",
                    "VkImageDrmFormatModifierPropertiesEXT",
                    image.handle());
        }
        if (!image.isDisjoint()) {
            queries.fill("vkGetImageMemoryRequirements", "VkMemoryRequirements", image.handle());
        }
        for (int rest = format.aspects(); rest != 0; rest &= rest - 1) {
            if (image.isDisjoint() && format.isMultiPlanar() && !modified) {
                askPlaneSize(queries, image, Integer.lowestOneBit(rest));
            }
            if (image.isLinear()) {
                askLayouts(queries, image, Integer.lowestOneBit(rest));
            }
        }
    }

    private static boolean mustBeBoundFirst(View info) {
        View external = info.chained("VkExternalMemoryImageCreateInfo");
        return external != null
                && external.hasAny("handleTypes", VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID);
    }

    private static void askPlaneSize(DriverQueries queries, Image image, int aspect) {
        View info = queries.arena().struct("VkImageMemoryRequirementsInfo2").set("image", image.handle());
        info.link(queries.arena().struct("VkImagePlaneMemoryRequirementsInfo")).set("planeAspect", aspect);
        boolean core = ((Instance) image.root()).apiVersion() >= Registry.apiVersion(1, 1)
                && requireNonNull(image.device()).capabilities().has("VK_VERSION_1_1");
        queries.fill("vkGetImageMemoryRequirements2" + (core ? "" : "KHR"), "VkMemoryRequirements2", info.address());
    }

    private static void askLayouts(DriverQueries queries, Image image, int aspect) {
        View subresource = queries.arena().struct("VkImageSubresource").set("aspectMask", aspect);
        Extent extent = image.info().extent();
        int possible = Long.SIZE - Long.numberOfLeadingZeros(extent.width() | extent.height() | extent.depth());
        for (long level = 0; level < Math.min(image.info().mipLevels(), possible); level++) {
            subresource.set("mipLevel", level);
            queries.fill("vkGetImageSubresourceLayout", "VkSubresourceLayout", image.handle(), subresource.address());
        }
    }
}
