package dev.vkguard.rules.copy.image;

import static dev.vkguard.rules.copy.scene.Spelling.ALL;
import static dev.vkguard.rules.copy.scene.Spelling.DEVICE_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.HOST;
import static dev.vkguard.rules.copy.scene.Spelling.IMAGE_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.INDIRECT_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.IMAGE;
import static dev.vkguard.rules.copy.scene.Spelling.RESOLVES;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class LayerRulesTest {
    private static final String MISSING_LAYERS = "07968 12288 01707/01708 01711/01712";

    private final Scene images = Scene.ofEach(IMAGE, ALL);

    @Test
    void mipLevel() {
        images.given("image.mipLevels=3")
                .valid("*Layers.mipLevel=2")
                .breaks("*Layers.mipLevel=3", "07967 07670 01705/01706 01709/01710")
                .breaks("*Layers.mipLevel=-1", "07967 07670 01705/01706 01709/01710");
    }

    @Test
    void layers() {
        images.given("image.arrayLayers=4 layers.layerCount=2")
                .valid("*Layers.baseArrayLayer=2")
                .breaks("*Layers.baseArrayLayer=3", MISSING_LAYERS)
                .breaks("*Layers.baseArrayLayer=-1", MISSING_LAYERS)
                .breaks("layers.layerCount=0", "01700");
    }

    @Test
    void remainingLayers() {
        images.given("image.arrayLayers=4 layers.baseArrayLayer=1 layers.layerCount=-1")
                .valid("features.maintenance5")
                .breaks("", "09243");
    }

    @Test
    void volume() {
        Scene.ofEach(IMAGE, IMAGE_COPIES, DEVICE_TEXELS, HOST)
                .given("image.imageType=3D image.extent=16x16x4")
                .valid("")
                .valid("features.maintenance5 *Layers.layerCount=-1")
                .breaks("*Layers.baseArrayLayer=1", "07983 04443/04444 07968");
        Scene.of(RESOLVES)
                .given("dstImage.imageType=3D")
                .valid("")
                .breaks("dstLayers.baseArrayLayer=1", "04447 01712")
                .breaks("srcImage.arrayLayers=2 srcLayers.layerCount=2", "04446 08803");
    }

    @Test
    void slicesOfAnIndirectCopy() {
        Scene slices = Scene.of(INDIRECT_TEXELS).given("image.imageType=3D image.extent=16x16x7");
        slices.valid("layers.baseArrayLayer=5 layers.layerCount=2")
                .breaks("layers.baseArrayLayer=6 layers.layerCount=2", "12289")
                .breaks("layers.baseArrayLayer=8", "12289 12292");
        slices.given("image.format=ASTC_4x4x3_UNORM_BLOCK")
                .valid("layers.layerCount=3")
                .valid("layers.baseArrayLayer=6")
                .breaks("layers.layerCount=2", "12290")
                .breaks("layers.baseArrayLayer=1 layers.layerCount=3", "12291");
    }
}
