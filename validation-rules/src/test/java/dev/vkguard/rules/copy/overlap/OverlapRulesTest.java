package dev.vkguard.rules.copy.overlap;

import static dev.vkguard.rules.copy.scene.Spelling.ADDRESS_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.BLITS;
import static dev.vkguard.rules.copy.scene.Spelling.BUFFER_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.DEVICE_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.HOST;
import static dev.vkguard.rules.copy.scene.Spelling.HOST_IMAGES;
import static dev.vkguard.rules.copy.scene.Spelling.HOST_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.IMAGE_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.INDIRECT_BYTES;
import static dev.vkguard.rules.copy.scene.Spelling.INDIRECT_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.IMAGE;
import static dev.vkguard.rules.copy.scene.Spelling.RESOLVES;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class OverlapRulesTest {
    private static final String READ_BYTES = "00117 13015 10945 10946";
    private static final String READ_TEXELS = "00124 12476 00217";
    private static final String READ_LINEAR = "00173 00184 13027 09062 09067 10975";

    private final Scene bytes = Scene.of(BUFFER_COPIES, ADDRESS_COPIES, INDIRECT_BYTES);

    @Test
    void oneBuffer() {
        bytes.given("same")
                .valid("dstAt=16")
                .breaks("dstAt=12", READ_BYTES)
                .breaks("dstAt=0", READ_BYTES)
                .valid("dstAt=16 second.srcAt=32 second.dstAt=48")
                .breaks("dstAt=16 second.srcAt=28 second.dstAt=48", READ_BYTES);
    }

    @Test
    void aliasedBuffers() {
        bytes.given("srcBase=0 dstBase=256").valid("srcAt=240").breaks("srcAt=244", READ_BYTES);
    }

    @Test
    void bytesWrittenTwice() {
        Scene.of(BUFFER_COPIES, INDIRECT_BYTES).valid("second.dstAt=16").breaks("second.dstAt=12", "12482 10945 10946");
    }

    @Test
    void oneImage() {
        Scene.of(IMAGE_COPIES, HOST_IMAGES, BLITS)
                .given("same image.mipLevels=2 image.arrayLayers=2")
                .valid("dstOffset=(4,3,0)")
                .breaks("dstOffset=(3,3,0)", READ_TEXELS)
                .valid("dstLayers.mipLevel=1")
                .valid("dstLayers.baseArrayLayer=1");
    }

    @Test
    void filterReadsBeyondTheRegion() {
        Scene.of(BLITS)
                .given("same dstOffset=(4,0,0) region.dstOffsets[1]=(12,8,1)")
                .valid("filter=NEAREST")
                .breaks("filter=LINEAR", "00217");
    }

    @Test
    void aliasedImages() {
        Scene.of(IMAGE_COPIES, HOST_IMAGES, BLITS, RESOLVES)
                .given("srcBase=0")
                .valid("dstBase=4096")
                .breaks("dstBase=4092", READ_TEXELS + " 00255");
    }

    @Test
    void texelsWrittenTwice() {
        Scene.ofEach(IMAGE, IMAGE_COPIES, DEVICE_TEXELS, HOST, INDIRECT_TEXELS)
                .side("dst")
                .valid("second.dstOffset=(4,3,0)")
                .breaks("second.dstOffset=(3,3,0)", "12484 12483 12473 12474 12477 10975");
    }

    @Test
    void tilesMayInterleaveTheirRows() {
        Scene.ofEach(IMAGE, DEVICE_TEXELS, HOST_TEXELS)
                .side("src")
                .given("rowLength=8")
                .valid("second.dstAt=16")
                .breaks("second.dstAt=20", "12485 12473 12475");
    }

    @Test
    void optimalImageHoldsAllOfItsMemory() {
        Scene.ofEach(IMAGE, DEVICE_TEXELS, HOST_TEXELS, INDIRECT_TEXELS)
                .given("*Base=1024 ~Base=512")
                .valid("~At=448")
                .breaks("~At=452", READ_LINEAR);
    }

    @Test
    void linearImageHoldsOnlyItsRows() {
        Scene.ofEach(IMAGE, DEVICE_TEXELS, HOST_TEXELS, INDIRECT_TEXELS)
                .given("image.tiling=LINEAR srcBase=0 dstBase=0")
                .valid("~At=16")
                .breaks("~At=12", READ_LINEAR)
                .breaks("~At=196", READ_LINEAR);
    }

    @Test
    void preinitializedImageHasAddressesToo() {
        Scene.ofEach(IMAGE, HOST_TEXELS)
                .given("image.tiling=LINEAR srcBase=0 dstBase=0 *Layout=PREINITIALIZED")
                .given("properties.pCopySrcLayouts=[PREINITIALIZED] properties.pCopyDstLayouts=[PREINITIALIZED]")
                .valid("~At=16")
                .breaks("~At=12", "09062 09067");
    }

    @Test
    void imageMayBeAPlaneOfAnother() {
        Scene.ofEach(IMAGE, IMAGE_COPIES)
                .given("*Image.format=G8_B8R8_2PLANE_420_UNORM *Layers.aspectMask=PLANE_0 ~Image.format=R8_UNORM")
                .given("srcBase=0 dstBase=0 dstOffset=(8,8,0)")
                .valid("image.flags=ALIAS|DISJOINT")
                .breaks("image.flags=ALIAS", "00124");
    }

    @Test
    void hostRowsOfARegionOutsideItsImageAreNotWalked() {
        Scene.ofEach(IMAGE, HOST_TEXELS)
                .side("src")
                .given("rowLength=8 second.dstAt=16")
                .breaks("extent=4x17x1 second.dstAt=20", "07972")
                .breaks("extent.height=0xffffffff", "07972")
                .breaks("layers.layerCount=0xfffffffe", "07968");
    }
}
