package dev.vkguard.rules.copy.pair;

import static dev.vkguard.rules.copy.scene.Spelling.BLITS;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.IMAGE;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class BlitRulesTest {
    private final Scene blits = Scene.ofEach(IMAGE, BLITS);

    @Test
    void integers() {
        blits.valid("image.format=R8_SINT *Image.format=R32_SINT")
                .breaks("*Image.format=R8_SINT", "00229")
                .valid("image.format=R8_UINT *Image.format=R32_UINT")
                .breaks("*Image.format=R8_UINT", "00230")
                .valid("*Image.format=R8_USCALED");
    }

    @Test
    void depth() {
        blits.given("image.format=D16_UNORM layers.aspectMask=DEPTH")
                .valid("")
                .breaks("*Image.format=D32_SFLOAT", "00231")
                .breaks("filter=LINEAR", "00232");
    }

    @Test
    void cubicFilter() {
        Scene.of(BLITS)
                .given("filter=CUBIC")
                .valid("dstImage.imageType=3D")
                .breaks("srcImage.imageType=3D", "00237")
                .given("call.pNext.sType=VkBlitImageCubicWeightsInfoQCOM")
                .valid("call.pNext.cubicWeights=CATMULL_ROM")
                .given("call.pNext.cubicWeights=B_SPLINE")
                .breaks("", "09204")
                .valid("features.selectableCubicWeights")
                .valid("filter=LINEAR");
    }
}
