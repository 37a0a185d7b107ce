package dev.vkguard.rules.copy.pair;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.op.ImageLayers;
import dev.vkguard.core.op.ImagePair;
import dev.vkguard.core.op.LayersPair;
import dev.vkguard.core.op.RegionPair;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.rule.Subject;

/** A region's two sides hold the same number of layers or slices. */
@Example(wrong = """
            // From a 2D array to a 3D image.
            region.srcSubresource().layerCount(6);
            region.extent().set(width, height, 1);""", right = """
            region.srcSubresource().layerCount(6);
            region.extent().set(width, height, 6);""")
final class LayerPairRules {
    private static final String OLD_DEVICE = "on Vulkan 1.0 without VK_KHR_maintenance1";

    private LayerPairRules() {}

    /** Both sides give the same layer count. */
    @Checks({"08800", "08803"})
    static void countsMatch(LayersPair pair, Findings findings) {
        if (differ(pair) && !pair.src().takesRemainingLayers() && !pair.dst().takesRemainingLayers()) {
            reportCounts(pair, "", findings);
        }
    }

    /** Where one side gives VK_REMAINING_ARRAY_LAYERS, the other gives that too, or the number that it comes to. */
    @Checks({"08801", "08804"})
    static void remainingCountsMatch(LayersPair pair, Findings findings) {
        if (differ(pair) && pair.src().takesRemainingLayers() != pair.dst().takesRemainingLayers()) {
            reportCounts(pair, " once VK_REMAINING_ARRAY_LAYERS is worked out", findings);
        }
    }

    /** Between images of one type, both sides give the same layer count. */
    @Checks("08793")
    static void countsMatchForOneType(LayersPair pair, Findings findings) {
        if (pair.src().info().imageType() == pair.dst().info().imageType()) {
            countsMatch(pair, findings);
        }
    }

    /** Between images of one type, VK_REMAINING_ARRAY_LAYERS is matched by itself or by the number that it comes to. */
    @Checks("08794")
    static void remainingCountsMatchForOneType(LayersPair pair, Findings findings) {
        if (pair.src().info().imageType() == pair.dst().info().imageType()) {
            remainingCountsMatch(pair, findings);
        }
    }

    /** Between two 2D images, the extent's depth is 1. */
    @Checks("01790")
    static void depthIsOneIn2D(RegionPair pair, Findings findings) {
        if (pair.extent(Axis.Z) != 1
                && pair.src().info().is2D()
                && pair.dst().info().is2D()) {
            findings.at(pair.extentField(Axis.Z))
                    .error("is %d, but both images are 2D, which needs 1", pair.extent(Axis.Z))
                    .hint("choose layers with layerCount");
        }
    }

    /** From a 2D image to a 3D one, the extent's depth is the source's layer count. */
    @Checks("01791")
    static void layersBecomeSlices(RegionPair pair, Findings findings) {
        requireDepthOf(pair.src(), pair.dst(), pair, findings);
    }

    /** From a 3D image to a 2D one, the extent's depth is the destination's layer count. */
    @Checks("01792")
    static void slicesBecomeLayers(RegionPair pair, Findings findings) {
        requireDepthOf(pair.dst(), pair.src(), pair, findings);
    }

    /** A 1D image is copied to or from another type only with maintenance5. */
    @Checks("07743")
    static void typesMix(ImagePair pair, Findings findings) {
        if (pair.src().info().is1D() != pair.dst().info().is1D() && !pair.has(Feature.MAINTENANCE_5)) {
            reportTypes(pair, "while the maintenance5 feature is off", findings);
        }
    }

    /** On Vulkan 1.0 without VK_KHR_maintenance1, both images are of one type. */
    @Checks("07933")
    static void typesMatchOnOldDevice(ImagePair pair, Findings findings) {
        if (isOldDevice(pair)
                && pair.src().info().imageType() != pair.dst().info().imageType()) {
            reportTypes(pair, OLD_DEVICE, findings);
        }
    }

    /** On Vulkan 1.0 without VK_KHR_maintenance1, both sides give the same layer count. */
    @Checks("07941")
    static void countsMatchOnOldDevice(LayersPair pair, Findings findings) {
        if (differ(pair) && isOldDevice(pair)) {
            reportCounts(pair, " " + OLD_DEVICE, findings);
        }
    }

    /** On Vulkan 1.0 without VK_KHR_maintenance1, a copy to or from a 2D image has a depth of 1. */
    @Checks("08969")
    static void depthIsOneOnOldDevice(RegionPair pair, Findings findings) {
        if (pair.extent(Axis.Z) != 1
                && isOldDevice(pair)
                && (pair.src().info().is2D() || pair.dst().info().is2D())) {
            findings.at(pair.extentField(Axis.Z))
                    .error("is %d, but a 2D image needs 1 %s", pair.extent(Axis.Z), OLD_DEVICE);
        }
    }

    /** On Vulkan 1.0 without VK_KHR_maintenance1, a copy to or from a 3D image names layer 0 alone on both sides. */
    @Checks("07932")
    static void oneLayerOnOldDevice(LayersPair pair, Findings findings) {
        if (isOldDevice(pair) && Pairs.hasVolume(pair)) {
            requireFirstLayers(pair, OLD_DEVICE, findings);
        }
    }

    /** Without maintenance8, a blit to or from a 3D image names layer 0 alone on both sides. */
    @Checks("00240")
    static void oneLayerWithoutMaintenance8(LayersPair pair, Findings findings) {
        if (Pairs.hasVolume(pair) && !pair.has(Feature.MAINTENANCE_8)) {
            requireFirstLayers(pair, "while the maintenance8 feature is off", findings);
        }
    }

    /** A resolve into a 3D image reads one layer. */
    @Checks("04446")
    static void resolvesOneLayerIntoVolume(LayersPair pair, Findings findings) {
        if (pair.dst().info().is3D() && pair.src().layerCount() != 1) {
            findings.at(pair.src().countField())
                    .error(
                            "is %d, but the destination %s is 3D, which needs 1",
                            pair.src().layerCount(), pair.dst().image());
        }
    }

    private static boolean isOldDevice(Subject subject) {
        return !subject.device().capabilities().hasMaintenance1();
    }

    private static boolean differ(LayersPair pair) {
        return pair.src().layerCount() != pair.dst().layerCount();
    }

    private static void requireDepthOf(ImageLayers flat, ImageLayers volume, RegionPair pair, Findings findings) {
        if (volume.info().is3D() && flat.info().is2D() && pair.extent(Axis.Z) != flat.layerCount()) {
            findings.at(pair.extentField(Axis.Z))
                    .error(
                            "is %d, but the region names %d layers of %s, and each stands for one slice of %s",
                            pair.extent(Axis.Z), flat.layerCount(), flat.image(), volume.image());
        }
    }

    private static void requireFirstLayers(LayersPair pair, String condition, Findings findings) {
        ImageLayers layers = pair.src().isFirstLayerAlone() ? pair.dst() : pair.src();
        if (!layers.isFirstLayerAlone()) {
            findings.at(layers.field())
                    .error(
                            "has baseArrayLayer %d and layerCount %d, but with a 3D image both sides need 0 and 1 %s",
                            layers.baseLayer(), layers.layerCount(), condition);
        }
    }

    private static void reportCounts(LayersPair pair, String condition, Findings findings) {
        findings.at(pair.dst().countField())
                .error(
                        "comes to %d layers and the source's to %d, but they must match%s",
                        pair.dst().layerCount(), pair.src().layerCount(), condition);
    }

    private static void reportTypes(ImagePair pair, String condition, Findings findings) {
        findings.at(pair.dst().field())
                .error(
                        "is %s of %s and the source is %s of %s, which do not mix %s",
                        pair.dst().image(),
                        Names.imageType(pair.dst().info().imageType()),
                        pair.src().image(),
                        Names.imageType(pair.src().info().imageType()),
                        condition);
    }
}
