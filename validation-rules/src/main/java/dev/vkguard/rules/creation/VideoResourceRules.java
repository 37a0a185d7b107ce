package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_VIDEO_DECODE_DST_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_VIDEO_DECODE_SRC_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_VIDEO_ENCODE_DST_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_VIDEO_ENCODE_SRC_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_DST_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_VIDEO_CODEC_OPERATION_DECODE_VP9_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_VIDEO_CODEC_OPERATION_ENCODE_AV1_BIT_KHR;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A resource for video names the profiles that it is used with. */
@Example(
        wrong = "info.usage(VK_BUFFER_USAGE_VIDEO_DECODE_SRC_BIT_KHR);",
        right = "info.usage(VK_BUFFER_USAGE_VIDEO_DECODE_SRC_BIT_KHR).pNext(profileList);")
final class VideoResourceRules {

    private static final long MAPS = VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR
            | VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR;
    private static final String RGB_CONVERSION = "VkVideoEncodeProfileRgbConversionInfoVALVE";

    private VideoResourceRules() {}

    /** A resource for decoding must have a decode profile in its chain. */
    @Checks({"04813", "04815"})
    static void hasDecodeProfile(NewResource resource, Findings findings) {
        if (resource.hasUsage(resource.pick(
                        VK_BUFFER_USAGE_VIDEO_DECODE_SRC_BIT_KHR | VK_BUFFER_USAGE_VIDEO_DECODE_DST_BIT_KHR,
                        VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR
                                | VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR
                                | VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR))
                && !resource.isProfileIndependent()
                && !resource.hasDecodeProfile()) {
            resource.reject("usage", "a resource for decoding must have a decode profile in its chain", findings);
        }
    }

    /** A resource for encoding must have an encode profile in its chain. */
    @Checks({"04814", "04816"})
    static void hasEncodeProfile(NewResource resource, Findings findings) {
        if (resource.hasUsage(resource.pick(
                        VK_BUFFER_USAGE_VIDEO_ENCODE_SRC_BIT_KHR | VK_BUFFER_USAGE_VIDEO_ENCODE_DST_BIT_KHR,
                        VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR
                                | VK_IMAGE_USAGE_VIDEO_ENCODE_DST_BIT_KHR
                                | VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR))
                && !resource.isProfileIndependent()
                && !resource.hasEncodeProfile()) {
            resource.reject("usage", "a resource for encoding must have an encode profile in its chain", findings);
        }
    }

    /** A resource for any video profile needs videoMaintenance1. */
    @Checks({"08325", "08328"})
    static void independenceIsEnabled(NewResource resource, Findings findings) {
        if (resource.isProfileIndependent()) {
            resource.requireFeature(Feature.VIDEO_MAINTENANCE_1, "flags", "a resource for any video profile", findings);
        }
    }

    /** A profile that decodes VP9 needs videoDecodeVP9. */
    @Checks({"10783", "10784"})
    static void vp9IsEnabled(NewResource resource, Findings findings) {
        if (resource.hasProfile(VK_VIDEO_CODEC_OPERATION_DECODE_VP9_BIT_KHR)) {
            resource.requireFeature(
                    Feature.VIDEO_DECODE_VP9, "VkVideoProfileListInfoKHR", "a profile that decodes VP9", findings);
        }
    }

    /** A profile that encodes AV1 needs videoEncodeAV1. */
    @Checks({"10249", "10250"})
    static void av1IsEnabled(NewResource resource, Findings findings) {
        if (resource.hasProfile(VK_VIDEO_CODEC_OPERATION_ENCODE_AV1_BIT_KHR)) {
            resource.requireFeature(
                    Feature.VIDEO_ENCODE_AV1, "VkVideoProfileListInfoKHR", "a profile that encodes AV1", findings);
        }
    }

    /** A profile that converts from RGB needs videoEncodeRgbConversion. */
    @Checks({"10919", "10920"})
    static void rgbConversionIsEnabled(NewResource resource, Findings findings) {
        for (View profile : resource.videoProfiles()) {
            if (profile.chained(RGB_CONVERSION) != null) {
                resource.requireFeature(
                        Feature.VIDEO_ENCODE_RGB_CONVERSION,
                        NewResource.PROFILES,
                        "a profile that converts from RGB",
                        findings);
                return;
            }
        }
    }

    /** An image for any profile can be a decoder's reference picture only if it is also its output. */
    @Checks("08329")
    static void independentPictureIsOutput(NewImage image, Findings findings) {
        if (image.isProfileIndependent()
                && image.hasUsage(VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR)
                && !image.hasUsage(VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR)) {
            image.reject(
                    "usage",
                    "an image for any profile can be a decoder's reference picture only if it is also its output",
                    findings);
        }
    }

    /** An image for any profile cannot be an encoder's reference picture or quantization map. */
    @Checks("08331")
    static void independentImageIsNoEncoderState(NewImage image, Findings findings) {
        if (image.isProfileIndependent() && image.hasUsage(MAPS | VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR)) {
            image.reject(
                    "usage",
                    "an image for any profile cannot be an encoder's reference picture or quantization map",
                    findings);
        }
    }

    /** A quantization map needs videoEncodeQuantizationMap. */
    @Checks("10251")
    static void mapsAreEnabled(NewImage image, Findings findings) {
        if (image.hasUsage(MAPS)) {
            image.requireFeature(Feature.VIDEO_ENCODE_QUANTIZATION_MAP, "usage", "a quantization map", findings);
        }
    }

    /** A quantization map must be 2D. */
    @Checks("10252")
    static void mapIs2D(NewImage image, Findings findings) {
        if (image.hasUsage(MAPS) && !image.is2D()) {
            image.reject("imageType", "a quantization map must be 2D", findings);
        }
    }

    /** A quantization map must have one sample. */
    @Checks("10253")
    static void mapHasOneSample(NewImage image, Findings findings) {
        if (image.hasUsage(MAPS) && image.isMultisampled()) {
            image.reject("samples", "a quantization map must have one sample", findings);
        }
    }

    /** A quantization map must have exactly one profile, which encodes. */
    @Checks("10254")
    static void mapHasOneProfile(NewImage image, Findings findings) {
        if (image.hasUsage(MAPS) && !(image.videoProfiles().size() == 1 && image.hasEncodeProfile())) {
            image.reject("usage", "a quantization map must have exactly one profile, which encodes", findings);
        }
    }
}
