package dev.vkguard.core.resource;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_PROTECTED_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_UNDEFINED;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TYPE_1D;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TYPE_2D;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TYPE_3D;
import static dev.vkguard.core.registry.Vk.VK_SAMPLE_COUNT_1_BIT;
import static dev.vkguard.core.registry.Vk.VK_SWAPCHAIN_CREATE_PROTECTED_BIT_KHR;

import dev.vkguard.core.format.Extent;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.ImageLimits;

/**
 * The parameters that an image was created with.
 *
 * @param separateStencilUsage whether {@code stencilUsage} was given by itself, and not taken from {@code usage}
 */
public record ImageInfo(
        long flags,
        int imageType,
        int format,
        Extent extent,
        long mipLevels,
        long arrayLayers,
        int samples,
        int tiling,
        long usage,
        long stencilUsage,
        boolean separateStencilUsage,
        int sharingMode,
        int initialLayout) {

    /** Reads a {@code VkImageCreateInfo}. */
    public static ImageInfo ofImage(View info) {
        View wideFlags = info.chained("VkImageCreateFlags2CreateInfoKHR");
        View stencil = info.chained("VkImageStencilUsage2CreateInfoKHR");
        stencil = stencil != null ? stencil : info.chained("VkImageStencilUsageCreateInfo");
        long usage = usage(info, "usage");
        return new ImageInfo(
                (wideFlags == null ? info : wideFlags).get("flags"),
                info.getInt("imageType"),
                info.getInt("format"),
                Extent.of(info.struct("extent")),
                info.get("mipLevels"),
                info.get("arrayLayers"),
                info.getInt("samples"),
                info.getInt("tiling"),
                usage,
                stencil == null ? usage : stencil.get("stencilUsage"),
                stencil != null,
                info.getInt("sharingMode"),
                info.getInt("initialLayout"));
    }

    /** The parameters that the spec gives the images of a {@code VkSwapchainCreateInfoKHR}. */
    public static ImageInfo ofSwapchain(View info) {
        long usage = usage(info, "imageUsage");
        return new ImageInfo(
                info.hasAny("flags", VK_SWAPCHAIN_CREATE_PROTECTED_BIT_KHR) ? VK_IMAGE_CREATE_PROTECTED_BIT : 0,
                VK_IMAGE_TYPE_2D,
                info.getInt("imageFormat"),
                Extent.of(info.struct("imageExtent")),
                1,
                info.get("imageArrayLayers"),
                VK_SAMPLE_COUNT_1_BIT,
                VK_IMAGE_TILING_OPTIMAL,
                usage,
                usage,
                false,
                info.getInt("imageSharingMode"),
                VK_IMAGE_LAYOUT_UNDEFINED);
    }

    private static long usage(View info, String member) {
        View wide = info.chained("VkImageUsageFlags2CreateInfoKHR");
        return wide == null ? info.get(member) : wide.get("usage");
    }

    /** What the device's limits for such an image depend on. */
    public ImageLimits.Kind kind() {
        return new ImageLimits.Kind(format, imageType, tiling, usage, flags);
    }

    public boolean hasFlag(long bit) {
        return (flags & bit) != 0;
    }

    public boolean is1D() {
        return imageType == VK_IMAGE_TYPE_1D;
    }

    public boolean is2D() {
        return imageType == VK_IMAGE_TYPE_2D;
    }

    public boolean is3D() {
        return imageType == VK_IMAGE_TYPE_3D;
    }
}
