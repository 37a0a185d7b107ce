package dev.vkguard.rules.copy.pair;

import static dev.vkguard.rules.copy.scene.Spelling.BLITS;
import static dev.vkguard.rules.copy.scene.Spelling.IMAGE_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.IMAGE;
import static dev.vkguard.rules.copy.scene.Spelling.RESOLVES;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class LayerPairRulesTest {
    private static final String OLD_DEVICE = "minor=0 extensions.VK_KHR_maintenance1=0";

    private final Scene arrays =
            Scene.ofEach(IMAGE, IMAGE_COPIES, BLITS, RESOLVES).given("image.arrayLayers=4 layers.layerCount=2");
    private final Scene volumes =
            Scene.ofEach(IMAGE, IMAGE_COPIES).given("*Image.arrayLayers=4 ~Image.imageType=3D ~Image.extent=16x16x4");

    @Test
    void counts() {
        arrays.valid("*Layers.baseArrayLayer=2").breaks("*Layers.layerCount=3", "08793 08800 08803");
    }

    @Test
    void remainingLayers() {
        arrays.given("features.maintenance5 *Layers.layerCount=-1")
                .valid("*Layers.baseArrayLayer=2")
                .breaks("*Layers.baseArrayLayer=1", "08794 08801 08804");
    }

    @Test
    void depthBetweenFlatImages() {
        Scene.of(IMAGE_COPIES).breaks("image.arrayLayers=2 layers.layerCount=2 extent=4x4x2", "01790");
    }

    @Test
    void layersStandForSlices() {
        volumes.given("*Layers.layerCount=3").valid("extent=4x4x3").breaks("extent=4x4x2", "01791/01792");
    }

    @Test
    void lineMixesWithMaintenance5() {
        Scene.ofEach(IMAGE, IMAGE_COPIES)
                .given("*Image.imageType=1D *Image.extent=16x1x1 extent=4x1x1")
                .valid("features.maintenance5")
                .breaks("", "07743");
    }

    @Test
    void vulkan10() {
        volumes.valid("minor=0 *Layers.layerCount=2 extent=4x4x2")
                .valid("minor=1 extensions.VK_KHR_maintenance1=0 *Layers.layerCount=2 extent=4x4x2")
                .given(OLD_DEVICE)
                .breaks("", "07933")
                .breaks("*Layers.baseArrayLayer=1", "07933 07932")
                .breaks("*Layers.layerCount=2 extent=4x4x2", "07933 07932 07941 08969");
    }

    @Test
    void blitOfAVolume() {
        Scene.ofEach(IMAGE, BLITS)
                .given("*Image.arrayLayers=4 ~Image.imageType=3D ~Image.extent=16x16x4")
                .valid("region.~Offsets[1]=(4,4,2)")
                .breaks("*Layers.baseArrayLayer=1", "00240")
                .given("features.maintenance8")
                .valid("*Layers.baseArrayLayer=1")
                .breaks("region.~Offsets[1]=(4,4,2)", "10579/10580")
                .breaks("~Layers.baseArrayLayer=1", "10208/10207 01708/01707");
    }
}
