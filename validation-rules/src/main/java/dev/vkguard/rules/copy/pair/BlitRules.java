package dev.vkguard.rules.copy.pair;

import static dev.vkguard.core.registry.Vk.VK_CUBIC_FILTER_WEIGHTS_CATMULL_ROM_QCOM;
import static dev.vkguard.core.registry.Vk.VK_FILTER_CUBIC_EXT;
import static dev.vkguard.core.registry.Vk.VK_FILTER_LINEAR;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.op.Blit;
import dev.vkguard.core.op.BlitBox;
import dev.vkguard.core.op.BlitRegion;
import dev.vkguard.core.op.ImageLayers;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A blit converts between formats of one kind, with a filter that suits them. */
@Example(
        wrong = "vkCmdBlitImage(commands, depth, srcLayout, halfDepth, dstLayout, blit, VK_FILTER_LINEAR);",
        right = "vkCmdBlitImage(commands, depth, srcLayout, halfDepth, dstLayout, blit, VK_FILTER_NEAREST);")
final class BlitRules {
    private BlitRules() {}

    /** Both formats hold signed integers, or neither does. */
    @Checks("00229")
    static void signedIntegersMatch(Blit blit, Findings findings) {
        if (blit.src().format().isSignedInteger() != blit.dst().format().isSignedInteger()) {
            Pairs.reportFormats(blit, "signed integers convert only to signed integers", findings);
        }
    }

    /** Both formats hold color as unsigned integers, or neither does. */
    @Checks("00230")
    static void unsignedIntegersMatch(Blit blit, Findings findings) {
        if (blit.src().format().isUnsignedInteger() != blit.dst().format().isUnsignedInteger()) {
            Pairs.reportFormats(blit, "unsigned integers convert only to unsigned integers", findings);
        }
    }

    /** A depth or stencil format is blitted only to itself. */
    @Checks("00231")
    static void depthFormatsMatch(Blit blit, Findings findings) {
        Format src = blit.src().format();
        Format dst = blit.dst().format();
        if (src != dst && (src.isDepthOrStencil() || dst.isDepthOrStencil())) {
            Pairs.reportFormats(blit, "a blit does not convert depth or stencil", findings);
        }
    }

    /** Depth and stencil are blitted with the nearest filter. */
    @Checks("00232")
    static void depthIsNotFiltered(Blit blit, Findings findings) {
        if (blit.src().format().isDepthOrStencil()
                && (blit.filter() == VK_FILTER_LINEAR || blit.filter() == VK_FILTER_CUBIC_EXT)) {
            findings.at(blit.filterField())
                    .error(
                            "is %s, but %s is %s, which cannot be filtered",
                            EnumType.named("VkFilter").nameOf(blit.filter()),
                            blit.src().image(),
                            blit.src().format())
                    .hint("use VK_FILTER_NEAREST");
        }
    }

    /** The cubic filter reads a 2D image. */
    @Checks("00237")
    static void cubicReads2D(Blit blit, Findings findings) {
        if (blit.filter() == VK_FILTER_CUBIC_EXT && !blit.src().info().is2D()) {
            findings.at(blit.filterField())
                    .error(
                            "is VK_FILTER_CUBIC_EXT, which reads only 2D images, but %s is a %s",
                            blit.src().image(),
                            Names.imageType(blit.src().info().imageType()));
        }
    }

    /** Cubic weights other than Catmull-Rom need selectableCubicWeights. */
    @Checks("09204")
    static void weightsAreSelectable(Blit blit, Findings findings) {
        Field weights = blit.filter() == VK_FILTER_CUBIC_EXT ? blit.cubicWeights() : null;
        if (weights != null
                && weights.i32() != VK_CUBIC_FILTER_WEIGHTS_CATMULL_ROM_QCOM
                && !blit.has(Feature.SELECTABLE_CUBIC_WEIGHTS)) {
            findings.at(weights)
                    .error(
                            "is %s, but the selectableCubicWeights feature is off",
                            EnumType.named("VkCubicFilterWeightsQCOM").nameOf(weights.i32()));
        }
    }

    /** With maintenance8, a blit from a 3D image reads its layer 0, and both layer counts are 1. */
    @Checks("10207")
    static void readsOneLayerOfVolume(BlitRegion region, Findings findings) {
        requireOneLayer(region.src(), region.dst(), findings);
    }

    /** With maintenance8, a blit to a 3D image writes its layer 0, and both layer counts are 1. */
    @Checks("10208")
    static void writesOneLayerOfVolume(BlitRegion region, Findings findings) {
        requireOneLayer(region.dst(), region.src(), findings);
    }

    /** With maintenance8, a blit from layers to a 3D image writes as many slices as it reads layers. */
    @Checks("10579")
    static void layersBecomeSlices(BlitRegion region, Findings findings) {
        requireSlices(region.dstBox(), region.src(), findings);
    }

    /** With maintenance8, a blit from a 3D image to layers reads as many slices as it writes layers. */
    @Checks("10580")
    static void slicesBecomeLayers(BlitRegion region, Findings findings) {
        requireSlices(region.srcBox(), region.dst(), findings);
    }

    private static void requireOneLayer(ImageLayers volume, ImageLayers other, Findings findings) {
        if (volume.info().is3D()
                && volume.has(Feature.MAINTENANCE_8)
                && !(volume.isFirstLayerAlone() && other.layerCount() == 1)) {
            findings.at(volume.field())
                    .error(
                            "has baseArrayLayer %d and layerCount %d and the other side has layerCount %d, but the 3D %s needs 0, 1 and 1",
                            volume.baseLayer(), volume.layerCount(), other.layerCount(), volume.image());
        }
    }

    private static void requireSlices(BlitBox volume, ImageLayers flat, Findings findings) {
        if (volume.layers().info().is3D()
                && !flat.info().is3D()
                && volume.has(Feature.MAINTENANCE_8)
                && volume.length(Axis.Z) != flat.layerCount()) {
            findings.at(volume.cornerField(1, Axis.Z))
                    .error(
                            "makes the region cover %d slices of %s, but it names %d layers of %s",
                            volume.length(Axis.Z), volume.layers().image(), flat.layerCount(), flat.image());
        }
    }
}
