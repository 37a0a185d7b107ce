package dev.vkguard.rules.copy.image;

import static dev.vkguard.rules.copy.scene.Spelling.BLITS;
import static dev.vkguard.rules.copy.scene.Spelling.DEVICE_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.HOST;
import static dev.vkguard.rules.copy.scene.Spelling.IMAGE_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.INDIRECT_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.IMAGE;
import static dev.vkguard.rules.copy.scene.Spelling.RESOLVES;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class AspectRulesTest {
    private static final String ABSENT = "09105+ 12287 00142 00143 00241 00242 11800 11801";
    private static final String SEVERAL = " 09103 07662";

    private final Scene images = Scene.of(IMAGE_COPIES, DEVICE_TEXELS, BLITS, RESOLVES, HOST, INDIRECT_TEXELS);

    @Test
    void absentAspect() {
        images.breaks("layers.aspectMask=DEPTH", ABSENT + " 10981 10994");
    }

    @Test
    void colorWithDepth() {
        images.breaks("layers.aspectMask=COLOR|DEPTH", "00167 10981 10994 " + ABSENT + SEVERAL);
    }

    @Test
    void metadataAndMemoryPlanes() {
        images.breaks("layers.aspectMask=METADATA", "00168 10981 10993 " + ABSENT)
                .breaks("layers.aspectMask=MEMORY_PLANE_1", "02247 10981 10993 " + ABSENT);
    }

    @Test
    void depthAndStencilTogether() {
        images.where(spelling -> !RESOLVES.contains(spelling))
                .given("image.format=D24_UNORM_S8_UINT")
                .valid("layers.aspectMask=DEPTH")
                .valid("layers.aspectMask=STENCIL")
                .breaks("layers.aspectMask=DEPTH|STENCIL", SEVERAL);
    }

    @Test
    void planes() {
        Scene.ofEach(IMAGE, IMAGE_COPIES, DEVICE_TEXELS, HOST)
                .given("image.format=G8_B8R8_2PLANE_420_UNORM layers.aspectMask=PLANE_1")
                .valid("")
                .breaks("*Layers.aspectMask=COLOR", "07981 08713/08714")
                .breaks("*Layers.aspectMask=PLANE_0|PLANE_1", "07981 08713/08714 09103")
                .breaks("*Layers.aspectMask=PLANE_2", "07981 08713/08714 09105 00142/00143");
    }
}
