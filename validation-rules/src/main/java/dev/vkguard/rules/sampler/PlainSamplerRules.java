package dev.vkguard.rules.sampler;

import static dev.vkguard.core.registry.Vk.VK_BORDER_COLOR_FLOAT_TRANSPARENT_BLACK;
import static dev.vkguard.core.registry.Vk.VK_FILTER_NEAREST;
import static dev.vkguard.core.registry.Vk.VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER;
import static dev.vkguard.core.registry.Vk.VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;
import static dev.vkguard.core.registry.Vk.VK_SAMPLER_CREATE_IMAGE_PROCESSING_BIT_QCOM;
import static dev.vkguard.core.registry.Vk.VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_SAMPLER_MIPMAP_MODE_NEAREST;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.SamplerCreateInfo;

/** A sampler for texel coordinates, subsampled images or image processing does nothing elaborate. */
@Example(
        wrong = "info.unnormalizedCoordinates(true).maxLod(VK_LOD_CLAMP_NONE);",
        right = "info.unnormalizedCoordinates(true).maxLod(0);")
final class PlainSamplerRules {
    private static final String UNNORMALIZED = "with unnormalized coordinates";
    private static final String SUBSAMPLED = "for a subsampled image";
    private static final String PROCESSING = "for image processing";

    private PlainSamplerRules() {}

    /** A sampler with unnormalized coordinates minifies and magnifies with the same filter. */
    @Checks("01072")
    static void unnormalizedHasOneFilter(SamplerCreateInfo info, Check check) {
        if (info.unnormalizedCoordinates()) {
            check.mustBe(info.minFilterField(), info.magFilterField().bits(), "like magFilter " + UNNORMALIZED);
        }
    }

    /** A sampler with unnormalized coordinates takes the nearest mip level. */
    @Checks("01073")
    static void unnormalizedPicksOneLevel(SamplerCreateInfo info, Check check) {
        if (info.unnormalizedCoordinates()) {
            check.mustBe(info.mipmapModeField(), VK_SAMPLER_MIPMAP_MODE_NEAREST, UNNORMALIZED);
        }
    }

    /** A sampler with unnormalized coordinates has a minLod and a maxLod of 0. */
    @Checks("01074")
    static void unnormalizedHasNoLodRange(SamplerCreateInfo info, Check check) {
        if (info.unnormalizedCoordinates()) {
            requireLevelZero(info, UNNORMALIZED, check);
        }
    }

    /** A sampler with unnormalized coordinates clamps U and V to the edge or to the border. */
    @Checks("01075")
    static void unnormalizedClamps(SamplerCreateInfo info, Check check) {
        if (info.unnormalizedCoordinates()) {
            requireClamp(info, UNNORMALIZED, check);
        }
    }

    /** A sampler with unnormalized coordinates is not anisotropic. */
    @Checks("01076")
    static void unnormalizedIsNotAnisotropic(SamplerCreateInfo info, Check check) {
        if (info.unnormalizedCoordinates()) {
            check.mustBe(info.anisotropyEnableField(), 0, UNNORMALIZED);
        }
    }

    /** A sampler with unnormalized coordinates does not compare. */
    @Checks("01077")
    static void unnormalizedDoesNotCompare(SamplerCreateInfo info, Check check) {
        if (info.unnormalizedCoordinates()) {
            check.mustBe(info.compareEnableField(), 0, UNNORMALIZED);
        }
    }

    /** A sampler for subsampled images minifies and magnifies with the same filter. */
    @Checks("02574")
    static void subsampledHasOneFilter(SamplerCreateInfo info, Check check) {
        if (isSubsampled(info)) {
            check.mustBe(info.minFilterField(), info.magFilterField().bits(), "like magFilter " + SUBSAMPLED);
        }
    }

    /** A sampler for subsampled images takes the nearest mip level. */
    @Checks("02575")
    static void subsampledPicksOneLevel(SamplerCreateInfo info, Check check) {
        if (isSubsampled(info)) {
            check.mustBe(info.mipmapModeField(), VK_SAMPLER_MIPMAP_MODE_NEAREST, SUBSAMPLED);
        }
    }

    /** A sampler for subsampled images has a minLod and a maxLod of 0. */
    @Checks("02576")
    static void subsampledHasNoLodRange(SamplerCreateInfo info, Check check) {
        if (isSubsampled(info)) {
            requireLevelZero(info, SUBSAMPLED, check);
        }
    }

    /** A sampler for subsampled images clamps U and V to the edge or to the border. */
    @Checks("02577")
    static void subsampledClamps(SamplerCreateInfo info, Check check) {
        if (isSubsampled(info)) {
            requireClamp(info, SUBSAMPLED, check);
        }
    }

    /** A sampler for subsampled images is not anisotropic. */
    @Checks("02578")
    static void subsampledIsNotAnisotropic(SamplerCreateInfo info, Check check) {
        if (isSubsampled(info)) {
            check.mustBe(info.anisotropyEnableField(), 0, SUBSAMPLED);
        }
    }

    /** A sampler for subsampled images does not compare. */
    @Checks("02579")
    static void subsampledDoesNotCompare(SamplerCreateInfo info, Check check) {
        if (isSubsampled(info)) {
            check.mustBe(info.compareEnableField(), 0, SUBSAMPLED);
        }
    }

    /** A sampler for subsampled images has normalized coordinates. */
    @Checks("02580")
    static void subsampledIsNormalized(SamplerCreateInfo info, Check check) {
        if (isSubsampled(info)) {
            check.mustBe(info.unnormalizedCoordinatesField(), 0, SUBSAMPLED);
        }
    }

    /** A sampler for image processing takes the nearest texel. */
    @Checks("06964")
    static void processingDoesNotFilter(SamplerCreateInfo info, Check check) {
        if (isForProcessing(info)) {
            check.mustBe(info.magFilterField(), VK_FILTER_NEAREST, PROCESSING);
            check.mustBe(info.minFilterField(), VK_FILTER_NEAREST, PROCESSING);
        }
    }

    /** A sampler for image processing takes the nearest mip level. */
    @Checks("06965")
    static void processingPicksOneLevel(SamplerCreateInfo info, Check check) {
        if (isForProcessing(info)) {
            check.mustBe(info.mipmapModeField(), VK_SAMPLER_MIPMAP_MODE_NEAREST, PROCESSING);
        }
    }

    /** A sampler for image processing has a minLod and a maxLod of 0. */
    @Checks("06966")
    static void processingHasNoLodRange(SamplerCreateInfo info, Check check) {
        if (isForProcessing(info)) {
            requireLevelZero(info, PROCESSING, check);
        }
    }

    /** A sampler for image processing clamps U and V to the edge or to the border. */
    @Checks("06967")
    static void processingClamps(SamplerCreateInfo info, Check check) {
        if (isForProcessing(info)) {
            requireClamp(info, PROCESSING, check);
        }
    }

    /** A sampler for image processing is not anisotropic. */
    @Checks("06969")
    static void processingIsNotAnisotropic(SamplerCreateInfo info, Check check) {
        if (isForProcessing(info)) {
            check.mustBe(info.anisotropyEnableField(), 0, PROCESSING);
        }
    }

    /** A sampler for image processing does not compare. */
    @Checks("06970")
    static void processingDoesNotCompare(SamplerCreateInfo info, Check check) {
        if (isForProcessing(info)) {
            check.mustBe(info.compareEnableField(), 0, PROCESSING);
        }
    }

    /** A sampler for image processing has a transparent black border, if it reads one. */
    @Checks("06968")
    static void processingBorderIsClear(SamplerCreateInfo info, Check check) {
        if (isForProcessing(info) && AddressModes.usesBorder(info, 2)) {
            check.mustBe(info.borderColorField(), VK_BORDER_COLOR_FLOAT_TRANSPARENT_BLACK, PROCESSING);
        }
    }

    private static boolean isSubsampled(SamplerCreateInfo info) {
        return (info.flags() & VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT) != 0;
    }

    private static boolean isForProcessing(SamplerCreateInfo info) {
        return (info.flags() & VK_SAMPLER_CREATE_IMAGE_PROCESSING_BIT_QCOM) != 0;
    }

    private static void requireLevelZero(SamplerCreateInfo info, String when, Check check) {
        if (info.minLod() != 0 || info.maxLod() != 0) {
            check.reject(
                    info.minLod() != 0 ? info.minLodField() : info.maxLodField(),
                    "minLod and maxLod must be 0 " + when);
        }
    }

    private static void requireClamp(SamplerCreateInfo info, String when, Check check) {
        for (int axis = 0; axis < 2; axis++) {
            Field mode = AddressModes.along(info, axis);
            if (mode.i32() != VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE
                    && mode.i32() != VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER) {
                check.reject(mode, "it must clamp to the edge or to the border " + when);
            }
        }
    }
}
