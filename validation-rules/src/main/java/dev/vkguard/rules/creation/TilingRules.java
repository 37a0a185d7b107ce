package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_OPTIMAL;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.ExternalMemoryImageCreateInfo;
import dev.vkguard.core.view.ImageAlignmentControlCreateInfoMESA;
import dev.vkguard.core.view.ImageCompressionControlEXT;
import dev.vkguard.core.view.ImageDrmFormatModifierExplicitCreateInfoEXT;
import dev.vkguard.core.view.ImageDrmFormatModifierListCreateInfoEXT;
import dev.vkguard.core.view.ImageTilingControlCreateInfoEXT;

/** The structs that steer an image's tiling agree with it and with each other. */
@Example(
        wrong = "info.tiling(VK_IMAGE_TILING_OPTIMAL).pNext(modifierList);",
        right = "info.tiling(VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT).pNext(modifierList);")
final class TilingRules {

    private TilingRules() {}

    /** DRM modifier tiling must come with either a list of modifiers or an explicit one. */
    @Checks("02261")
    static void modifierIsGivenOnce(NewImage image, Check check) {
        if (image.hasTiling(VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT)
                && image.isChained(ImageDrmFormatModifierListCreateInfoEXT.TYPE)
                        == image.isChained(ImageDrmFormatModifierExplicitCreateInfoEXT.TYPE)) {
            check.reject(
                    image.view().tilingField(),
                    "DRM modifier tiling must come with either a list of modifiers or an explicit one");
        }
    }

    /** An image with DRM format modifiers must have VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT. */
    @Checks("02262")
    static void modifierHasItsTiling(NewImage image, Check check) {
        if (!image.hasTiling(VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT)
                && (image.isChained(ImageDrmFormatModifierListCreateInfoEXT.TYPE)
                        || image.isChained(ImageDrmFormatModifierExplicitCreateInfoEXT.TYPE))) {
            check.reject(
                    image.view().tilingField(),
                    "an image with DRM format modifiers must have VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT");
        }
    }

    /** An explicit modifier leaves no choice of compression. */
    @Checks("06746")
    static void modifierFixesCompression(NewImage image, Check check) {
        if (image.isChained(ImageDrmFormatModifierExplicitCreateInfoEXT.TYPE)
                && image.isChained(ImageCompressionControlEXT.TYPE)) {
            image.rejectLink(ImageCompressionControlEXT.TYPE, "an explicit modifier leaves no choice of compression");
        }
    }

    /** An explicit modifier leaves no choice of tiling. */
    @Checks("12480")
    static void modifierFixesTiling(NewImage image, Check check) {
        if (image.isChained(ImageDrmFormatModifierExplicitCreateInfoEXT.TYPE)
                && image.isChained(ImageTilingControlCreateInfoEXT.TYPE)) {
            image.rejectLink(ImageTilingControlCreateInfoEXT.TYPE, "an explicit modifier leaves no choice of tiling");
        }
    }

    /** An image with alignment control must have optimal tiling. */
    @Checks("09653")
    static void alignedImageIsOptimal(NewImage image, Check check) {
        if (image.isChained(ImageAlignmentControlCreateInfoMESA.TYPE) && !image.hasTiling(VK_IMAGE_TILING_OPTIMAL)) {
            check.reject(image.view().tilingField(), "an image with alignment control must have optimal tiling");
        }
    }

    /** An image in external memory has no alignment control. */
    @Checks("09654")
    static void alignedImageIsNotExternal(NewImage image, Check check) {
        if (image.isChained(ImageAlignmentControlCreateInfoMESA.TYPE)
                && image.isChained(ExternalMemoryImageCreateInfo.TYPE)) {
            image.rejectLink(
                    ImageAlignmentControlCreateInfoMESA.TYPE, "an image in external memory has no alignment control");
        }
    }
}
