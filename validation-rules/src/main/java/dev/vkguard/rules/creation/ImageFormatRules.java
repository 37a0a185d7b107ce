package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_DISJOINT_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_UNDEFINED;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_COMPRESSION_FIXED_RATE_EXPLICIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_ALIAS_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_DISJOINT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.ImageCompressionControlEXT;
import org.jspecify.annotations.Nullable;

/** An image's format allows its size and flags. */
@Example(
        wrong = "info.format(VK_FORMAT_G8_B8R8_2PLANE_420_UNORM).extent().set(1279, 719, 1);",
        right = "info.format(VK_FORMAT_G8_B8R8_2PLANE_420_UNORM).extent().set(1280, 720, 1);")
final class ImageFormatRules {

    private ImageFormatRules() {}

    /** An image must have a format, unless it has an external one. */
    @Checks("01975")
    static void hasFormat(NewImage image, Check check) {
        if (image.info().format() == VK_FORMAT_UNDEFINED
                && !image.hasAndroidFormat()
                && !image.hasQnxFormat()
                && !image.hasOhosFormat()) {
            check.reject(image.view().formatField(), "an image must have a format, unless it has an external one");
        }
    }

    /** Only a compressed image can have the BLOCK_TEXEL_VIEW_COMPATIBLE flag. */
    @Checks("01572")
    static void blockViewsAreOfBlocks(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT)
                && image.formatIs(format -> !format.isCompressed())) {
            check.reject(
                    image.view().formatField(),
                    "only a compressed image can have the BLOCK_TEXEL_VIEW_COMPATIBLE flag");
        }
    }

    /** The BLOCK_TEXEL_VIEW_COMPATIBLE flag must come with MUTABLE_FORMAT. */
    @Checks("01573")
    static void blockViewsAreMutable(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT)
                && !image.hasFlag(VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT)) {
            check.reject(image.flagsField(), "the BLOCK_TEXEL_VIEW_COMPATIBLE flag must come with MUTABLE_FORMAT");
        }
    }

    /** Only an image with depth can have the SAMPLE_LOCATIONS_COMPATIBLE_DEPTH flag. */
    @Checks("01533")
    static void sampleLocationsAreOfDepth(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT)
                && image.formatIs(format -> (format.aspects() & Aspects.DEPTH) == 0)) {
            check.reject(
                    image.view().formatField(),
                    "only an image with depth can have the SAMPLE_LOCATIONS_COMPATIBLE_DEPTH flag");
        }
    }

    /** A Y'CbCr image must have one mip level. */
    @Checks("06410")
    static void ycbcrHasNoMips(NewImage image, Check check) {
        if (image.formatIs(check.device()::needsYcbcrConversion) && image.info().mipLevels() > 1) {
            check.reject(image.view().mipLevelsField(), "a Y'CbCr image must have one mip level");
        }
    }

    /** A Y'CbCr image must have one sample. */
    @Checks("06411")
    static void ycbcrHasOneSample(NewImage image, Check check) {
        if (image.formatIs(check.device()::needsYcbcrConversion) && image.isMultisampled()) {
            check.reject(image.view().samplesField(), "a Y'CbCr image must have one sample");
        }
    }

    /** A Y'CbCr image must be 2D. */
    @Checks("06412")
    static void ycbcrIs2D(NewImage image, Check check) {
        if (image.formatIs(check.device()::needsYcbcrConversion) && !image.is2D()) {
            check.reject(image.view().imageTypeField(), "a Y'CbCr image must be 2D");
        }
    }

    /** A disjoint image must have a format with the DISJOINT feature. */
    @Checks("02260")
    static void formatCanBeDisjoint(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_DISJOINT_BIT)
                && image.planes() > 1
                && image.lacksFormatFeature(VK_FORMAT_FEATURE_DISJOINT_BIT)) {
            check.reject(image.view().formatField(), "a disjoint image must have a format with the DISJOINT feature");
        }
    }

    /** A disjoint image must be multi-planar, or an alias of a plane. */
    @Checks("01577")
    static void disjointHasPlanes(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_DISJOINT_BIT)
                && !image.hasFlag(VK_IMAGE_CREATE_ALIAS_BIT)
                && image.formatIs(format -> !format.isMultiPlanar())) {
            check.reject(image.view().formatField(), "a disjoint image must be multi-planar, or an alias of a plane");
        }
    }

    /** A 4:2:2 or 4:2:0 image must have an even width. */
    @Checks("04712")
    static void chromaWidthIsWhole(NewImage image, Check check) {
        if (image.extent().width() % 2 != 0 && (isNamed(image, "_422_") || isNamed(image, "_420_"))) {
            check.reject(image.view().extent().widthField(), "a 4:2:2 or 4:2:0 image must have an even width");
        }
    }

    /** A 4:2:0 image must have an even height. */
    @Checks("04713")
    static void chromaHeightIsWhole(NewImage image, Check check) {
        if (image.extent().height() % 2 != 0 && isNamed(image, "_420_")) {
            check.reject(image.view().extent().heightField(), "a 4:2:0 image must have an even height");
        }
    }

    /** The width of a PVRTC1 image must be a power of two. */
    @Checks("09583")
    static void pvrtcWidth(NewImage image, Check check) {
        if (Long.bitCount(image.extent().width()) > 1 && isNamed(image, "_PVRTC1_")) {
            check.reject(image.view().extent().widthField(), "the width of a PVRTC1 image must be a power of two");
        }
    }

    /** The height of a PVRTC1 image must be a power of two. */
    @Checks("09584")
    static void pvrtcHeight(NewImage image, Check check) {
        if (Long.bitCount(image.extent().height()) > 1 && isNamed(image, "_PVRTC1_")) {
            check.reject(image.view().extent().heightField(), "the height of a PVRTC1 image must be a power of two");
        }
    }

    /** Before Vulkan 1.3, a two-plane 4:4:4 format needs ycbcr2plane444Formats. */
    @Checks("12279")
    static void twoPlane444IsEnabled(NewImage image, Check check) {
        if (isNamed(image, "_2PLANE_444_") && !check.device().capabilities().has("VK_VERSION_1_3")) {
            check.needs(
                    Feature.YCBCR_2_PLANE_444_FORMATS,
                    image.view().formatField(),
                    "before Vulkan 1.3, a two-plane 4:4:4 format");
        }
    }

    /** Explicit compression must give a rate for each plane. */
    @Checks("06743")
    static void eachPlaneHasARate(NewImage image, Check check) {
        Field count = wrongRateCount(image);
        if (image.planes() > 1 && count != null) {
            check.reject(count, image.format() + " has " + image.planes() + " planes");
        }
    }

    /** Explicit compression of a single plane must give one rate. */
    @Checks("06744")
    static void onePlaneHasOneRate(NewImage image, Check check) {
        Field count = wrongRateCount(image);
        if (image.planes() == 1 && count != null) {
            check.reject(count, "explicit compression of a single plane must give one rate");
        }
    }

    private static boolean isNamed(NewImage image, String part) {
        return image.formatIs(format -> format.toString().contains(part));
    }

    /** The number of explicit rates, if that is not the number of planes. */
    private static @Nullable Field wrongRateCount(NewImage image) {
        ImageCompressionControlEXT control = image.view().next(ImageCompressionControlEXT.TYPE);
        return control != null
                        && (control.flags() & VK_IMAGE_COMPRESSION_FIXED_RATE_EXPLICIT_EXT) != 0
                        && control.compressionControlPlaneCount() != image.planes()
                ? control.compressionControlPlaneCountField()
                : null;
    }
}
