package dev.vkguard.rules.copy.region;

import static dev.vkguard.rules.copy.scene.Spelling.ALL;
import static dev.vkguard.rules.copy.scene.Spelling.DEVICE_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.HOST;
import static dev.vkguard.rules.copy.scene.Spelling.IMAGE_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.INDIRECT_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.IMAGE;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class DimensionRulesTest {
    private static final String OUTSIDE = " 04565 04566 13032";

    private final Scene lines = Scene.ofEach(IMAGE, ALL).given("image.imageType=1D image.extent=16x1x1 extent=4x1x1");

    @Test
    void emptyExtent() {
        Scene.of(IMAGE_COPIES, DEVICE_TEXELS, HOST)
                .given("image.imageType=3D")
                .valid("extent=1x1x1")
                .breaks("extent=0x1x1", "06659 06668")
                .breaks("extent=1x0x1", "06660 06669")
                .breaks("extent=1x1x0", "06661 06670");
        Scene.of(INDIRECT_TEXELS).valid("extent=0x0x1");
    }

    @Test
    void lineHasNoHeight() {
        lines.valid("")
                .breaks(
                        "*Offset=(0,1,0)",
                        "07979 12285 00146/00152 00271/00276 00245/00250 07972 06224 00198 10971 10967 00145/00151 00270/00275 00244/00249"
                                + OUTSIDE);
        lines.breaks("extent=4x0x1", "07979+ 12285 00146 10908 00271 00276 00245 00250 06660 06669");
    }

    @Test
    void lineHasNoDepth() {
        lines.breaks(
                        "*Offset=(0,0,1)",
                        "07980 12286 01785/01786 00273/00278 00247/00252 09104 00272/00277 00246/00251 10967" + OUTSIDE)
                .breaks("extent=4x1x0", "07980+ 12286 01785 10907 00273 00278 00247 00252 06661 06670");
    }

    @Test
    void planeHasNoDepth() {
        Scene.ofEach(IMAGE, ALL)
                .breaks(
                        "*Offset=(0,0,1)",
                        "07980 12286 01787/01788 00273/00278 00247/00252 09104 00272/00277 00246/00251 10967"
                                + OUTSIDE);
    }

    @Test
    void rowOfBlocksFitsALine() {
        Scene.of(IMAGE_COPIES)
                .given(
                        "features.maintenance5 srcImage.format=BC1_RGB_UNORM dstImage.format=R32G32_UINT dstImage.imageType=1D dstImage.extent=4x1x1")
                .valid("extent=16x4x1")
                .breaks("extent=16x8x1", "10908 00151");
    }
}
