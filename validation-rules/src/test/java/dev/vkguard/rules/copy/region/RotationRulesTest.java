package dev.vkguard.rules.copy.region;

import static dev.vkguard.rules.copy.scene.Spelling.BLITS;
import static dev.vkguard.rules.copy.scene.Spelling.DEVICE_TEXELS;

import dev.vkguard.rules.copy.scene.Scene;
import dev.vkguard.rules.copy.scene.Spelling;
import org.junit.jupiter.api.Test;

class RotationRulesTest {
    private final Scene texels =
            Scene.of(DEVICE_TEXELS).where(Spelling::isExtensible).given("transform=IDENTITY");
    private final Scene blits = Scene.of(BLITS).where(Spelling::isExtensible).given("transform=ROTATE_90");

    @Test
    void transform() {
        texels.valid("").breaks("transform=HORIZONTAL_MIRROR", "04560");
        blits.valid("").breaks("transform=INHERIT", "04560");
    }

    @Test
    void imageType() {
        texels.breaks("image.imageType=3D", "06203 06205 13035");
        blits.valid("dstImage.imageType=3D").breaks("srcImage.imageType=3D", "06207");
    }

    @Test
    void formats() {
        texels.breaks("image.format=BC1_RGB_UNORM", "04555 04558 13034")
                .breaks("image.format=G8_B8R8_2PLANE_420_UNORM layers.aspectMask=PLANE_0", "06204 06206 13036");
        blits.breaks("srcImage.format=BC1_RGB_UNORM", "04561")
                .breaks("dstImage.format=BC1_RGB_UNORM", "04561")
                .breaks("srcImage.format=G8_B8R8_2PLANE_420_UNORM", "06208 06421");
    }
}
