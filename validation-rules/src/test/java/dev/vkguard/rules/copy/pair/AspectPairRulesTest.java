package dev.vkguard.rules.copy.pair;

import static dev.vkguard.rules.copy.scene.Spelling.BLITS;
import static dev.vkguard.rules.copy.scene.Spelling.HOST_IMAGES;
import static dev.vkguard.rules.copy.scene.Spelling.IMAGE_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.RESOLVES;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class AspectPairRulesTest {
    private static final String CROSSED =
            "image.format=D24_UNORM_S8_UINT srcLayers.aspectMask=DEPTH dstLayers.aspectMask=STENCIL";

    @Test
    void depthIsNotStencil() {
        Scene.of(IMAGE_COPIES, BLITS)
                .given(CROSSED)
                .breaks("", "01551 12201 00238")
                .breaks("features.maintenance8", "12201 00238")
                .valid("dstLayers.aspectMask=DEPTH");
    }

    @Test
    void resolve() {
        Scene.of(RESOLVES).breaks("dstLayers.aspectMask=PLANE_0", "11802 11801 10981 10993");
    }

    @Test
    void vulkan10() {
        Scene.of(IMAGE_COPIES, HOST_IMAGES)
                .given(CROSSED + " minor=0")
                .breaks("", "01551 12201")
                .breaks("extensions.VK_KHR_sampler_ycbcr_conversion=0", "01551 12201 07940");
    }
}
