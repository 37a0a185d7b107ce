package dev.vkguard.rules.copy.region;

import static dev.vkguard.rules.copy.scene.Spelling.DEVICE_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.HOST;
import static dev.vkguard.rules.copy.scene.Spelling.IMAGE_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.IMAGE;
import static dev.vkguard.rules.copy.scene.Spelling.UPLOADS;

import dev.vkguard.rules.copy.scene.Scene;
import dev.vkguard.rules.copy.scene.Spelling;
import org.junit.jupiter.api.Test;

class BlockRulesTest {
    private final Scene blocks = Scene.ofEach(IMAGE, IMAGE_COPIES, DEVICE_TEXELS, HOST)
            .given("image.imageType=3D image.format=ASTC_5x4x4_UNORM_BLOCK image.extent=17x14x10 extent=5x4x4");

    /** A rotation is not allowed with blocks, and on the host it cannot even be chained. */
    private final Scene rotated = Scene.ofEach(IMAGE, DEVICE_TEXELS, HOST)
            .where(Spelling::isExtensible)
            .given("image.format=BC1_RGB_UNORM image.extent=18x18x1 srcOffset=(8,8,0) dstOffset=(8,8,0)");

    @Test
    void offset() {
        blocks.valid("*Offset=(5,4,4)")
                .breaks("*Offset=(4,4,4)", "07274 07278/07281")
                .breaks("*Offset=(5,5,4)", "07275 07279/07282")
                .breaks("*Offset=(5,4,5)", "07276 07280/07283");
    }

    @Test
    void extent() {
        blocks.valid("srcOffset=(15,12,8) dstOffset=(15,12,8) extent=2x2x2")
                .breaks("extent=4x4x4", "00207+ 01728")
                .breaks("extent=5x5x4", "00208+ 01729")
                .breaks("extent=5x4x5", "00209+ 01730");
    }

    @Test
    void packed422HasBlocksOfTwo() {
        Scene.of(UPLOADS, IMAGE_COPIES)
                .given("image.format=G8B8G8R8_422_UNORM")
                .valid("dstOffset=(2,1,0) extent=2x1x1")
                .breaks("dstOffset=(1,0,0)", "07274 07281")
                .breaks("extent=3x1x1", "00207 01728");
    }

    @Test
    void turnedBy90() {
        turned("ROTATE_90", "", "");
        turned("ROTATE_90", "srcOffset.x=18 dstOffset.x=18 extent=4x2x1", "");
        turned("ROTATE_90", "srcOffset.x=6 dstOffset.x=6 extent=4x2x1", "10051+");
        turned("ROTATE_90", "extent=4x2x1", "10053+");
        turned("ROTATE_90", "extent=2x4x1", "10056+");
    }

    @Test
    void turnedBy180() {
        turned("ROTATE_180", "", "");
        turned("ROTATE_180", "srcOffset.y=6 dstOffset.y=6 extent=4x2x1", "10052+");
        turned("ROTATE_180", "extent=2x4x1", "10054+");
        turned("ROTATE_180", "extent=4x2x1", "10057+");
    }

    @Test
    void turnedBy270() {
        turned("ROTATE_270", "srcOffset.x=16 dstOffset.x=16 extent=4x2x1", "");
        turned("ROTATE_270", "extent=4x2x1", "10055+");
        turned("ROTATE_270", "extent=2x4x1", "10058+");
    }

    private void turned(String transform, String step, String tails) {
        Scene scene = rotated.given("transform=" + transform + " " + step);
        scene.where(spelling -> !spelling.isOnHost()).breaks("", tails + " 04555 04558 13034");
        scene.where(Spelling::isOnHost)
                .breaks(
                        "",
                        tails
                                + " VkMemoryToImageCopy-pNext-pNext VkImageToMemoryCopy-pNext-pNext VkImageCopy2-pNext-pNext");
    }
}
