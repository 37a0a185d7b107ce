package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_HOST_IMAGE_TRANSFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_LINEAR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_HOST_TRANSFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_INVOCATION_MASK_BIT_HUAWEI;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_STORAGE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_TENSOR_ALIASING_BIT_ARM;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_TILE_MEMORY_BIT_QCOM;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.ImageStencilUsage2CreateInfoKHR;
import dev.vkguard.core.view.ImageStencilUsageCreateInfo;

/** An image is of the kind that its usages need. */
@Example(
        wrong =
                "info.usage(VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT | VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_SAMPLED_BIT);",
        right = "info.usage(VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT | VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT);")
final class NewImageUsageRules {

    private NewImageUsageRules() {}

    /** A transient image must be used as nothing but an attachment. */
    @Checks("00963")
    static void transientIsOnlyAttachment(NewImage image, Check check) {
        if (image.hasUsage(VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT)
                && image.hasUsage(~(NewImage.ATTACHMENTS | VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT))) {
            check.reject(image.usageField(), "a transient image must be used as nothing but an attachment");
        }
    }

    /** A transient image must be a color, depth/stencil or input attachment. */
    @Checks("00966")
    static void transientIsAttachment(NewImage image, Check check) {
        if (image.hasUsage(VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT) && !image.hasUsage(NewImage.ATTACHMENTS)) {
            check.reject(image.usageField(), "a transient image must be a color, depth/stencil or input attachment");
        }
    }

    /** A multisampled storage image needs shaderStorageImageMultisample. */
    @Checks("00968")
    static void multisampledStorageIsEnabled(NewImage image, Check check) {
        if (image.hasUsage(VK_IMAGE_USAGE_STORAGE_BIT) && image.isMultisampled()) {
            check.needs(
                    Feature.SHADER_STORAGE_IMAGE_MULTISAMPLE,
                    image.view().samplesField(),
                    "a multisampled storage image");
        }
    }

    /** A fragment density map must be 2D. */
    @Checks("02557")
    static void densityMapIs2D(NewImage image, Check check) {
        if (image.hasUsage(VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT) && !image.is2D()) {
            check.reject(image.view().imageTypeField(), "a fragment density map must be 2D");
        }
    }

    /** A fragment density map must have one sample. */
    @Checks("02558")
    static void densityMapHasOneSample(NewImage image, Check check) {
        if (image.hasUsage(VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT) && image.isMultisampled()) {
            check.reject(image.view().samplesField(), "a fragment density map must have one sample");
        }
    }

    /** A shading rate attachment must be 2D. */
    @Checks("02082")
    static void shadingRateIs2D(NewImage image, Check check) {
        if (image.hasUsage(VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR) && !image.is2D()) {
            check.reject(image.view().imageTypeField(), "a shading rate attachment must be 2D");
        }
    }

    /** A shading rate attachment must have one sample. */
    @Checks("02083")
    static void shadingRateHasOneSample(NewImage image, Check check) {
        if (image.hasUsage(VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR) && image.isMultisampled()) {
            check.reject(image.view().samplesField(), "a shading rate attachment must have one sample");
        }
    }

    /** With shadingRateImage, a shading rate image must have optimal tiling. */
    @Checks("07727")
    static void shadingRateImageIsOptimal(NewImage image, Check check) {
        if (image.hasUsage(VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR)
                && check.device().has(Feature.SHADING_RATE_IMAGE)
                && !image.hasTiling(VK_IMAGE_TILING_OPTIMAL)) {
            check.reject(
                    image.view().tilingField(), "with shadingRateImage, a shading rate image must have optimal tiling");
        }
    }

    /** An invocation mask must be linear. */
    @Checks("04992")
    static void invocationMaskIsLinear(NewImage image, Check check) {
        if (image.hasUsage(VK_IMAGE_USAGE_INVOCATION_MASK_BIT_HUAWEI) && !image.hasTiling(VK_IMAGE_TILING_LINEAR)) {
            check.reject(image.view().tilingField(), "an invocation mask must be linear");
        }
    }

    /** An image that aliases a tensor cannot be linear. */
    @Checks("09711")
    static void tensorAliasIsNotLinear(NewImage image, Check check) {
        if (image.hasUsage(VK_IMAGE_USAGE_TENSOR_ALIASING_BIT_ARM) && image.hasTiling(VK_IMAGE_TILING_LINEAR)) {
            check.reject(image.view().tilingField(), "an image that aliases a tensor cannot be linear");
        }
    }

    /** Copying on the host needs hostImageCopy. */
    @Checks("10245")
    static void hostCopiesAreEnabled(NewImage image, Check check) {
        if (image.hasUsage(VK_IMAGE_USAGE_HOST_TRANSFER_BIT)) {
            check.needs(Feature.HOST_IMAGE_COPY, image.usageField(), "copying on the host");
        }
    }

    /** An image that the host copies must have a format with the HOST_IMAGE_TRANSFER feature. */
    @Checks("09048")
    static void formatHasHostCopies(NewImage image, Check check) {
        if (image.hasUsage(VK_IMAGE_USAGE_HOST_TRANSFER_BIT)
                && image.lacksFormatFeature(VK_FORMAT_FEATURE_2_HOST_IMAGE_TRANSFER_BIT)) {
            check.reject(
                    image.view().formatField(),
                    "an image that the host copies must have a format with the HOST_IMAGE_TRANSFER feature");
        }
    }

    /** An image in tile memory needs tileMemoryHeap. */
    @Checks("10766")
    static void tileMemoryIsEnabled(NewImage image, Check check) {
        if (image.hasUsage(VK_IMAGE_USAGE_TILE_MEMORY_BIT_QCOM)) {
            check.needs(Feature.TILE_MEMORY_HEAP, image.usageField(), "an image in tile memory");
        }
    }

    /** The stencil aspect of a depth/stencil attachment must be one too. */
    @Checks("02795")
    static void stencilIsAttachmentToo(NewImage image, Check check) {
        if (image.hasUsage(VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT)
                && image.hasStencilUsage()
                && !image.hasStencilUsage(VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT)) {
            check.reject(image.stencilUsageField(), "the stencil aspect of a depth/stencil attachment must be one too");
        }
    }

    /** The stencil aspect can be a depth/stencil attachment only if the image is one. */
    @Checks("02796")
    static void stencilIsNoAttachmentAlone(NewImage image, Check check) {
        if (!image.hasUsage(VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT)
                && image.hasStencilUsage(VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT)) {
            check.reject(
                    image.stencilUsageField(),
                    "the stencil aspect can be a depth/stencil attachment only if the image is one");
        }
    }

    /** The stencil aspect of a transient image must be transient too. */
    @Checks("02797")
    static void stencilIsTransientToo(NewImage image, Check check) {
        if (image.hasUsage(VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT)
                && image.hasStencilUsage()
                && !image.hasStencilUsage(VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT)) {
            check.reject(image.stencilUsageField(), "the stencil aspect of a transient image must be transient too");
        }
    }

    /** The stencil aspect can be transient only if the image is. */
    @Checks("02798")
    static void stencilIsNotTransientAlone(NewImage image, Check check) {
        if (!image.hasUsage(VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT)
                && image.hasStencilUsage(VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT)) {
            check.reject(image.stencilUsageField(), "the stencil aspect can be transient only if the image is");
        }
    }

    /** A multisampled stencil storage image needs shaderStorageImageMultisample. */
    @Checks("02538")
    static void multisampledStencilStorageIsEnabled(NewImage image, Check check) {
        if (image.hasStencilUsage(VK_IMAGE_USAGE_STORAGE_BIT) && image.isMultisampled()) {
            check.needs(
                    Feature.SHADER_STORAGE_IMAGE_MULTISAMPLE,
                    image.view().samplesField(),
                    "a multisampled stencil storage image");
        }
    }

    /** The stencil usage must be given in only one of its two structs. */
    @Checks("12442")
    static void hasOneStencilUsage(NewImage image, Check check) {
        if (image.isChained(ImageStencilUsageCreateInfo.TYPE)
                && image.isChained(ImageStencilUsage2CreateInfoKHR.TYPE)) {
            image.rejectLink(
                    ImageStencilUsage2CreateInfoKHR.TYPE,
                    "the stencil usage must be given in only one of its two structs");
        }
    }
}
