package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_PREINITIALIZED;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_LINEAR;

import dev.vkguard.api.Severity;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.resource.Layouts;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** An image's extent, mip levels, layers and samples fit its type and each other. */
@Example(
        wrong = "info.imageType(VK_IMAGE_TYPE_2D).extent().width(256).height(256);",
        right = "info.imageType(VK_IMAGE_TYPE_2D).extent().width(256).height(256).depth(1);")
final class ImageShapeRules {

    private ImageShapeRules() {}

    /** An image must be at least one texel wide. */
    @Checks("00944")
    static void hasWidth(NewImage image, Findings findings) {
        if (image.extent().width() == 0) {
            image.reject("extent.width", "an image must be at least one texel wide", findings);
        }
    }

    /** An image must be at least one texel high. */
    @Checks("00945")
    static void hasHeight(NewImage image, Findings findings) {
        if (image.extent().height() == 0) {
            image.reject("extent.height", "an image must be at least one texel high", findings);
        }
    }

    /** An image must be at least one texel deep. */
    @Checks("00946")
    static void hasDepth(NewImage image, Findings findings) {
        if (image.extent().depth() == 0) {
            image.reject("extent.depth", "an image must be at least one texel deep", findings)
                    .hint("use 1 for a 1D or 2D image");
        }
    }

    /** An image must have at least one mip level. */
    @Checks("00947")
    static void hasLevels(NewImage image, Findings findings) {
        if (image.info().mipLevels() == 0) {
            image.reject("mipLevels", "an image must have at least one mip level", findings)
                    .hint("use 1 for an image without mips");
        }
    }

    /** An image must have at least one layer. */
    @Checks("00948")
    static void hasLayers(NewImage image, Findings findings) {
        if (image.info().arrayLayers() == 0) {
            image.reject("arrayLayers", "an image must have at least one layer", findings)
                    .hint("use 1 for an image that is no array");
        }
    }

    /** A 1D image must have a height and a depth of 1. */
    @Checks("00956")
    static void lineIsThin(NewImage image, Findings findings) {
        if (image.info().is1D()
                && (image.extent().height() != 1 || image.extent().depth() != 1)) {
            image.reject("extent", "a 1D image must have a height and a depth of 1", findings);
        }
    }

    /** A 2D image must have a depth of 1. */
    @Checks("00957")
    static void planeIsFlat(NewImage image, Findings findings) {
        if (image.is2D() && image.extent().depth() != 1) {
            image.reject("extent.depth", "a 2D image must have a depth of 1", findings);
        }
    }

    /** A 3D image must have one layer. */
    @Checks("00961")
    static void volumeIsNoArray(NewImage image, Findings findings) {
        if (image.info().is3D() && image.info().arrayLayers() != 1) {
            image.reject("arrayLayers", "a 3D image must have one layer", findings);
        }
    }

    /** An image has no more mip levels than a complete chain. */
    @Checks("00958")
    static void levelsFitExtent(NewImage image, Findings findings) {
        if (image.fullMipChain() > 0 && image.info().mipLevels() > image.fullMipChain()) {
            image.reject(
                    "mipLevels",
                    "a complete mip chain of " + image.extent() + " has " + image.fullMipChain(),
                    findings);
        }
    }

    /** A multisampled image must be 2D, no cube and not linear, and have one mip level. */
    @Checks("02257")
    static void multisampledIsPlain(NewImage image, Findings findings) {
        if (image.isMultisampled()
                && (!image.is2D()
                        || image.hasFlag(VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT)
                        || image.info().mipLevels() != 1
                        || image.mayBeLinear())) {
            image.reject(
                    "samples",
                    "a multisampled image must be 2D, no cube and not linear, and have one mip level",
                    findings);
        }
    }

    /** A new image must be UNDEFINED, PREINITIALIZED or ZERO_INITIALIZED. */
    @Checks("00993")
    static void startsWithoutLayout(NewImage image, Findings findings) {
        if (!Layouts.isInitial(image.info().initialLayout())) {
            image.reject("initialLayout", "a new image must be UNDEFINED, PREINITIALIZED or ZERO_INITIALIZED", findings)
                    .hint("create it in VK_IMAGE_LAYOUT_UNDEFINED, and transition it with a barrier");
        }
    }

    /**
     * A preinitialized image must be linear. Vulkan 1.3 and earlier did not ask for that, so on such a device it is a
     * warning.
     */
    @Checks("12478")
    static void preinitializedIsLinear(NewImage image, Findings findings) {
        if (image.info().initialLayout() == VK_IMAGE_LAYOUT_PREINITIALIZED
                && !image.hasTiling(VK_IMAGE_TILING_LINEAR)) {
            image.reject("tiling", "a preinitialized image must be linear", findings)
                    .severity(image.device().capabilities().has("VK_VERSION_1_4") ? Severity.ERROR : Severity.WARNING)
                    .hint("create it in VK_IMAGE_LAYOUT_UNDEFINED");
        }
    }

    /** An image that starts as zeros needs zeroInitializeDeviceMemory. */
    @Checks("10765")
    static void zeroingIsEnabled(NewImage image, Findings findings) {
        if (image.info().initialLayout() == VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT) {
            image.requireFeature(
                    Feature.ZERO_INITIALIZE_DEVICE_MEMORY, "initialLayout", "an image that starts as zeros", findings);
        }
    }

    /** On a portability device, a multisampled array needs multisampleArrayImage. */
    @Checks("04460")
    static void portableMultisampling(NewImage image, Findings findings) {
        if (image.isMultisampled()
                && image.info().arrayLayers() > 1
                && image.device().capabilities().has("VK_KHR_portability_subset")) {
            image.requireFeature(
                    Feature.MULTISAMPLE_ARRAY_IMAGE,
                    "arrayLayers",
                    "on a portability device, a multisampled array",
                    findings);
        }
    }
}
