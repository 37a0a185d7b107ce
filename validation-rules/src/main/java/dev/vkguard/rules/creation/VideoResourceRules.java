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

import dev.vkguard.core.check.Check;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.VideoEncodeProfileRgbConversionInfoVALVE;

/** A resource for video names the profiles that it is used with. */
@Example(
        wrong = "info.usage(VK_BUFFER_USAGE_VIDEO_DECODE_SRC_BIT_KHR);",
        right = "info.usage(VK_BUFFER_USAGE_VIDEO_DECODE_SRC_BIT_KHR).pNext(profileList);")
final class VideoResourceRules {

    private static final long MAPS = VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR
            | VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR;

    private VideoResourceRules() {}

    /** A resource for decoding must have a decode profile in its chain. */
    @Checks({"04813", "04815"})
    static void hasDecodeProfile(NewResource<?> resource, Check check) {
        if (resource.hasUsage(resource.pick(
                        VK_BUFFER_USAGE_VIDEO_DECODE_SRC_BIT_KHR | VK_BUFFER_USAGE_VIDEO_DECODE_DST_BIT_KHR,
                        VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR
                                | VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR
                                | VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR))
                && !resource.isProfileIndependent()
                && !resource.hasDecodeProfile()) {
            check.reject(resource.usageField(), "a resource for decoding must have a decode profile in its chain");
        }
    }

    /** A resource for encoding must have an encode profile in its chain. */
    @Checks({"04814", "04816"})
    static void hasEncodeProfile(NewResource<?> resource, Check check) {
        if (resource.hasUsage(resource.pick(
                        VK_BUFFER_USAGE_VIDEO_ENCODE_SRC_BIT_KHR | VK_BUFFER_USAGE_VIDEO_ENCODE_DST_BIT_KHR,
                        VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR
                                | VK_IMAGE_USAGE_VIDEO_ENCODE_DST_BIT_KHR
                                | VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR))
                && !resource.isProfileIndependent()
                && !resource.hasEncodeProfile()) {
            check.reject(resource.usageField(), "a resource for encoding must have an encode profile in its chain");
        }
    }

    /** A resource for any video profile needs videoMaintenance1. */
    @Checks({"08325", "08328"})
    static void independenceIsEnabled(NewResource<?> resource, Check check) {
        if (resource.isProfileIndependent()) {
            check.needs(Feature.VIDEO_MAINTENANCE_1, resource.flagsField(), "a resource for any video profile");
        }
    }

    /** A profile that decodes VP9 needs videoDecodeVP9. */
    @Checks({"10783", "10784"})
    static void vp9IsEnabled(NewResource<?> resource, Check check) {
        if (resource.hasProfile(VK_VIDEO_CODEC_OPERATION_DECODE_VP9_BIT_KHR)) {
            resource.profilesNeed(Feature.VIDEO_DECODE_VP9, "a profile that decodes VP9");
        }
    }

    /** A profile that encodes AV1 needs videoEncodeAV1. */
    @Checks({"10249", "10250"})
    static void av1IsEnabled(NewResource<?> resource, Check check) {
        if (resource.hasProfile(VK_VIDEO_CODEC_OPERATION_ENCODE_AV1_BIT_KHR)) {
            resource.profilesNeed(Feature.VIDEO_ENCODE_AV1, "a profile that encodes AV1");
        }
    }

    /** A profile that converts from RGB needs videoEncodeRgbConversion. */
    @Checks({"10919", "10920"})
    static void rgbConversionIsEnabled(NewResource<?> resource, Check check) {
        if (resource.hasProfile(profile -> profile.next(VideoEncodeProfileRgbConversionInfoVALVE.TYPE) != null)) {
            resource.profilesNeed(Feature.VIDEO_ENCODE_RGB_CONVERSION, "a profile that converts from RGB");
        }
    }

    /** An image for any profile can be a decoder's reference picture only if it is also its output. */
    @Checks("08329")
    static void independentPictureIsOutput(NewImage image, Check check) {
        if (image.isProfileIndependent()
                && image.hasUsage(VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR)
                && !image.hasUsage(VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR)) {
            check.reject(
                    image.usageField(),
                    "an image for any profile can be a decoder's reference picture only if it is also its output");
        }
    }

    /** An image for any profile cannot be an encoder's reference picture or quantization map. */
    @Checks("08331")
    static void independentImageIsNoEncoderState(NewImage image, Check check) {
        if (image.isProfileIndependent() && image.hasUsage(MAPS | VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR)) {
            check.reject(
                    image.usageField(),
                    "an image for any profile cannot be an encoder's reference picture or quantization map");
        }
    }

    /** A quantization map needs videoEncodeQuantizationMap. */
    @Checks("10251")
    static void mapsAreEnabled(NewImage image, Check check) {
        if (image.hasUsage(MAPS)) {
            check.needs(Feature.VIDEO_ENCODE_QUANTIZATION_MAP, image.usageField(), "a quantization map");
        }
    }

    /** A quantization map must be 2D. */
    @Checks("10252")
    static void mapIs2D(NewImage image, Check check) {
        if (image.hasUsage(MAPS) && !image.is2D()) {
            check.reject(image.view().imageTypeField(), "a quantization map must be 2D");
        }
    }

    /** A quantization map must have one sample. */
    @Checks("10253")
    static void mapHasOneSample(NewImage image, Check check) {
        if (image.hasUsage(MAPS) && image.isMultisampled()) {
            check.reject(image.view().samplesField(), "a quantization map must have one sample");
        }
    }

    /** A quantization map must have exactly one profile, which encodes. */
    @Checks("10254")
    static void mapHasOneProfile(NewImage image, Check check) {
        if (image.hasUsage(MAPS) && !(image.profileCount() == 1 && image.hasEncodeProfile())) {
            check.reject(image.usageField(), "a quantization map must have exactly one profile, which encodes");
        }
    }
}
