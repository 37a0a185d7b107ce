package dev.vkguard.rules.copy.image;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.op.ImageLayers;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A region names a mip level and layers that its image has. */
@Example(wrong = """
            // The image is a cube map, with 6 layers.
            region.imageSubresource().baseArrayLayer(face).layerCount(6);""", right = "region.imageSubresource().baseArrayLayer(face).layerCount(1);")
final class LayerRules {
    private LayerRules() {}

    /** The mip level exists. */
    @Checks(
            value = {"07967", "07670"},
            src = {"01705", "01709"},
            dst = {"01706", "01710"})
    static void levelExists(ImageLayers layers, Findings findings) {
        if (!layers.levelExists()) {
            findings.at(layers.levelField())
                    .error(
                            "is %d, but the last mip level of %s is %d",
                            layers.level(), layers.image(), layers.info().mipLevels() - 1);
        }
    }

    /** The layers exist. */
    @Checks(
            value = {"07968", "12288"},
            src = {"01707", "01711"},
            dst = {"01708", "01712"})
    static void layersExist(ImageLayers layers, Findings findings) {
        long available = layers.info().arrayLayers();
        if (layers.baseLayer() + layers.layerCount() > available
                && !layers.takesRemainingLayers()
                && !layers.areSlices()) {
            findings.at(layers.field())
                    .error(
                            "has baseArrayLayer %d and layerCount %d, but arrayLayers of %s is %d",
                            layers.baseLayer(), layers.layerCount(), layers.image(), available);
        }
    }

    /** At least one layer is named. */
    @Checks("01700")
    static void hasLayers(ImageLayers layers, Findings findings) {
        if (layers.layerCount() == 0 && !layers.takesRemainingLayers()) {
            findings.at(layers.countField()).error("is 0").hint("use 1 for an image that is not an array");
        }
    }

    /** VK_REMAINING_ARRAY_LAYERS needs maintenance5. */
    @Checks("09243")
    static void remainingNeedsMaintenance5(ImageLayers layers, Findings findings) {
        if (layers.takesRemainingLayers() && !layers.has(Feature.MAINTENANCE_5)) {
            findings.at(layers.countField())
                    .error("is VK_REMAINING_ARRAY_LAYERS, but the maintenance5 feature is off")
                    .hint("enable it, or use %d", layers.layerCount());
        }
    }

    /** Of a 3D image, layer 0 alone is named. */
    @Checks(
            value = "07983",
            src = "04443",
            dst = {"04444", "04447"})
    static void volumeHasOneLayer(ImageLayers layers, Findings findings) {
        if (layers.info().is3D() && !layers.isFirstLayerAlone()) {
            findings.at(layers.field())
                    .error(
                            "has baseArrayLayer %d and layerCount %d, but %s is 3D and needs 0 and 1",
                            layers.baseLayer(), layers.layerCount(), layers.image())
                    .hint("choose slices with the offset's z and the extent's depth");
        }
    }

    /** In an indirect copy to a 3D image, the layers are slices, and end within the mip level's depth. */
    @Checks("12289")
    static void slicesEndInside(ImageLayers layers, Findings findings) {
        if (hasCountedSlices(layers) && layers.baseLayer() + layers.layerCount() > layers.size(Axis.Z)) {
            findings.at(layers.field())
                    .error(
                            "has baseArrayLayer %d and layerCount %d, but %s of %s has %d slices",
                            layers.baseLayer(),
                            layers.layerCount(),
                            layers.describe(),
                            layers.image(),
                            layers.size(Axis.Z));
        }
    }

    /** In an indirect copy to a 3D image, the first slice is within the mip level's depth. */
    @Checks("12292")
    static void slicesStartInside(ImageLayers layers, Findings findings) {
        if (layers.areSlices() && layers.hasSize() && layers.baseLayer() > layers.size(Axis.Z)) {
            findings.at(layers.baseField())
                    .error(
                            "is %d, but %s of %s has %d slices",
                            layers.baseLayer(), layers.describe(), layers.image(), layers.size(Axis.Z));
        }
    }

    /** In an indirect copy to a 3D image, the first slice is the first of a block. */
    @Checks("12291")
    static void slicesStartOnBlock(ImageLayers layers, Findings findings) {
        long unit = layers.format().block().depth();
        if (layers.areSlices() && layers.baseLayer() % unit != 0) {
            findings.at(layers.baseField())
                    .error("is %d, but blocks of %s are %d slices deep", layers.baseLayer(), layers.format(), unit);
        }
    }

    /** In an indirect copy to a 3D image, the slices are whole blocks, or reach the last slice. */
    @Checks("12290")
    static void slicesAreWholeBlocks(ImageLayers layers, Findings findings) {
        long unit = layers.format().block().depth();
        if (hasCountedSlices(layers)
                && layers.layerCount() % unit != 0
                && layers.baseLayer() + layers.layerCount() != layers.size(Axis.Z)) {
            findings.at(layers.countField())
                    .error(
                            "is %d, but blocks of %s are %d slices deep, and the region does not end at depth %d",
                            layers.layerCount(), layers.format(), unit, layers.size(Axis.Z));
        }
    }

    private static boolean hasCountedSlices(ImageLayers layers) {
        return layers.areSlices() && layers.hasSize() && !layers.takesRemainingLayers();
    }
}
