package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_PREINITIALIZED;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_LINEAR;

import dev.vkguard.api.Severity;
import dev.vkguard.core.check.Check;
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
    static void hasWidth(NewImage image, Check check) {
        if (image.extent().width() == 0) {
            check.reject(image.view().extent().widthField(), "an image must be at least one texel wide");
        }
    }

    /** An image must be at least one texel high. */
    @Checks("00945")
    static void hasHeight(NewImage image, Check check) {
        if (image.extent().height() == 0) {
            check.reject(image.view().extent().heightField(), "an image must be at least one texel high");
        }
    }

    /** An image must be at least one texel deep. */
    @Checks("00946")
    static void hasDepth(NewImage image, Check check) {
        if (image.extent().depth() == 0) {
            check.reject(image.view().extent().depthField(), "an image must be at least one texel deep")
                    .hint("use 1 for a 1D or 2D image");
        }
    }

    /** An image must have at least one mip level. */
    @Checks("00947")
    static void hasLevels(NewImage image, Check check) {
        if (image.info().mipLevels() == 0) {
            check.reject(image.view().mipLevelsField(), "an image must have at least one mip level")
                    .hint("use 1 for an image without mips");
        }
    }

    /** An image must have at least one layer. */
    @Checks("00948")
    static void hasLayers(NewImage image, Check check) {
        if (image.info().arrayLayers() == 0) {
            check.reject(image.view().arrayLayersField(), "an image must have at least one layer")
                    .hint("use 1 for an image that is no array");
        }
    }

    /** A 1D image must have a height and a depth of 1. */
    @Checks("00956")
    static void lineIsThin(NewImage image, Check check) {
        if (image.info().is1D()
                && (image.extent().height() != 1 || image.extent().depth() != 1)) {
            image.rejectExtent("a 1D image must have a height and a depth of 1");
        }
    }

    /** A 2D image must have a depth of 1. */
    @Checks("00957")
    static void planeIsFlat(NewImage image, Check check) {
        if (image.is2D() && image.extent().depth() != 1) {
            check.reject(image.view().extent().depthField(), "a 2D image must have a depth of 1");
        }
    }

    /** A 3D image must have one layer. */
    @Checks("00961")
    static void volumeIsNoArray(NewImage image, Check check) {
        if (image.info().is3D() && image.info().arrayLayers() != 1) {
            check.reject(image.view().arrayLayersField(), "a 3D image must have one layer");
        }
    }

    /** An image has no more mip levels than a complete chain. */
    @Checks("00958")
    static void levelsFitExtent(NewImage image, Check check) {
        if (image.fullMipChain() > 0 && image.info().mipLevels() > image.fullMipChain()) {
            check.reject(
                    image.view().mipLevelsField(),
                    "a complete mip chain of " + image.extent() + " has " + image.fullMipChain());
        }
    }

    /** A multisampled image must be 2D, no cube and not linear, and have one mip level. */
    @Checks("02257")
    static void multisampledIsPlain(NewImage image, Check check) {
        if (image.isMultisampled()
                && (!image.is2D()
                        || image.hasFlag(VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT)
                        || image.info().mipLevels() != 1
                        || image.mayBeLinear())) {
            check.reject(
                    image.view().samplesField(),
                    "a multisampled image must be 2D, no cube and not linear, and have one mip level");
        }
    }

    /** A new image must be UNDEFINED, PREINITIALIZED or ZERO_INITIALIZED. */
    @Checks("00993")
    static void startsWithoutLayout(NewImage image, Check check) {
        if (!Layouts.isInitial(image.info().initialLayout())) {
            check.reject(
                            image.view().initialLayoutField(),
                            "a new image must be UNDEFINED, PREINITIALIZED or ZERO_INITIALIZED")
                    .hint("create it in VK_IMAGE_LAYOUT_UNDEFINED, and transition it with a barrier");
        }
    }

    /**
     * A preinitialized image must be linear. Vulkan 1.3 and earlier did not ask for that, so on such a device it is a
     * warning.
     */
    @Checks("12478")
    static void preinitializedIsLinear(NewImage image, Check check) {
        if (image.info().initialLayout() == VK_IMAGE_LAYOUT_PREINITIALIZED
                && !image.hasTiling(VK_IMAGE_TILING_LINEAR)) {
            check.reject(image.view().tilingField(), "a preinitialized image must be linear")
                    .severity(check.device().capabilities().has("VK_VERSION_1_4") ? Severity.ERROR : Severity.WARNING)
                    .hint("create it in VK_IMAGE_LAYOUT_UNDEFINED");
        }
    }

    /** An image that starts as zeros needs zeroInitializeDeviceMemory. */
    @Checks("10765")
    static void zeroingIsEnabled(NewImage image, Check check) {
        if (image.info().initialLayout() == VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT) {
            check.needs(
                    Feature.ZERO_INITIALIZE_DEVICE_MEMORY,
                    image.view().initialLayoutField(),
                    "an image that starts as zeros");
        }
    }

    /** On a portability device, a multisampled array needs multisampleArrayImage. */
    @Checks("04460")
    static void portableMultisampling(NewImage image, Check check) {
        if (image.isMultisampled()
                && image.info().arrayLayers() > 1
                && check.device().capabilities().has("VK_KHR_portability_subset")) {
            check.needs(
                    Feature.MULTISAMPLE_ARRAY_IMAGE,
                    image.view().arrayLayersField(),
                    "on a portability device, a multisampled array");
        }
    }
}
