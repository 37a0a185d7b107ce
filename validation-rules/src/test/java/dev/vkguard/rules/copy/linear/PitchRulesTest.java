package dev.vkguard.rules.copy.linear;

import static dev.vkguard.rules.copy.scene.Spelling.ADDRESS_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.DEVICE_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.DOWNLOADS;
import static dev.vkguard.rules.copy.scene.Spelling.HOST_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.INDIRECT_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.ADDRESS;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.BUFFER;
import static dev.vkguard.rules.copy.scene.Spelling.UPLOADS;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class PitchRulesTest {
    private static final String TOO_SMALL = "00171 00183";

    private final Scene texels = Scene.of(DEVICE_TEXELS, HOST_TEXELS);
    private final Scene buffers = Scene.ofEach(BUFFER, UPLOADS, DOWNLOADS);

    @Test
    void pitchHoldsTheExtent() {
        Scene.of(DEVICE_TEXELS, HOST_TEXELS, INDIRECT_TEXELS)
                .valid("rowLength=4 imageHeight=4")
                .breaks("rowLength=3", "09101 10964")
                .breaks("imageHeight=3", "09102 10965");
    }

    @Test
    void pitchIsWholeBlocks() {
        texels.given("image.format=ASTC_5x4_UNORM extent=5x4x1")
                .valid("rowLength=10 imageHeight=8")
                .breaks("rowLength=8", "09106")
                .breaks("imageHeight=5", "09107");
    }

    @Test
    void rowIsUnder2GiB() {
        texels.given("extent=4x1x1").valid("rowLength=0x1fffffff").breaks("rowLength=0x20000000", "09108");
    }

    @Test
    void paddingAfterTheLastRowDoesNotCount() {
        buffers.given("image.arrayLayers=2 layers.layerCount=2 rowLength=8 imageHeight=5")
                .valid("buffer.size=272")
                .breaks("buffer.size=271", TOO_SMALL);
        Scene.ofEach(ADDRESS, ADDRESS_TEXELS)
                .given("rowLength=8")
                .valid("*Size=112")
                .breaks("*Size=111", "13037");
    }

    @Test
    void partialBlockCountsWhole() {
        buffers.given("image.format=BC3_UNORM image.extent=5x5x1 extent=5x5x1")
                .valid("buffer.size=64")
                .breaks("buffer.size=63", TOO_SMALL);
    }

    @Test
    void aspectDecidesTheSize() {
        buffers.given("image.format=D24_UNORM_S8_UINT")
                .valid("layers.aspectMask=STENCIL buffer.size=16")
                .valid("layers.aspectMask=DEPTH buffer.size=64")
                .breaks("layers.aspectMask=DEPTH buffer.size=63", TOO_SMALL);
    }

    @Test
    void remainingLayersAreCounted() {
        buffers.given("features.maintenance5 image.arrayLayers=4 layers.baseArrayLayer=1 layers.layerCount=-1")
                .valid("buffer.size=192")
                .breaks("buffer.size=191", TOO_SMALL);
    }

    @Test
    void sumsDoNotWrap() {
        buffers.breaks("*At=-4", TOO_SMALL)
                .breaks("*At=1024", TOO_SMALL)
                .breaks(
                        "image.arrayLayers=17 layers.layerCount=17 rowLength=0x10000000 imageHeight=0x40000000 extent=1x1x1",
                        TOO_SMALL);
    }
}
