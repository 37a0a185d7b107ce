package dev.vkguard.rules.sampler;

import static dev.vkguard.core.registry.Vk.VK_CHROMA_LOCATION_COSITED_EVEN;
import static dev.vkguard.core.registry.Vk.VK_CHROMA_LOCATION_MIDPOINT;
import static dev.vkguard.core.registry.Vk.VK_FILTER_LINEAR;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_COSITED_CHROMA_SAMPLES_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_MIDPOINT_CHROMA_SAMPLES_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_SAMPLED_IMAGE_YCBCR_CONVERSION_CHROMA_RECONSTRUCTION_EXPLICIT_FORCEABLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_SAMPLED_IMAGE_YCBCR_CONVERSION_LINEAR_FILTER_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_UNDEFINED;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.CreateSamplerYcbcrConversionArgs;
import dev.vkguard.core.view.SamplerYcbcrConversionCreateInfo;
import dev.vkguard.core.view.SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM;

/** A Y'CbCr conversion asks only for what its format has. */
@Example(
        wrong = "info.chromaFilter(VK_FILTER_LINEAR); // Without asking for the format's features.",
        right = "info.chromaFilter(hasLinearFilter ? VK_FILTER_LINEAR : VK_FILTER_NEAREST);")
final class ConversionRules {
    private ConversionRules() {}

    /** Conversions need samplerYcbcrConversion. */
    @Checks("01648")
    static void isEnabled(CreateSamplerYcbcrConversionArgs args, Check check) {
        check.needs(Feature.SAMPLER_YCBCR_CONVERSION);
    }

    /** A conversion of an external format has no format of Vulkan's. */
    @Checks("01904")
    static void externalFormatIsAlone(SamplerYcbcrConversionCreateInfo info, Check check) {
        if (YcbcrConversion.isExternal(info)) {
            check.mustBe(info.formatField(), VK_FORMAT_UNDEFINED, "with an external format");
        }
    }

    /** A conversion's format is UNORM, unless it is external. */
    @Checks("04061")
    static void formatIsUnorm(SamplerYcbcrConversionCreateInfo info, Check check) {
        Format format = Format.of(info.format());
        boolean other = format == null
                ? info.format() == VK_FORMAT_UNDEFINED
                : !format.numeric().equals("UNORM");
        if (other && !YcbcrConversion.isExternal(info)) {
            check.reject(info.formatField(), "a conversion needs a UNORM format");
        }
    }

    /** A conversion's format has midpoint or cosited chroma samples. */
    @Checks("01650")
    static void formatHasChroma(SamplerYcbcrConversionCreateInfo info, Check check) {
        if (YcbcrConversion.lacks(
                info,
                VK_FORMAT_FEATURE_MIDPOINT_CHROMA_SAMPLES_BIT | VK_FORMAT_FEATURE_COSITED_CHROMA_SAMPLES_BIT,
                check)) {
            check.reject(info.formatField(), "on this device that has neither midpoint nor cosited chroma samples");
        }
    }

    /** Downsampled chroma is cosited only if the format has that feature. */
    @Checks("01651")
    static void cositedIsSupported(SamplerYcbcrConversionCreateInfo info, Check check) {
        requireLocation(info, VK_CHROMA_LOCATION_COSITED_EVEN, VK_FORMAT_FEATURE_COSITED_CHROMA_SAMPLES_BIT, check);
    }

    /** Downsampled chroma is at the midpoint only if the format has that feature. */
    @Checks("01652")
    static void midpointIsSupported(SamplerYcbcrConversionCreateInfo info, Check check) {
        requireLocation(info, VK_CHROMA_LOCATION_MIDPOINT, VK_FORMAT_FEATURE_MIDPOINT_CHROMA_SAMPLES_BIT, check);
    }

    /** Explicit reconstruction is forced only if the format allows that. */
    @Checks("01656")
    static void forcingIsSupported(SamplerYcbcrConversionCreateInfo info, Check check) {
        if (info.forceExplicitReconstruction()) {
            requireFeature(
                    info,
                    info.forceExplicitReconstructionField(),
                    VK_FORMAT_FEATURE_SAMPLED_IMAGE_YCBCR_CONVERSION_CHROMA_RECONSTRUCTION_EXPLICIT_FORCEABLE_BIT,
                    check);
        }
    }

    /** Chroma is filtered linearly only if the format allows that. */
    @Checks("01657")
    static void linearIsSupported(SamplerYcbcrConversionCreateInfo info, Check check) {
        if (info.chromaFilter() == VK_FILTER_LINEAR) {
            requireFeature(
                    info,
                    info.chromaFilterField(),
                    VK_FORMAT_FEATURE_SAMPLED_IMAGE_YCBCR_CONVERSION_LINEAR_FILTER_BIT,
                    check);
        }
    }

    /** Degamma of luma needs ycbcrDegamma. */
    @Checks("09207")
    static void lumaDegammaIsEnabled(SamplerYcbcrConversionCreateInfo info, Check check) {
        SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM degamma =
                info.next(SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM.TYPE);
        if (degamma != null && degamma.enableYDegamma()) {
            check.needs(Feature.YCBCR_DEGAMMA, degamma.enableYDegammaField());
        }
    }

    /** Degamma of chroma needs ycbcrDegamma. */
    @Checks("09208")
    static void chromaDegammaIsEnabled(SamplerYcbcrConversionCreateInfo info, Check check) {
        SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM degamma =
                info.next(SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM.TYPE);
        if (degamma != null && degamma.enableCbCrDegamma()) {
            check.needs(Feature.YCBCR_DEGAMMA, degamma.enableCbCrDegammaField());
        }
    }

    /** Degamma is for formats with 8 bits each of R, G and B. */
    @Checks("09209")
    static void degammaIsOfBytes(SamplerYcbcrConversionCreateInfo info, Check check) {
        Format format = info.next(SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM.TYPE) == null
                ? null
                : Format.of(info.format());
        if (format != null
                && !"RGB".chars().allMatch(name -> ConversionSwizzleRules.bitsOf(format, (char) name) == Byte.SIZE)) {
            check.reject(info.formatField(), "degamma needs 8 bits each of R, G and B");
        }
    }

    private static void requireLocation(
            SamplerYcbcrConversionCreateInfo info, int location, long feature, Check check) {
        if (info.xChromaOffset() == location && ConversionSwizzleRules.isDownsampled(info)) {
            requireFeature(info, info.xChromaOffsetField(), feature, check);
        }
        if (info.yChromaOffset() == location && ConversionSwizzleRules.hasSuffix(info, "_420_")) {
            requireFeature(info, info.yChromaOffsetField(), feature, check);
        }
    }

    private static void requireFeature(SamplerYcbcrConversionCreateInfo info, Field field, long feature, Check check) {
        if (YcbcrConversion.lacks(info, feature, check)) {
            check.reject(
                            field,
                            "on this device " + info.formatField().valueText() + " lacks "
                                    + Names.formatFeatures(feature))
                    .hint("ask vkGetPhysicalDeviceFormatProperties first");
        }
    }
}
