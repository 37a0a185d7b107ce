package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_OPTIMAL;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** The structs that steer an image's tiling agree with it and with each other. */
@Example(
        wrong = "info.tiling(VK_IMAGE_TILING_OPTIMAL).pNext(modifierList);",
        right = "info.tiling(VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT).pNext(modifierList);")
final class TilingRules {

    private static final String ALIGNMENT = "VkImageAlignmentControlCreateInfoMESA";

    private TilingRules() {}

    /** DRM modifier tiling must come with either a list of modifiers or an explicit one. */
    @Checks("02261")
    static void modifierIsGivenOnce(NewImage image, Findings findings) {
        if (image.hasTiling(VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT)
                && image.isChained(NewImage.MODIFIER_LIST) == image.isChained(NewImage.EXPLICIT_MODIFIER)) {
            image.reject(
                    "tiling",
                    "DRM modifier tiling must come with either a list of modifiers or an explicit one",
                    findings);
        }
    }

    /** An image with DRM format modifiers must have VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT. */
    @Checks("02262")
    static void modifierHasItsTiling(NewImage image, Findings findings) {
        if (!image.hasTiling(VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT)
                && (image.isChained(NewImage.MODIFIER_LIST) || image.isChained(NewImage.EXPLICIT_MODIFIER))) {
            image.reject(
                    "tiling",
                    "an image with DRM format modifiers must have VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT",
                    findings);
        }
    }

    /** An explicit modifier leaves no choice of compression. */
    @Checks("06746")
    static void modifierFixesCompression(NewImage image, Findings findings) {
        if (image.isChained(NewImage.EXPLICIT_MODIFIER) && image.isChained("VkImageCompressionControlEXT")) {
            image.reject(
                    "VkImageCompressionControlEXT", "an explicit modifier leaves no choice of compression", findings);
        }
    }

    /** An explicit modifier leaves no choice of tiling. */
    @Checks("12480")
    static void modifierFixesTiling(NewImage image, Findings findings) {
        if (image.isChained(NewImage.EXPLICIT_MODIFIER) && image.isChained("VkImageTilingControlCreateInfoEXT")) {
            image.reject(
                    "VkImageTilingControlCreateInfoEXT", "an explicit modifier leaves no choice of tiling", findings);
        }
    }

    /** An image with alignment control must have optimal tiling. */
    @Checks("09653")
    static void alignedImageIsOptimal(NewImage image, Findings findings) {
        if (image.isChained(ALIGNMENT) && !image.hasTiling(VK_IMAGE_TILING_OPTIMAL)) {
            image.reject("tiling", "an image with alignment control must have optimal tiling", findings);
        }
    }

    /** An image in external memory has no alignment control. */
    @Checks("09654")
    static void alignedImageIsNotExternal(NewImage image, Findings findings) {
        if (image.isChained(ALIGNMENT) && image.isChained(NewImage.EXTERNAL)) {
            image.reject(ALIGNMENT, "an image in external memory has no alignment control", findings);
        }
    }
}
