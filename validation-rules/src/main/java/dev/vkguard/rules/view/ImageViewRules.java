package dev.vkguard.rules.view;

import static dev.vkguard.core.registry.Vk.VK_EXPORT_METAL_OBJECT_TYPE_METAL_TEXTURE_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_VIEW_TYPE_CUBE_ARRAY;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_COMPUTE_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_GRAPHICS_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_VIDEO_DECODE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_VIDEO_ENCODE_BIT_KHR;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.memory.ExtensibleView;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.CreateImageViewArgs;
import dev.vkguard.core.view.ExportMetalObjectCreateInfoEXT;
import dev.vkguard.core.view.ImageViewCreateInfo;
import dev.vkguard.core.view.ImageViewMinLodCreateInfoEXT;
import dev.vkguard.core.view.ImageViewUsage2CreateInfoKHR;
import dev.vkguard.core.view.ImageViewUsageCreateInfo;
import dev.vkguard.core.view.OpaqueCaptureDescriptorDataCreateInfoEXT;

/** An image view asks only for what its device has. */
@Example(
        wrong = "info.viewType(VK_IMAGE_VIEW_TYPE_CUBE_ARRAY); // With no features enabled.",
        right = "features.imageCubeArray(true);\ninfo.viewType(VK_IMAGE_VIEW_TYPE_CUBE_ARRAY);")
final class ImageViewRules {

    private ImageViewRules() {}

    /** Only a device with a graphics, compute or video queue has image views. */
    @Checks("09667")
    static void deviceCanUseViews(CreateImageViewArgs args, Check check) {
        check.needsQueue(VK_QUEUE_GRAPHICS_BIT
                | VK_QUEUE_COMPUTE_BIT
                | VK_QUEUE_VIDEO_DECODE_BIT_KHR
                | VK_QUEUE_VIDEO_ENCODE_BIT_KHR);
    }

    /** A view is created on the device of its image. */
    @Checks("09179")
    static void imageIsOfDevice(CreateImageViewArgs args, Check check) {
        Field field = args.pCreateInfo().imageField();
        if (check.context().hasBadHandle()
                && check.valueOf(field) instanceof VulkanObject image
                && !image.isDestroyed()
                && image.device() != check.device()) {
            check.at(field)
                    .error("is %s, which was created from %s and not from %s", image, image.device(), check.device());
        }
    }

    /** A view's usage is given in at most one of its two structs. */
    @Checks("12444")
    static void hasOneUsage(CreateImageViewArgs args, Check check) {
        ImageViewUsageCreateInfo narrow = args.pCreateInfo().next(ImageViewUsageCreateInfo.TYPE);
        if (narrow != null && args.pCreateInfo().next(ImageViewUsage2CreateInfoKHR.TYPE) != null) {
            check.reject(narrow, "so is a VkImageViewUsage2CreateInfoKHR");
        }
    }

    /** A cube array needs imageCubeArray. */
    @Checks("01004")
    static void cubeArrayIsEnabled(ImageViewCreateInfo info, Check check) {
        if (info.viewType() == VK_IMAGE_VIEW_TYPE_CUBE_ARRAY) {
            check.needs(Feature.IMAGE_CUBE_ARRAY, info.viewTypeField());
        }
    }

    /** Before Vulkan 1.3, a two-plane 4:4:4 format needs ycbcr2plane444Formats. */
    @Checks("12280")
    static void twoPlane444IsEnabled(ImageViewCreateInfo info, Check check) {
        Formats.requireTwoPlane444(info.formatField(), check);
    }

    /** On a portability device, a swizzle needs imageViewFormatSwizzle. */
    @Checks("04465")
    static void portableSwizzle(ImageViewCreateInfo info, Check check) {
        if (check.device().capabilities().has("VK_KHR_portability_subset") && !Swizzles.isIdentity(info.components())) {
            check.needs(Feature.IMAGE_VIEW_FORMAT_SWIZZLE, info.componentsField());
        }
    }

    /** Capture and replay of descriptors needs descriptorBufferCaptureReplay. */
    @Checks("08106")
    static void replayIsEnabled(ImageViewCreateInfo info, Check check) {
        check.flagNeeds(
                info.flagsField(),
                VK_IMAGE_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT,
                Feature.DESCRIPTOR_BUFFER_CAPTURE_REPLAY);
    }

    /** Captured descriptor data is only for a view with the flag for capture and replay. */
    @Checks("08107")
    static void replayDataHasItsFlag(ImageViewCreateInfo info, Check check) {
        OpaqueCaptureDescriptorDataCreateInfoEXT data = info.next(OpaqueCaptureDescriptorDataCreateInfoEXT.TYPE);
        if (data != null && (info.flags() & VK_IMAGE_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT) == 0) {
            check.reject(data, "flags lacks VK_IMAGE_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT");
        }
    }

    /** An image view is exported to Metal only as a texture. */
    @Checks("06787")
    static void exportsTexture(ImageViewCreateInfo info, Check check) {
        requireMetalTexture(info, check);
    }

    static void requireMetalTexture(ExtensibleView info, Check check) {
        ExportMetalObjectCreateInfoEXT export;
        for (int i = 0; (export = info.next(ExportMetalObjectCreateInfoEXT.TYPE, i)) != null; i++) {
            check.mustBe(
                    export.exportObjectTypeField(), VK_EXPORT_METAL_OBJECT_TYPE_METAL_TEXTURE_BIT_EXT, "for a view");
        }
    }

    /** A minLod other than 0 needs its feature. */
    @Checks("06455")
    static void minLodIsEnabled(ImageViewMinLodCreateInfoEXT clamp, Check check) {
        if (clamp.minLod() != 0) {
            check.needs(Feature.MIN_LOD, clamp.minLodField());
        }
    }
}
