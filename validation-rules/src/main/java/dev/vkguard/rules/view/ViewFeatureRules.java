package dev.vkguard.rules.view;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_FRAGMENT_DENSITY_MAP_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_VIDEO_DECODE_DPB_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_VIDEO_DECODE_OUTPUT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_VIDEO_ENCODE_DPB_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_VIDEO_ENCODE_INPUT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_UNDEFINED;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_LINEAR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_SAMPLED_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_STORAGE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.object.FormatSupport;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import org.jspecify.annotations.Nullable;

/** A view's format has the features for each of the view's usages. */
@Example(
        wrong = "info.image(storageImage).format(VK_FORMAT_R8G8B8A8_SRGB);",
        right =
                "info.image(storageImage).format(VK_FORMAT_R8G8B8A8_SRGB).pNext(viewUsage.usage(VK_IMAGE_USAGE_SAMPLED_BIT));")
final class ViewFeatureRules {

    private static final long ANY_FEATURE = -1;

    private ViewFeatureRules() {}

    /** A view's format has some feature with its image's tiling. */
    @Checks("02273")
    static void formatIsSupported(NewImageView view, Check check) {
        if (lacks(view, ANY_FEATURE, check)) {
            check.reject(view.view().formatField(), "this device does not support that with " + tiling(view))
                    .hint(
                            "%s",
                            view.view().format() == VK_FORMAT_UNDEFINED
                                    ? "a view does not inherit its image's format, so set it"
                                    : "choose a format by the features that vkGetPhysicalDeviceFormatProperties2 reports");
        }
    }

    /** A sampled view has a format that can be sampled. */
    @Checks("02274")
    static void canBeSampled(NewImageView view, Check check) {
        require(view, VK_IMAGE_USAGE_SAMPLED_BIT, VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT, check);
    }

    /** A storage view has a format that supports storage. */
    @Checks("02275")
    static void canBeStorage(NewImageView view, Check check) {
        require(view, VK_IMAGE_USAGE_STORAGE_BIT, VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT, check);
    }

    /** A depth/stencil attachment has a format that can be one. */
    @Checks("02277")
    static void canBeDepthAttachment(NewImageView view, Check check) {
        require(
                view,
                VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT,
                VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT,
                check);
    }

    /** A fragment density map has a format that can be one. */
    @Checks("12488")
    static void canBeDensityMap(NewImageView view, Check check) {
        require(
                view,
                VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT,
                VK_FORMAT_FEATURE_FRAGMENT_DENSITY_MAP_BIT_EXT,
                check);
    }

    /** The output of video decoding has a format that can be that. */
    @Checks("08333")
    static void canBeDecodeOutput(NewImageView view, Check check) {
        require(view, VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR, VK_FORMAT_FEATURE_VIDEO_DECODE_OUTPUT_BIT_KHR, check);
    }

    /** A reference picture of video decoding has a format that can be one. */
    @Checks("08334")
    static void canBeDecodeReference(NewImageView view, Check check) {
        require(view, VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR, VK_FORMAT_FEATURE_VIDEO_DECODE_DPB_BIT_KHR, check);
    }

    /** The input of video encoding has a format that can be that. */
    @Checks("08336")
    static void canBeEncodeInput(NewImageView view, Check check) {
        require(view, VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR, VK_FORMAT_FEATURE_VIDEO_ENCODE_INPUT_BIT_KHR, check);
    }

    /** A reference picture of video encoding has a format that can be one. */
    @Checks("08337")
    static void canBeEncodeReference(NewImageView view, Check check) {
        require(view, VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR, VK_FORMAT_FEATURE_VIDEO_ENCODE_DPB_BIT_KHR, check);
    }

    /** A quantization delta map has a format that can be one. */
    @Checks("10259")
    static void canBeDeltaMap(NewImageView view, Check check) {
        require(
                view,
                VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR,
                VK_FORMAT_FEATURE_2_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR,
                check);
    }

    /** An emphasis map has a format that can be one. */
    @Checks("10260")
    static void canBeEmphasisMap(NewImageView view, Check check) {
        require(
                view,
                VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR,
                VK_FORMAT_FEATURE_2_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR,
                check);
    }

    /** A color attachment has a format that can be one. */
    @Checks("08931")
    static void canBeColorAttachment(NewImageView view, Check check) {
        require(view, VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, colorAttachment(view), check);
    }

    /** An input attachment has a format that can be a color or depth/stencil attachment, unless it is resolved to an external format. */
    @Checks("08932")
    static void canBeInputAttachment(NewImageView view, Check check) {
        if (view.constraints().androidFormat() == 0
                || check.lacks(Feature.EXTERNAL_FORMAT_RESOLVE)
                || check.lacks(Limit.NULL_COLOR_ATTACHMENT_WITH_EXTERNAL_FORMAT_RESOLVE)) {
            require(
                    view,
                    VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT,
                    colorAttachment(view) | VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT,
                    check);
        }
    }

    /** A shading rate attachment has a format that can be one. */
    @Checks("04550")
    static void canBeShadingRateAttachment(NewImageView view, Check check) {
        if (FragmentMapRules.isShadingRateAttachment(view, check)) {
            require(
                    view,
                    VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR,
                    VK_FORMAT_FEATURE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR,
                    check);
        }
    }

    /** Optimal tiling never has the feature for linear attachments, so it need not be known there. */
    private static long colorAttachment(NewImageView view) {
        return VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT
                | (view.imageInfo().tiling() == VK_IMAGE_TILING_OPTIMAL
                        ? 0
                        : VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV);
    }

    /** A format with no features at all has been reported. */
    private static void require(NewImageView view, long usage, long anyOf, Check check) {
        if (view.hasUsage(usage) && lacks(view, anyOf, check) && !isKnownToLack(view, ANY_FEATURE, check)) {
            boolean inherited = view.ownUsage() == null;
            check.at(view.view().formatField())
                    .error(
                            "is %s, which on this device lacks %s with %s, but the view %s %s %s %s",
                            view.view().formatField().valueText(),
                            Names.formatFeatures(anyOf),
                            tiling(view),
                            inherited ? "inherits" : "has",
                            Names.imageUsage(usage),
                            inherited ? "from" : "on",
                            view.image())
                    .hint(
                            "%s",
                            inherited
                                    ? "if the view is not for that, chain a VkImageViewUsageCreateInfo without it; otherwise choose another format"
                                    : "leave that usage out, or choose a format that has the feature");
        }
    }

    /** Whether the view has none of some format features. If that is unknown, the running rule counts as not checked. */
    private static boolean lacks(NewImageView view, long anyOf, Check check) {
        if (isKnownToLack(view, anyOf, check)) {
            return true;
        }
        FormatSupport.Features features =
                hasOwnFeatures(view) ? featuresIn(Formats.supportOf(view.view().format(), check), view) : null;
        if (features == null || !features.hasAny(anyOf)) {
            check.notChecked(Gap.FORMAT_FEATURES);
        }
        return false;
    }

    private static boolean isKnownToLack(NewImageView view, long anyOf, Check check) {
        if (!hasOwnFeatures(view)) {
            return false;
        }
        FormatSupport support = Formats.supportOf(view.view().format(), check);
        FormatSupport.Features features = featuresIn(support, view);
        return view.view().format() == VK_FORMAT_UNDEFINED
                || (features != null && Formats.areAbsent(anyOf, features, support));
    }

    /** False where a platform decides the features, and not the view's format. */
    private static boolean hasOwnFeatures(NewImageView view) {
        return view.imageInfo().format() != VK_FORMAT_UNDEFINED
                && !view.constraints().hasExternalFormat()
                && !view.image().traits().fromBufferCollection();
    }

    private static FormatSupport.@Nullable Features featuresIn(FormatSupport support, NewImageView view) {
        Long modifier = view.image().drmModifier();
        return switch (view.imageInfo().tiling()) {
            case VK_IMAGE_TILING_OPTIMAL, VK_IMAGE_TILING_LINEAR ->
                support.image(view.image().isLinear());
            default -> modifier == null ? null : support.modifier(modifier);
        };
    }

    private static String tiling(NewImageView view) {
        return EnumType.named("VkImageTiling").nameOf(view.imageInfo().tiling());
    }
}
