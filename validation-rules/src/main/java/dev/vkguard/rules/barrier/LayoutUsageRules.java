package dev.vkguard.rules.barrier;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_VIDEO_DECODE_DPB_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_VIDEO_DECODE_DST_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_VIDEO_DECODE_SRC_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_VIDEO_ENCODE_DPB_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_VIDEO_ENCODE_DST_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_VIDEO_ENCODE_QUANTIZATION_MAP_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_VIDEO_ENCODE_SRC_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_SAMPLED_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_STORAGE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_TRANSFER_DST_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_TRANSFER_SRC_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_DST_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.op.ImageBarrier;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** An image is only put in layouts that its usage has a need for. */
@Example(
        wrong =
                "imageInfo.usage(VK_IMAGE_USAGE_SAMPLED_BIT);\nbarrier.newLayout(VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);",
        right =
                "imageInfo.usage(VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT);\nbarrier.newLayout(VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);")
final class LayoutUsageRules {

    private static final long DEPTH_STENCIL = VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
    private static final long WRITTEN = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | DEPTH_STENCIL;
    private static final long READ = VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;

    private LayoutUsageRules() {}

    /** COLOR_ATTACHMENT_OPTIMAL is for a color attachment. */
    @Checks("01208")
    static void colorAttachment(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL, VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, findings);
    }

    /** DEPTH_STENCIL_ATTACHMENT_OPTIMAL is for a depth/stencil attachment. */
    @Checks("01209")
    static void depthStencilAttachment(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL, DEPTH_STENCIL, findings);
    }

    /** DEPTH_STENCIL_READ_ONLY_OPTIMAL is for a depth/stencil attachment. */
    @Checks("01210")
    static void depthStencilReadOnly(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL, DEPTH_STENCIL, findings);
    }

    /** SHADER_READ_ONLY_OPTIMAL is for a sampled image or an input attachment. */
    @Checks("01211")
    static void shaderReadOnly(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL, READ, findings);
    }

    /** TRANSFER_SRC_OPTIMAL is for the source of a transfer. */
    @Checks("01212")
    static void transferSource(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, VK_IMAGE_USAGE_TRANSFER_SRC_BIT, findings);
    }

    /** TRANSFER_DST_OPTIMAL is for the destination of a transfer. */
    @Checks("01213")
    static void transferDestination(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, VK_IMAGE_USAGE_TRANSFER_DST_BIT, findings);
    }

    /** DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL is for a depth/stencil attachment. */
    @Checks("01658")
    static void onlyStencilWritten(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL, DEPTH_STENCIL, findings);
    }

    /** DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL is for a depth/stencil attachment. */
    @Checks("01659")
    static void onlyDepthWritten(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL, DEPTH_STENCIL, findings);
    }

    /** DEPTH_READ_ONLY_OPTIMAL is for a sampled image, or a depth/stencil or input attachment. */
    @Checks("04065")
    static void depthReadOnly(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL, DEPTH_STENCIL | READ, findings);
    }

    /** DEPTH_ATTACHMENT_OPTIMAL is for a depth/stencil attachment. */
    @Checks("04066")
    static void depthAttachment(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL, DEPTH_STENCIL, findings);
    }

    /** STENCIL_READ_ONLY_OPTIMAL is for a sampled image, or a depth/stencil or input attachment. */
    @Checks("04067")
    static void stencilReadOnly(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL, DEPTH_STENCIL | READ, findings);
    }

    /** STENCIL_ATTACHMENT_OPTIMAL is for a depth/stencil attachment. */
    @Checks("04068")
    static void stencilAttachment(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL, DEPTH_STENCIL, findings);
    }

    /** ATTACHMENT_OPTIMAL is for a color or depth/stencil attachment. */
    @Checks("03938")
    static void attachment(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL, WRITTEN, findings);
    }

    /** READ_ONLY_OPTIMAL is for a sampled image, or a depth/stencil or input attachment. */
    @Checks("03939")
    static void readOnly(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL, DEPTH_STENCIL | READ, findings);
    }

    /** FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL is for a shading rate attachment. */
    @Checks("02088")
    static void shadingRate(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(
                VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR,
                VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR,
                findings);
    }

    /** VIDEO_DECODE_SRC needs the usage of that name. */
    @Checks("07120")
    static void decodeSource(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_VIDEO_DECODE_SRC_KHR, VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR, findings);
    }

    /** VIDEO_DECODE_DST needs the usage of that name. */
    @Checks("07121")
    static void decodeDestination(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_VIDEO_DECODE_DST_KHR, VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR, findings);
    }

    /** VIDEO_DECODE_DPB needs the usage of that name. */
    @Checks("07122")
    static void decodeReference(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_VIDEO_DECODE_DPB_KHR, VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR, findings);
    }

    /** VIDEO_ENCODE_SRC needs the usage of that name. */
    @Checks("07123")
    static void encodeSource(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_VIDEO_ENCODE_SRC_KHR, VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR, findings);
    }

    /** VIDEO_ENCODE_DST needs the usage of that name. */
    @Checks("07124")
    static void encodeDestination(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_VIDEO_ENCODE_DST_KHR, VK_IMAGE_USAGE_VIDEO_ENCODE_DST_BIT_KHR, findings);
    }

    /** VIDEO_ENCODE_DPB needs the usage of that name. */
    @Checks("07125")
    static void encodeReference(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(VK_IMAGE_LAYOUT_VIDEO_ENCODE_DPB_KHR, VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR, findings);
    }

    /** VIDEO_ENCODE_QUANTIZATION_MAP is for a delta map or an emphasis map. */
    @Checks("10287")
    static void quantizationMap(ImageBarrier barrier, Findings findings) {
        barrier.requireUsage(
                VK_IMAGE_LAYOUT_VIDEO_ENCODE_QUANTIZATION_MAP_KHR,
                VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR
                        | VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR,
                findings);
    }

    /** ATTACHMENT_FEEDBACK_LOOP_OPTIMAL is for an attachment that is also read, with the feedback loop usage. */
    @Checks("07006")
    static void feedbackLoop(ImageBarrier barrier, Findings findings) {
        if (barrier.names(VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT)
                && !(barrier.hasUsage(WRITTEN)
                        && barrier.hasUsage(READ)
                        && barrier.hasUsage(VK_IMAGE_USAGE_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT))
                && !barrier.ignoresLayouts()) {
            barrier.rejectUsage(
                    VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT,
                    "an attachment usage, a sampled or input usage, and the feedback loop usage",
                    findings);
        }
    }

    /** RENDERING_LOCAL_READ is for a storage image, or an attachment that is also an input attachment. */
    @Checks("09550")
    static void localRead(ImageBarrier barrier, Findings findings) {
        if (barrier.names(VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ)
                && !barrier.hasUsage(VK_IMAGE_USAGE_STORAGE_BIT)
                && !(barrier.hasUsage(WRITTEN) && barrier.hasUsage(VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT))
                && !barrier.ignoresLayouts()) {
            barrier.rejectUsage(
                    VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ,
                    "the storage usage, or an attachment usage and the input usage",
                    findings);
        }
    }
}
