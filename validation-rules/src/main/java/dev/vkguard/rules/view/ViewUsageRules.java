package dev.vkguard.rules.view;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_SAMPLED_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_SAMPLE_BLOCK_MATCH_BIT_QCOM;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_SAMPLE_WEIGHT_BIT_QCOM;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_STORAGE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_DST_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.Capabilities;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A view is for something that its image is for. */
@Example(
        wrong = "imageInfo.usage(VK_IMAGE_USAGE_TRANSFER_DST_BIT);",
        right = "imageInfo.usage(VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT);")
final class ViewUsageRules {
    private static final long THROUGH_VIEWS = VK_IMAGE_USAGE_SAMPLED_BIT
            | VK_IMAGE_USAGE_STORAGE_BIT
            | VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
            | VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
            | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT
            | VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT
            | VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
            | VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT
            | VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR
            | VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR
            | VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR
            | VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR
            | VK_IMAGE_USAGE_SAMPLE_WEIGHT_BIT_QCOM
            | VK_IMAGE_USAGE_SAMPLE_BLOCK_MATCH_BIT_QCOM
            | VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR
            | VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR;
    private static final EnumType USAGES = EnumType.named("VkImageUsageFlagBits2KHR");

    private ViewUsageRules() {}

    /** An image has views only if it has a usage that goes through one. */
    @Checks("04441")
    static void imageIsForViews(NewImageView view, Check check) {
        long usage = view.imageInfo().usage() | view.imageInfo().stencilUsage();
        if (usage == 0 || (usage & THROUGH_VIEWS) != 0) {
            return;
        }
        Capabilities capabilities = check.device().capabilities();
        if (capabilities.exceedsRegistry() && capabilities.unavailable(USAGES, usage) != 0) {
            check.notChecked(Gap.UNKNOWN_EXTENSION);
        } else {
            view.rejectImage("its usage is only " + Names.imageUsage(usage) + ", for which there are no views")
                    .hint(
                            "add the usage that the view is for, such as VK_IMAGE_USAGE_SAMPLED_BIT; an image that is only copied needs no view");
        }
    }

    /** A view's own usage is part of its image's. */
    @Checks("02662")
    static void usageIsSubset(NewImageView view, Check check) {
        if (!view.imageInfo().separateStencilUsage()) {
            requireSubset(view, view.imageInfo().usage(), "usage");
        }
    }

    /** The own usage of a view of stencil is part of its image's separate stencil usage. */
    @Checks("02663")
    static void stencilUsageIsSubset(NewImageView view, Check check) {
        if (view.imageInfo().separateStencilUsage() && (view.aspects() & Aspects.STENCIL) != 0) {
            requireSubset(view, view.imageInfo().stencilUsage(), "stencil usage");
        }
    }

    /** The own usage of a view of more than stencil is part of its image's usage, whatever the stencil usage is. */
    @Checks("02664")
    static void otherUsageIsSubset(NewImageView view, Check check) {
        if (view.imageInfo().separateStencilUsage() && (view.aspects() & ~Aspects.STENCIL) != 0) {
            requireSubset(view, view.imageInfo().usage(), "usage");
        }
    }

    /** No view is the source of video decoding. */
    @Checks("08335")
    static void isNoDecodeSource(NewImageView view, Check check) {
        forbid(view, VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR);
    }

    /** No view is the destination of video encoding. */
    @Checks("08338")
    static void isNoEncodeDestination(NewImageView view, Check check) {
        forbid(view, VK_IMAGE_USAGE_VIDEO_ENCODE_DST_BIT_KHR);
    }

    private static void requireSubset(NewImageView view, long allowed, String name) {
        Field own = view.ownUsage();
        if (own != null && (own.bits() & ~allowed) != 0) {
            view.reject(own, "lacks " + Names.imageUsage(own.bits() & ~allowed) + " in its " + name)
                    .hint("a view can only narrow the usage, so add that when the image is created");
        }
    }

    private static void forbid(NewImageView view, long usage) {
        if (view.hasUsage(usage)) {
            view.rejectImage("the view has the usage " + Names.imageUsage(usage) + ", which is reserved");
        }
    }
}
