package dev.vkguard.core.resource;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_EXTENDED_USAGE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_PROTECTED_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_UNDEFINED;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TYPE_1D;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TYPE_2D;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TYPE_3D;
import static dev.vkguard.core.registry.Vk.VK_SAMPLE_COUNT_1_BIT;
import static dev.vkguard.core.registry.Vk.VK_SWAPCHAIN_CREATE_MUTABLE_FORMAT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_SWAPCHAIN_CREATE_PROTECTED_BIT_KHR;

import dev.vkguard.core.format.Extent;
import dev.vkguard.core.memory.ExtensibleView;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.ImageLimits;
import dev.vkguard.core.view.ImageCreateFlags2CreateInfoKHR;
import dev.vkguard.core.view.ImageCreateInfo;
import dev.vkguard.core.view.ImageStencilUsage2CreateInfoKHR;
import dev.vkguard.core.view.ImageStencilUsageCreateInfo;
import dev.vkguard.core.view.ImageUsageFlags2CreateInfoKHR;
import dev.vkguard.core.view.SwapchainCreateInfoKHR;
import org.jspecify.annotations.Nullable;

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
    public static ImageInfo ofImage(ImageCreateInfo info) {
        long usage = usageField(info).bits();
        Field stencilUsage = stencilUsageField(info);
        return new ImageInfo(
                flagsField(info).bits(),
                info.imageType(),
                info.format(),
                Extent.of(info.extent()),
                info.mipLevels(),
                info.arrayLayers(),
                info.samples(),
                info.tiling(),
                usage,
                stencilUsage == null ? usage : stencilUsage.bits(),
                stencilUsage != null,
                info.sharingMode(),
                info.initialLayout());
    }

    /** The parameters that the spec gives the images of a {@code VkSwapchainCreateInfoKHR}. */
    public static ImageInfo ofSwapchain(SwapchainCreateInfoKHR info) {
        long usage = usageField(info, info.imageUsageField()).bits();
        return new ImageInfo(
                ((info.flags() & VK_SWAPCHAIN_CREATE_PROTECTED_BIT_KHR) != 0 ? VK_IMAGE_CREATE_PROTECTED_BIT : 0)
                        | ((info.flags() & VK_SWAPCHAIN_CREATE_MUTABLE_FORMAT_BIT_KHR) != 0
                                ? VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT | VK_IMAGE_CREATE_EXTENDED_USAGE_BIT
                                : 0),
                VK_IMAGE_TYPE_2D,
                info.imageFormat(),
                Extent.of(info.imageExtent()),
                1,
                info.imageArrayLayers(),
                VK_SAMPLE_COUNT_1_BIT,
                VK_IMAGE_TILING_OPTIMAL,
                usage,
                usage,
                false,
                info.imageSharingMode(),
                VK_IMAGE_LAYOUT_UNDEFINED);
    }

    /** The flags that count: those of the create info, or the wider ones in its chain. */
    public static Field flagsField(ImageCreateInfo info) {
        ImageCreateFlags2CreateInfoKHR wide = info.next(ImageCreateFlags2CreateInfoKHR.TYPE);
        return wide == null ? info.flagsField() : wide.flagsField();
    }

    /** The usage that counts: that of the create info, or the wider one in its chain. */
    public static Field usageField(ImageCreateInfo info) {
        return usageField(info, info.usageField());
    }

    private static Field usageField(ExtensibleView info, Field narrow) {
        ImageUsageFlags2CreateInfoKHR wide = info.next(ImageUsageFlags2CreateInfoKHR.TYPE);
        return wide == null ? narrow : wide.usageField();
    }

    /** The usage that the chain gives the stencil aspect, or null. */
    public static @Nullable Field stencilUsageField(ImageCreateInfo info) {
        ImageStencilUsage2CreateInfoKHR wide = info.next(ImageStencilUsage2CreateInfoKHR.TYPE);
        ImageStencilUsageCreateInfo narrow = info.next(ImageStencilUsageCreateInfo.TYPE);
        return wide != null ? wide.stencilUsageField() : narrow != null ? narrow.stencilUsageField() : null;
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
