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

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.rule.Uncheckable;
import dev.vkguard.core.view.ExportMetalObjectCreateInfoEXT;
import dev.vkguard.core.view.ExternalMemoryImageCreateInfo;
import dev.vkguard.core.view.ExternalMemoryImageCreateInfoNV;
import dev.vkguard.core.view.ImportMetalTextureInfoEXT;
import java.util.function.IntPredicate;

/** An image that is shared with another API is of a kind that the API has. */
@Example(
        wrong = "info.pNext(externalMemory).initialLayout(VK_IMAGE_LAYOUT_PREINITIALIZED);",
        right = "info.pNext(externalMemory).initialLayout(VK_IMAGE_LAYOUT_UNDEFINED);")
@Uncheckable(value = "06390", reason = "It depends on what the program is going to do with the image.")
final class ExternalImageRules {

    private static final long ANDROID = VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID;
    private static final long QNX = VK_EXTERNAL_MEMORY_HANDLE_TYPE_SCREEN_BUFFER_BIT_QNX;

    private ExternalImageRules() {}

    /** External memory must be asked for in only one of its two structs. */
    @Checks("00988")
    static void isExternalOneWay(NewImage image, Check check) {
        if (image.isChained(ExternalMemoryImageCreateInfoNV.TYPE)
                && image.isChained(ExternalMemoryImageCreateInfo.TYPE)) {
            image.rejectLink(
                    ExternalMemoryImageCreateInfoNV.TYPE,
                    "external memory must be asked for in only one of its two structs");
        }
    }

    /** An image in external memory must start in the UNDEFINED layout. */
    @Checks("01443")
    static void startsUndefined(NewImage image, Check check) {
        ExternalMemoryImageCreateInfoNV nv = image.view().next(ExternalMemoryImageCreateInfoNV.TYPE);
        if (image.info().initialLayout() != VK_IMAGE_LAYOUT_UNDEFINED
                && (image.hasExternalType(-1) || (nv != null && nv.handleTypes() != 0))) {
            check.reject(
                    image.view().initialLayoutField(),
                    "an image in external memory must start in the UNDEFINED layout");
        }
    }

    /** An Android hardware buffer must be 2D. */
    @Checks("02393")
    static void androidIs2D(NewImage image, Check check) {
        if (image.hasExternalType(ANDROID) && !image.is2D()) {
            check.reject(image.view().imageTypeField(), "an Android hardware buffer must be 2D");
        }
    }

    /** An Android hardware buffer must have one mip level or a complete chain. */
    @Checks("02394")
    static void androidHasWholeChain(NewImage image, Check check) {
        if (image.hasExternalType(ANDROID) && hasPartialChain(image)) {
            check.reject(
                    image.view().mipLevelsField(),
                    "an Android hardware buffer must have one mip level or a complete chain");
        }
    }

    /** An image with an external format must have no format of Vulkan's. */
    @Checks("01974")
    static void androidFormatIsAlone(NewImage image, Check check) {
        if (image.hasAndroidFormat() && image.info().format() != VK_FORMAT_UNDEFINED) {
            check.reject(
                    image.view().formatField(), "an image with an external format must have no format of Vulkan's");
        }
    }

    /** An image with an Android format cannot be mutable. */
    @Checks("02396")
    static void androidFormatIsFixed(NewImage image, Check check) {
        if (image.hasAndroidFormat() && image.hasFlag(VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT)) {
            check.reject(image.flagsField(), "an image with an Android format cannot be mutable");
        }
    }

    /** An image with an Android format can only be sampled, or be a color or input attachment. */
    @Checks("02397")
    static void androidFormatUsage(NewImage image, Check check) {
        if (image.hasAndroidFormat()
                && image.hasUsage(~(VK_IMAGE_USAGE_SAMPLED_BIT
                        | VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
                        | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT))) {
            check.reject(
                    image.usageField(),
                    "an image with an Android format can only be sampled, or be a color or input attachment");
        }
    }

    /** An attachment with an Android format needs externalFormatResolve. */
    @Checks("09457")
    static void androidAttachmentIsEnabled(NewImage image, Check check) {
        if (image.hasAndroidFormat()
                && image.hasUsage(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT)) {
            check.needs(Feature.EXTERNAL_FORMAT_RESOLVE, image.usageField(), "an attachment with an Android format");
        }
    }

    /** An image with an Android format must have optimal tiling. */
    @Checks("02398")
    static void androidFormatIsOptimal(NewImage image, Check check) {
        if (image.hasAndroidFormat() && !image.hasTiling(VK_IMAGE_TILING_OPTIMAL)) {
            check.reject(image.view().tilingField(), "an image with an Android format must have optimal tiling");
        }
    }

    /** A QNX screen buffer must be 2D. */
    @Checks("08951")
    static void qnxIs2D(NewImage image, Check check) {
        if (image.hasExternalType(QNX) && !image.is2D()) {
            check.reject(image.view().imageTypeField(), "a QNX screen buffer must be 2D");
        }
    }

    /** A QNX screen buffer must have one mip level or a complete chain. */
    @Checks("08952")
    static void qnxHasWholeChain(NewImage image, Check check) {
        if (image.hasExternalType(QNX) && hasPartialChain(image)) {
            check.reject(
                    image.view().mipLevelsField(), "a QNX screen buffer must have one mip level or a complete chain");
        }
    }

    /** An image with a QNX format cannot be mutable. */
    @Checks("08953")
    static void qnxFormatIsFixed(NewImage image, Check check) {
        if (image.hasQnxFormat() && image.hasFlag(VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT)) {
            check.reject(image.flagsField(), "an image with a QNX format cannot be mutable");
        }
    }

    /** An image with a QNX format can only be sampled. */
    @Checks("08954")
    static void qnxFormatUsage(NewImage image, Check check) {
        if (image.hasQnxFormat() && image.hasUsage(~VK_IMAGE_USAGE_SAMPLED_BIT)) {
            check.reject(image.usageField(), "an image with a QNX format can only be sampled");
        }
    }

    /** An image with a QNX format must have optimal tiling. */
    @Checks("08955")
    static void qnxFormatIsOptimal(NewImage image, Check check) {
        if (image.hasQnxFormat() && !image.hasTiling(VK_IMAGE_TILING_OPTIMAL)) {
            check.reject(image.view().tilingField(), "an image with a QNX format must have optimal tiling");
        }
    }

    /** An image is exported to Metal as a texture or an IOSurface. */
    @Checks("06783")
    static void metalExportIsAnImage(NewImage image, Check check) {
        ExportMetalObjectCreateInfoEXT export;
        for (int n = 0; (export = image.view().next(ExportMetalObjectCreateInfoEXT.TYPE, n)) != null; n++) {
            if ((export.exportObjectType()
                            & (VK_EXPORT_METAL_OBJECT_TYPE_METAL_TEXTURE_BIT_EXT
                                    | VK_EXPORT_METAL_OBJECT_TYPE_METAL_IOSURFACE_BIT_EXT))
                    == 0) {
                check.reject(
                        export.exportObjectTypeField(), "an image is exported to Metal as a texture or an IOSurface");
            }
        }
    }

    /** A Metal texture must be imported as a plane. */
    @Checks("06784")
    static void metalTextureIsAPlane(NewImage image, Check check) {
        rejectMetalPlanes(
                image, plane -> (plane & Aspects.PLANES) == 0, "a Metal texture must be imported as a plane", check);
    }

    /** An image that is not multi-planar has only plane 0. */
    @Checks("06785")
    static void metalTextureIsTheOnlyPlane(NewImage image, Check check) {
        if (image.planes() == 1) {
            rejectMetalPlanes(
                    image,
                    plane -> plane != VK_IMAGE_ASPECT_PLANE_0_BIT,
                    "an image that is not multi-planar has only plane 0",
                    check);
        }
    }

    /** An image with two planes has no plane 2. */
    @Checks("06786")
    static void metalTextureIsNoThirdPlane(NewImage image, Check check) {
        if (image.planes() == 2) {
            rejectMetalPlanes(
                    image,
                    plane -> plane == VK_IMAGE_ASPECT_PLANE_2_BIT,
                    "an image with two planes has no plane 2",
                    check);
        }
    }

    private static boolean hasPartialChain(NewImage image) {
        return image.info().mipLevels() > 1 && image.info().mipLevels() != image.fullMipChain();
    }

    /** The chain has an import for each plane. */
    private static void rejectMetalPlanes(NewImage image, IntPredicate wrong, String reason, Check check) {
        ImportMetalTextureInfoEXT texture;
        for (int n = 0; (texture = image.view().next(ImportMetalTextureInfoEXT.TYPE, n)) != null; n++) {
            if (wrong.test(texture.plane())) {
                check.reject(texture.planeField(), reason);
            }
        }
    }
}
