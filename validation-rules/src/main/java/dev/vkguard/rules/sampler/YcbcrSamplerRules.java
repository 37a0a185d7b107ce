package dev.vkguard.rules.sampler;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_SAMPLED_IMAGE_YCBCR_CONVERSION_SEPARATE_RECONSTRUCTION_FILTER_BIT;
import static dev.vkguard.core.registry.Vk.VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.SamplerCreateInfo;
import dev.vkguard.core.view.SamplerYcbcrConversionInfo;

/** A sampler with a Y'CbCr conversion clamps, and filters as the conversion does. */
@Example(
        wrong = "info.pNext(conversionInfo).addressModeU(VK_SAMPLER_ADDRESS_MODE_REPEAT);",
        right = "info.pNext(conversionInfo).addressModeU(VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE);")
final class YcbcrSamplerRules {
    private static final String CONVERTING = "with a Y'CbCr conversion";

    private YcbcrSamplerRules() {}

    /** A sampler filters like its conversion's chromaFilter, unless the format has a separate reconstruction filter. */
    @Checks("01645")
    static void filtersAgree(SamplerCreateInfo info, Check check) {
        SamplerYcbcrConversionInfo link = info.next(SamplerYcbcrConversionInfo.TYPE);
        YcbcrConversion conversion = link == null ? null : check.find(link.conversionField(), YcbcrConversion.class);
        if (conversion == null) {
            return;
        }
        int chroma = conversion.info().chromaFilter();
        if ((info.minFilter() != chroma || info.magFilter() != chroma)
                && YcbcrConversion.lacks(
                        conversion.info(),
                        VK_FORMAT_FEATURE_SAMPLED_IMAGE_YCBCR_CONVERSION_SEPARATE_RECONSTRUCTION_FILTER_BIT,
                        check)) {
            String when = "like the conversion's chromaFilter, since its format has no separate reconstruction filter";
            check.mustBe(info.minFilterField(), chroma, when);
            check.mustBe(info.magFilterField(), chroma, when);
        }
    }

    /** A sampler with a conversion clamps to the edge, is not anisotropic, and has normalized coordinates. */
    @Checks("01646")
    static void isPlain(SamplerCreateInfo info, Check check) {
        if (converts(info)) {
            for (int axis = 0; axis < AddressModes.AXES; axis++) {
                check.mustBe(AddressModes.along(info, axis), VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE, CONVERTING);
            }
            check.mustBe(info.anisotropyEnableField(), 0, CONVERTING);
            check.mustBe(info.unnormalizedCoordinatesField(), 0, CONVERTING);
        }
    }

    /** A sampler with a conversion takes the weighted average. */
    @Checks("01647")
    static void averages(SamplerCreateInfo info, Check check) {
        if (converts(info)) {
            SamplerRules.requireAverage(info, CONVERTING, check);
        }
    }

    private static boolean converts(SamplerCreateInfo info) {
        SamplerYcbcrConversionInfo link = info.next(SamplerYcbcrConversionInfo.TYPE);
        return link != null && link.conversion() != 0;
    }
}
