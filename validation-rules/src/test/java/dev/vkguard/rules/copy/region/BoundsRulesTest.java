package dev.vkguard.rules.copy.region;

import static dev.vkguard.rules.copy.scene.Spelling.ALL;
import static dev.vkguard.rules.copy.scene.Spelling.BLITS;
import static dev.vkguard.rules.copy.scene.Spelling.DEVICE_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.HOST;
import static dev.vkguard.rules.copy.scene.Spelling.IMAGE_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.IMAGE;
import static dev.vkguard.rules.copy.scene.Spelling.UPLOADS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.report.Report;
import dev.vkguard.rules.copy.scene.Scene;
import dev.vkguard.rules.copy.scene.Spelling;
import org.junit.jupiter.api.Test;

class BoundsRulesTest {
    private static final String CONTAINED = " 04565 04566 13032";
    private static final String X = "07971 06223 00197 10970 00144/00150 00269/00274 00243/00248" + CONTAINED;
    private static final String Y = "07972 06224 00198 10971 00145/00151 00270/00275 00244/00249" + CONTAINED;

    private final Scene images = Scene.ofEach(IMAGE, ALL);

    @Test
    void width() {
        images.valid("*Offset=(12,0,0)")
                .breaks("*Offset=(13,0,0)", X + " 10967")
                .breaks("*Offset=(-1,0,0)", X + " 10966")
                .breaks("*Offset=(2147483646,0,0)", X + " 10966");
    }

    @Test
    void height() {
        images.valid("*Offset=(0,12,0)")
                .breaks("*Offset=(0,13,0)", Y + " 10967")
                .breaks("*Offset=(0,-1,0)", Y + " 10966");
    }

    @Test
    void depth() {
        Scene.ofEach(IMAGE, IMAGE_COPIES, DEVICE_TEXELS, BLITS, HOST)
                .given("image.imageType=3D image.extent=16x16x4 extent=4x4x2")
                .valid("*Offset=(0,0,2)")
                .breaks("*Offset=(0,0,3)", "09104 00147/00153 00246/00251" + CONTAINED);
    }

    @Test
    void mipLevelsHalveAndRoundDown() {
        images.given("image.extent=15x16x1 image.mipLevels=2 *Layers.mipLevel=1")
                .valid("*Offset=(3,4,0)")
                .breaks("*Offset=(4,4,0)", X + " 10967");
    }

    @Test
    void chromaPlaneIsSmaller() {
        Scene.ofEach(IMAGE, IMAGE_COPIES, DEVICE_TEXELS, HOST)
                .given("image.format=G8_B8R8_2PLANE_422_UNORM layers.aspectMask=PLANE_1")
                .valid("*Offset=(4,12,0)")
                .valid("*Offset=(12,12,0) layers.aspectMask=PLANE_0")
                .breaks("*Offset=(5,12,0)", "07971 06223 00197 00144/00150" + CONTAINED);
    }

    @Test
    void destinationExtentFollowsTheBlocks() {
        Scene.of(IMAGE_COPIES)
                .given("srcImage.format=R32G32_UINT dstImage.format=BC1_RGB_UNORM")
                .valid("extent=4x4x1")
                .breaks("extent=5x4x1", "00150")
                .valid("dstImage.extent=13x13x1")
                .breaks("dstImage.extent=13x12x1", "00151");
        Scene.of(IMAGE_COPIES)
                .given("srcImage.format=BC1_RGB_UNORM dstImage.format=R32G32_UINT dstImage.extent=4x4x1 extent=16x16x1")
                .valid("")
                .valid("srcImage.extent=13x13x1 extent=13x13x1")
                .breaks("dstOffset=(1,0,0)", "00150");
        Scene.of(IMAGE_COPIES)
                .given("image.format=BC1_RGB_UNORM extent=16x16x1")
                .valid("dstImage.extent=15x15x1")
                .breaks("dstImage.extent=12x16x1", "00150");
    }

    @Test
    void rotatedRegion() {
        Scene rotated =
                Scene.ofEach(IMAGE, DEVICE_TEXELS).where(Spelling::isExtensible).given("extent=8x4x1");
        String outside = "04554 04557 13033";
        rotated.given("transform=ROTATE_90")
                .valid("*Offset=(4,8,0)")
                .valid("*Offset=(16,0,0)")
                .breaks("*Offset=(3,8,0)", outside)
                .breaks("*Offset=(4,9,0)", outside);
        rotated.given("transform=ROTATE_180")
                .valid("*Offset=(8,4,0)")
                .breaks("*Offset=(7,4,0)", outside)
                .breaks("*Offset=(8,17,0)", outside);
        rotated.given("transform=ROTATE_270")
                .valid("*Offset=(12,8,0)")
                .breaks("*Offset=(13,8,0)", outside)
                .breaks("*Offset=(12,7,0)", outside);
    }

    @Test
    void blitMayBeMirrored() {
        Scene.ofEach(IMAGE, BLITS)
                .valid("region.*Offsets[0]=(16,16,0) region.*Offsets[1]=(0,0,1)")
                .breaks("region.*Offsets[0]=(17,16,0)", "00243/00248");
    }

    @Test
    void hintGivesTheExtentThatFits() {
        Report report = Scene.of(UPLOADS)
                .findings("image.format=BC7_UNORM image.extent=4x8x1 image.mipLevels=2 layers.mipLevel=1")
                .get(0);
        assertThat(report.message())
                .matches("pRegions\\[0].imageExtent.width is 4, but mip 1 of VkImage \\w+ is 2 texels wide");
        assertThat(report.hint()).get().asString().endsWith("use 2");
    }
}
