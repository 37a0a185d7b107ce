package dev.vkguard.rules.copy.image;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_COMPUTE_QUEUE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_TRANSFER_QUEUE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_COMPUTE_QUEUE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_TRANSFER_QUEUE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_COMPUTE_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_GRAPHICS_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_TRANSFER_BIT;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.op.ImageLayers;
import dev.vkguard.core.op.LayersPair;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.rules.copy.use.FormatFeatures;
import org.jspecify.annotations.Nullable;

/** Copying depth or stencil takes a graphics queue, unless maintenance10 and the format allow another. */
@Example(wrong = """
            region.imageSubresource().aspectMask(VK_IMAGE_ASPECT_DEPTH_BIT);
            vkCmdCopyBufferToImage(transferQueueCommands, staging, depthImage, layout, region);""", right = """
            region.imageSubresource().aspectMask(VK_IMAGE_ASPECT_DEPTH_BIT);
            vkCmdCopyBufferToImage(graphicsQueueCommands, staging, depthImage, layout, region);""")
final class DepthQueueRules {
    private DepthQueueRules() {}

    /** An address-based or indirect copy of depth or stencil is recorded for a graphics queue. */
    @Checks({"13106", "07674"})
    static void needsGraphics(ImageLayers layers, Findings findings) {
        QueueFamily family = familyWithoutGraphics(layers, findings);
        if (family != null) {
            findings.at(layers.aspectField())
                    .error("is %s, but %s has no graphics", Names.aspects(layers.aspects()), family)
                    .hint("record the copy for a graphics queue");
        }
    }

    /** Without maintenance10, a copy between depth or stencil and a buffer or color is recorded for a graphics queue. */
    @Checks(
            src = {"10216", "10218"},
            dst = {"07739", "10217"})
    static void needsGraphicsOrMaintenance10(ImageLayers layers, Findings findings) {
        if (isDepthOrStencil(layers) && layers.facesPlainData() && !layers.has(Feature.MAINTENANCE_10)) {
            needsGraphics(layers, findings);
        }
    }

    /** A compute queue copies depth only if the format has the DEPTH_COPY_ON_COMPUTE_QUEUE feature. */
    @Checks(
            src = {"11790", "11786"},
            dst = {"11778", "11782"})
    static void depthOnCompute(ImageLayers layers, Findings findings) {
        require(layers, Aspects.DEPTH, true, VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_COMPUTE_QUEUE_BIT_KHR, findings);
    }

    /** A transfer-only queue copies depth only if the format has the DEPTH_COPY_ON_TRANSFER_QUEUE feature. */
    @Checks(
            src = {"11791", "11787"},
            dst = {"11779", "11783"})
    static void depthOnTransfer(ImageLayers layers, Findings findings) {
        require(layers, Aspects.DEPTH, false, VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_TRANSFER_QUEUE_BIT_KHR, findings);
    }

    /** A compute queue copies stencil only if the format has the STENCIL_COPY_ON_COMPUTE_QUEUE feature. */
    @Checks(
            src = {"11792", "11788"},
            dst = {"11780", "11784"})
    static void stencilOnCompute(ImageLayers layers, Findings findings) {
        require(layers, Aspects.STENCIL, true, VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_COMPUTE_QUEUE_BIT_KHR, findings);
    }

    /** A transfer-only queue copies stencil only if the format has the STENCIL_COPY_ON_TRANSFER_QUEUE feature. */
    @Checks(
            src = {"11793", "11789"},
            dst = {"11781", "11785"})
    static void stencilOnTransfer(ImageLayers layers, Findings findings) {
        require(layers, Aspects.STENCIL, false, VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_TRANSFER_QUEUE_BIT_KHR, findings);
    }

    /** Only a graphics queue copies depth or stencil between multisampled images. */
    @Checks("12449")
    static void multisampledNeedsGraphics(LayersPair pair, Findings findings) {
        ImageLayers multisampled = pair.src().info().samples() > 1 ? pair.src() : pair.dst();
        ImageLayers depth = isDepthOrStencil(pair.src()) ? pair.src() : pair.dst();
        QueueFamily family = multisampled.info().samples() > 1 ? familyWithoutGraphics(depth, findings) : null;
        if (family != null) {
            findings.at(depth.aspectField())
                    .error(
                            "is %s and %s has %d samples, but %s has no graphics",
                            Names.aspects(depth.aspects()),
                            multisampled.image(),
                            multisampled.info().samples(),
                            family);
        }
    }

    /** Without maintenance10 no format has these features, and the rule above has said so. */
    private static void require(ImageLayers layers, int aspect, boolean onCompute, long feature, Findings findings) {
        if (layers.aspects() == aspect && layers.facesPlainData() && layers.has(Feature.MAINTENANCE_10)) {
            QueueFamily family = familyWithoutGraphics(layers, findings);
            if (family != null
                    && family.hasAny(VK_QUEUE_TRANSFER_BIT)
                    && family.hasAny(VK_QUEUE_COMPUTE_BIT) == onCompute) {
                FormatFeatures.requireAny(layers.use(), feature, findings);
            }
        }
    }

    private static boolean isDepthOrStencil(ImageLayers layers) {
        return (layers.aspects() & Aspects.DEPTH_STENCIL) != 0;
    }

    /** The queue family, if depth or stencil is named and the family is known to have no graphics. */
    private static @Nullable QueueFamily familyWithoutGraphics(ImageLayers layers, Findings findings) {
        QueueFamily family = isDepthOrStencil(layers) ? layers.queueFamily(findings) : null;
        return family == null || family.hasAny(VK_QUEUE_GRAPHICS_BIT) ? null : family;
    }
}
