package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_EXPORT_METAL_OBJECT_TYPE_METAL_IOSURFACE_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_EXPORT_METAL_OBJECT_TYPE_METAL_TEXTURE_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID;
import static dev.vkguard.core.registry.Vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_SCREEN_BUFFER_BIT_QNX;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_UNDEFINED;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_PLANE_0_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_PLANE_2_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_UNDEFINED;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_SAMPLED_BIT;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.rule.Uncheckable;

/** An image that is shared with another API is of a kind that the API has. */
@Example(
        wrong = "info.pNext(externalMemory).initialLayout(VK_IMAGE_LAYOUT_PREINITIALIZED);",
        right = "info.pNext(externalMemory).initialLayout(VK_IMAGE_LAYOUT_UNDEFINED);")
@Uncheckable(value = "06390", reason = "It depends on what the program is going to do with the image.")
final class ExternalImageRules {

    private static final long ANDROID = VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID;
    private static final long QNX = VK_EXTERNAL_MEMORY_HANDLE_TYPE_SCREEN_BUFFER_BIT_QNX;
    private static final String EXTERNAL_NV = "VkExternalMemoryImageCreateInfoNV";
    private static final String METAL_TEXTURE = "VkImportMetalTextureInfoEXT";

    private ExternalImageRules() {}

    /** External memory must be asked for in only one of its two structs. */
    @Checks("00988")
    static void isExternalOneWay(NewImage image, Findings findings) {
        if (image.isChained(EXTERNAL_NV) && image.isChained(NewImage.EXTERNAL)) {
            image.reject(EXTERNAL_NV, "external memory must be asked for in only one of its two structs", findings);
        }
    }

    /** An image in external memory must start in the UNDEFINED layout. */
    @Checks("01443")
    static void startsUndefined(NewImage image, Findings findings) {
        if (image.info().initialLayout() != VK_IMAGE_LAYOUT_UNDEFINED
                && (image.hasExternalType(-1) || image.chained(EXTERNAL_NV, "handleTypes") != 0)) {
            image.reject("initialLayout", "an image in external memory must start in the UNDEFINED layout", findings);
        }
    }

    /** An Android hardware buffer must be 2D. */
    @Checks("02393")
    static void androidIs2D(NewImage image, Findings findings) {
        if (image.hasExternalType(ANDROID) && !image.is2D()) {
            image.reject("imageType", "an Android hardware buffer must be 2D", findings);
        }
    }

    /** An Android hardware buffer must have one mip level or a complete chain. */
    @Checks("02394")
    static void androidHasWholeChain(NewImage image, Findings findings) {
        if (image.hasExternalType(ANDROID) && hasPartialChain(image)) {
            image.reject(
                    "mipLevels", "an Android hardware buffer must have one mip level or a complete chain", findings);
        }
    }

    /** An image with an external format must have no format of Vulkan's. */
    @Checks("01974")
    static void androidFormatIsAlone(NewImage image, Findings findings) {
        if (image.hasExternalFormat("ANDROID") && image.info().format() != VK_FORMAT_UNDEFINED) {
            image.reject("format", "an image with an external format must have no format of Vulkan's", findings);
        }
    }

    /** An image with an Android format cannot be mutable. */
    @Checks("02396")
    static void androidFormatIsFixed(NewImage image, Findings findings) {
        if (image.hasExternalFormat("ANDROID") && image.hasFlag(VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT)) {
            image.reject("flags", "an image with an Android format cannot be mutable", findings);
        }
    }

    /** An image with an Android format can only be sampled, or be a color or input attachment. */
    @Checks("02397")
    static void androidFormatUsage(NewImage image, Findings findings) {
        if (image.hasExternalFormat("ANDROID")
                && image.hasUsage(~(VK_IMAGE_USAGE_SAMPLED_BIT
                        | VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
                        | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT))) {
            image.reject(
                    "usage",
                    "an image with an Android format can only be sampled, or be a color or input attachment",
                    findings);
        }
    }

    /** An attachment with an Android format needs externalFormatResolve. */
    @Checks("09457")
    static void androidAttachmentIsEnabled(NewImage image, Findings findings) {
        if (image.hasExternalFormat("ANDROID")
                && image.hasUsage(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT)) {
            image.requireFeature(
                    Feature.EXTERNAL_FORMAT_RESOLVE, "usage", "an attachment with an Android format", findings);
        }
    }

    /** An image with an Android format must have optimal tiling. */
    @Checks("02398")
    static void androidFormatIsOptimal(NewImage image, Findings findings) {
        if (image.hasExternalFormat("ANDROID") && !image.hasTiling(VK_IMAGE_TILING_OPTIMAL)) {
            image.reject("tiling", "an image with an Android format must have optimal tiling", findings);
        }
    }

    /** A QNX screen buffer must be 2D. */
    @Checks("08951")
    static void qnxIs2D(NewImage image, Findings findings) {
        if (image.hasExternalType(QNX) && !image.is2D()) {
            image.reject("imageType", "a QNX screen buffer must be 2D", findings);
        }
    }

    /** A QNX screen buffer must have one mip level or a complete chain. */
    @Checks("08952")
    static void qnxHasWholeChain(NewImage image, Findings findings) {
        if (image.hasExternalType(QNX) && hasPartialChain(image)) {
            image.reject("mipLevels", "a QNX screen buffer must have one mip level or a complete chain", findings);
        }
    }

    /** An image with a QNX format cannot be mutable. */
    @Checks("08953")
    static void qnxFormatIsFixed(NewImage image, Findings findings) {
        if (image.hasExternalFormat("QNX") && image.hasFlag(VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT)) {
            image.reject("flags", "an image with a QNX format cannot be mutable", findings);
        }
    }

    /** An image with a QNX format can only be sampled. */
    @Checks("08954")
    static void qnxFormatUsage(NewImage image, Findings findings) {
        if (image.hasExternalFormat("QNX") && image.hasUsage(~VK_IMAGE_USAGE_SAMPLED_BIT)) {
            image.reject("usage", "an image with a QNX format can only be sampled", findings);
        }
    }

    /** An image with a QNX format must have optimal tiling. */
    @Checks("08955")
    static void qnxFormatIsOptimal(NewImage image, Findings findings) {
        if (image.hasExternalFormat("QNX") && !image.hasTiling(VK_IMAGE_TILING_OPTIMAL)) {
            image.reject("tiling", "an image with a QNX format must have optimal tiling", findings);
        }
    }

    /** An image is exported to Metal as a texture or an IOSurface. */
    @Checks("06783")
    static void metalExportIsAnImage(NewImage image, Findings findings) {
        View export = image.chained("VkExportMetalObjectCreateInfoEXT");
        if (export != null
                && !export.hasAny(
                        "exportObjectType",
                        VK_EXPORT_METAL_OBJECT_TYPE_METAL_TEXTURE_BIT_EXT
                                | VK_EXPORT_METAL_OBJECT_TYPE_METAL_IOSURFACE_BIT_EXT)) {
            image.reject(
                    export.type() + ".exportObjectType",
                    "an image is exported to Metal as a texture or an IOSurface",
                    findings);
        }
    }

    /** A Metal texture must be imported as a plane. */
    @Checks("06784")
    static void metalTextureIsAPlane(NewImage image, Findings findings) {
        if (image.isChained(METAL_TEXTURE) && (image.chained(METAL_TEXTURE, "plane") & Aspects.PLANES) == 0) {
            image.reject(METAL_TEXTURE + ".plane", "a Metal texture must be imported as a plane", findings);
        }
    }

    /** An image that is not multi-planar has only plane 0. */
    @Checks("06785")
    static void metalTextureIsTheOnlyPlane(NewImage image, Findings findings) {
        if (image.isChained(METAL_TEXTURE)
                && image.planes() == 1
                && image.chained(METAL_TEXTURE, "plane") != VK_IMAGE_ASPECT_PLANE_0_BIT) {
            image.reject(METAL_TEXTURE + ".plane", "an image that is not multi-planar has only plane 0", findings);
        }
    }

    /** An image with two planes has no plane 2. */
    @Checks("06786")
    static void metalTextureIsNoThirdPlane(NewImage image, Findings findings) {
        if (image.planes() == 2 && image.chained(METAL_TEXTURE, "plane") == VK_IMAGE_ASPECT_PLANE_2_BIT) {
            image.reject(METAL_TEXTURE + ".plane", "an image with two planes has no plane 2", findings);
        }
    }

    private static boolean hasPartialChain(NewImage image) {
        return image.info().mipLevels() > 1 && image.info().mipLevels() != image.fullMipChain();
    }
}
