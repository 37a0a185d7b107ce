package dev.vkguard.rules.copy.linear;

import static dev.vkguard.rules.copy.scene.Spelling.DEVICE_TEXELS;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class DepthDataRulesTest {
    private static final String OUT_OF_RANGE = "07931 13022";

    private final Scene uploads = Scene.of(DEVICE_TEXELS).given("image.format=D32_SFLOAT layers.aspectMask=DEPTH");

    private static String depth(float value) {
        return "depth=" + Float.floatToRawIntBits(value);
    }

    @Test
    void range() {
        uploads.valid(depth(1))
                .valid(depth(-0f))
                .breaks(depth(Math.nextUp(1f)), OUT_OF_RANGE)
                .breaks(depth(-0.5f), OUT_OF_RANGE)
                .breaks(depth(Float.NaN), OUT_OF_RANGE)
                .valid(depth(2) + " extensions.VK_EXT_depth_range_unrestricted");
    }

    @Test
    void paddingIsNotRead() {
        uploads.given("rowLength=8 srcAt=16 " + depth(2))
                .valid("depthAt=12")
                .valid("depthAt=32")
                .breaks("depthAt=124", OUT_OF_RANGE)
                .valid("depthAt=128");
    }

    @Test
    void onlyFloatsCanBeOutOfRange() {
        uploads.given(depth(2))
                .valid("image.format=X8_D24_UNORM_PACK32")
                .breaks("image.format=D32_SFLOAT_S8_UINT", OUT_OF_RANGE)
                .valid("image.format=D32_SFLOAT_S8_UINT layers.aspectMask=STENCIL");
    }
}
