package dev.vkguard.rules.copy.region;

import static dev.vkguard.rules.copy.scene.Spelling.DEVICE_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.HOST;
import static dev.vkguard.rules.copy.scene.Spelling.HOST_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.IMAGE_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.INDIRECT_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.IMAGE;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class GranularityRulesTest {
    private static final String COARSE = "07738 07747 13105 10969 01783/01784";
    private static final String BOTH = "07738 07747 13105 10969 01783 01784";

    private final Scene transfers =
            Scene.ofEach(IMAGE, IMAGE_COPIES, DEVICE_TEXELS, INDIRECT_TEXELS).given("queue=TRANSFER");

    @Test
    void multiples() {
        transfers
                .given("granularity=4x4x4 image.extent=14x14x1")
                .valid("*Offset=(8,4,0)")
                .breaks("*Offset=(2,4,0)", COARSE)
                .breaks("*Offset=(4,2,0)", COARSE)
                .valid("srcOffset=(12,0,0) dstOffset=(12,0,0) extent=2x4x1")
                .breaks("extent=2x4x1", BOTH);
    }

    @Test
    void countsBlocks() {
        transfers
                .given("image.format=BC1_RGB_UNORM")
                .valid("granularity=1x1x1 *Offset=(4,4,0)")
                .given("granularity=2x2x1 extent=8x8x1")
                .valid("*Offset=(8,8,0)")
                .breaks("*Offset=(4,8,0)", COARSE);
    }

    @Test
    void wholeMipLevels() {
        transfers
                .given("granularity=0x0x0 image.mipLevels=3")
                .valid("layers.mipLevel=2")
                .breaks("layers.mipLevel=2 *Layers.mipLevel=1", COARSE);
    }

    @Test
    void memcpyTakesWholeSubresources() {
        Scene.ofEach(IMAGE, HOST)
                .given("call.flags=MEMCPY extent=16x16x1")
                .valid("")
                .breaks("extent=16x8x1", "09115+")
                .breaks("extent=16x8x1 *Offset=(0,8,0)", "09114 09115+");
        Scene.of(HOST_TEXELS)
                .given("extent=16x16x1")
                .valid("rowLength=16")
                .breaks("call.flags=MEMCPY rowLength=16", "09393 09394")
                .breaks("call.flags=MEMCPY imageHeight=16", "09393 09394");
    }
}
