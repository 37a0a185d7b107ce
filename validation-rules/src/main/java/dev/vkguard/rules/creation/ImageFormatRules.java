package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_DISJOINT_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_UNDEFINED;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_COMPRESSION_FIXED_RATE_EXPLICIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_ALIAS_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_DISJOINT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** An image's format allows its size and flags. */
@Example(
        wrong = "info.format(VK_FORMAT_G8_B8R8_2PLANE_420_UNORM).extent().set(1279, 719, 1);",
        right = "info.format(VK_FORMAT_G8_B8R8_2PLANE_420_UNORM).extent().set(1280, 720, 1);")
final class ImageFormatRules {

    private static final String COMPRESSION = "VkImageCompressionControlEXT";

    private ImageFormatRules() {}

    /** An image must have a format, unless it has an external one. */
    @Checks("01975")
    static void hasFormat(NewImage image, Findings findings) {
        if (image.info().format() == VK_FORMAT_UNDEFINED
                && !image.hasExternalFormat("ANDROID")
                && !image.hasExternalFormat("QNX")
                && !image.hasExternalFormat("OHOS")) {
            image.reject("format", "an image must have a format, unless it has an external one", findings);
        }
    }

    /** Only a compressed image can have the BLOCK_TEXEL_VIEW_COMPATIBLE flag. */
    @Checks("01572")
    static void blockViewsAreOfBlocks(NewImage image, Findings findings) {
        if (image.hasFlag(VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT)
                && image.formatIs(format -> !format.isCompressed())) {
            image.reject("format", "only a compressed image can have the BLOCK_TEXEL_VIEW_COMPATIBLE flag", findings);
        }
    }

    /** The BLOCK_TEXEL_VIEW_COMPATIBLE flag must come with MUTABLE_FORMAT. */
    @Checks("01573")
    static void blockViewsAreMutable(NewImage image, Findings findings) {
        if (image.hasFlag(VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT)
                && !image.hasFlag(VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT)) {
            image.reject("flags", "the BLOCK_TEXEL_VIEW_COMPATIBLE flag must come with MUTABLE_FORMAT", findings);
        }
    }

    /** Only an image with depth can have the SAMPLE_LOCATIONS_COMPATIBLE_DEPTH flag. */
    @Checks("01533")
    static void sampleLocationsAreOfDepth(NewImage image, Findings findings) {
        if (image.hasFlag(VK_IMAGE_CREATE_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT)
                && image.formatIs(format -> (format.aspects() & Aspects.DEPTH) == 0)) {
            image.reject(
                    "format", "only an image with depth can have the SAMPLE_LOCATIONS_COMPATIBLE_DEPTH flag", findings);
        }
    }

    /** A Y'CbCr image must have one mip level. */
    @Checks("06410")
    static void ycbcrHasNoMips(NewImage image, Findings findings) {
        if (image.formatIs(image::needsYcbcrConversion) && image.info().mipLevels() > 1) {
            image.reject("mipLevels", "a Y'CbCr image must have one mip level", findings);
        }
    }

    /** A Y'CbCr image must have one sample. */
    @Checks("06411")
    static void ycbcrHasOneSample(NewImage image, Findings findings) {
        if (image.formatIs(image::needsYcbcrConversion) && image.isMultisampled()) {
            image.reject("samples", "a Y'CbCr image must have one sample", findings);
        }
    }

    /** A Y'CbCr image must be 2D. */
    @Checks("06412")
    static void ycbcrIs2D(NewImage image, Findings findings) {
        if (image.formatIs(image::needsYcbcrConversion) && !image.is2D()) {
            image.reject("imageType", "a Y'CbCr image must be 2D", findings);
        }
    }

    /** A disjoint image must have a format with the DISJOINT feature. */
    @Checks("02260")
    static void formatCanBeDisjoint(NewImage image, Findings findings) {
        if (image.hasFlag(VK_IMAGE_CREATE_DISJOINT_BIT)
                && image.planes() > 1
                && image.lacksFormatFeature(VK_FORMAT_FEATURE_DISJOINT_BIT, findings)) {
            image.reject("format", "a disjoint image must have a format with the DISJOINT feature", findings);
        }
    }

    /** A disjoint image must be multi-planar, or an alias of a plane. */
    @Checks("01577")
    static void disjointHasPlanes(NewImage image, Findings findings) {
        if (image.hasFlag(VK_IMAGE_CREATE_DISJOINT_BIT)
                && !image.hasFlag(VK_IMAGE_CREATE_ALIAS_BIT)
                && image.formatIs(format -> !format.isMultiPlanar())) {
            image.reject("format", "a disjoint image must be multi-planar, or an alias of a plane", findings);
        }
    }

    /** A 4:2:2 or 4:2:0 image must have an even width. */
    @Checks("04712")
    static void chromaWidthIsWhole(NewImage image, Findings findings) {
        if (image.extent().width() % 2 != 0 && (isNamed(image, "_422_") || isNamed(image, "_420_"))) {
            image.reject("extent.width", "a 4:2:2 or 4:2:0 image must have an even width", findings);
        }
    }

    /** A 4:2:0 image must have an even height. */
    @Checks("04713")
    static void chromaHeightIsWhole(NewImage image, Findings findings) {
        if (image.extent().height() % 2 != 0 && isNamed(image, "_420_")) {
            image.reject("extent.height", "a 4:2:0 image must have an even height", findings);
        }
    }

    /** The width of a PVRTC1 image must be a power of two. */
    @Checks("09583")
    static void pvrtcWidth(NewImage image, Findings findings) {
        if (Long.bitCount(image.extent().width()) > 1 && isNamed(image, "_PVRTC1_")) {
            image.reject("extent.width", "the width of a PVRTC1 image must be a power of two", findings);
        }
    }

    /** The height of a PVRTC1 image must be a power of two. */
    @Checks("09584")
    static void pvrtcHeight(NewImage image, Findings findings) {
        if (Long.bitCount(image.extent().height()) > 1 && isNamed(image, "_PVRTC1_")) {
            image.reject("extent.height", "the height of a PVRTC1 image must be a power of two", findings);
        }
    }

    /** Before Vulkan 1.3, a two-plane 4:4:4 format needs ycbcr2plane444Formats. */
    @Checks("12279")
    static void twoPlane444IsEnabled(NewImage image, Findings findings) {
        if (isNamed(image, "_2PLANE_444_") && !image.device().capabilities().has("VK_VERSION_1_3")) {
            image.requireFeature(
                    Feature.YCBCR_2_PLANE_444_FORMATS,
                    "format",
                    "before Vulkan 1.3, a two-plane 4:4:4 format",
                    findings);
        }
    }

    /** Explicit compression must give a rate for each plane. */
    @Checks("06743")
    static void eachPlaneHasARate(NewImage image, Findings findings) {
        if (image.planes() > 1 && hasWrongRateCount(image)) {
            image.reject(
                    COMPRESSION + ".compressionControlPlaneCount",
                    image.format() + " has " + image.planes() + " planes",
                    findings);
        }
    }

    /** Explicit compression of a single plane must give one rate. */
    @Checks("06744")
    static void onePlaneHasOneRate(NewImage image, Findings findings) {
        if (image.planes() == 1 && hasWrongRateCount(image)) {
            image.reject(
                    COMPRESSION + ".compressionControlPlaneCount",
                    "explicit compression of a single plane must give one rate",
                    findings);
        }
    }

    private static boolean isNamed(NewImage image, String part) {
        return image.formatIs(format -> format.toString().contains(part));
    }

    private static boolean hasWrongRateCount(NewImage image) {
        return (image.chained(COMPRESSION, "flags") & VK_IMAGE_COMPRESSION_FIXED_RATE_EXPLICIT_EXT) != 0
                && image.chained(COMPRESSION, "compressionControlPlaneCount") != image.planes();
    }
}
