package dev.vkguard.rules.copy.pair;

import static dev.vkguard.rules.copy.scene.Spelling.HOST_IMAGES;
import static dev.vkguard.rules.copy.scene.Spelling.IMAGE_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.IMAGE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class CompatibilityRulesTest {
    private final Scene copies = Scene.ofEach(IMAGE, IMAGE_COPIES);

    @Test
    void blockSize() {
        copies.valid("*Image.format=R32_SFLOAT")
                .breaks("*Image.format=R16_SFLOAT", "01548")
                .valid("image.format=A8_UNORM")
                .breaks("image.format=A8_UNORM *Image.format=R8_UNORM", "01548");
    }

    @Test
    void depthFormats() {
        copies.given("image.format=D32_SFLOAT layers.aspectMask=DEPTH")
                .valid("")
                .breaks("*Image.format=X8_D24_UNORM_PACK32", "01548");
    }

    @Test
    void blockExtent() {
        copies.given("image.format=BC7_UNORM extent=16x16x1")
                .valid("*Image.format=ASTC_4x4_UNORM")
                .breaks("*Image.format=ASTC_8x8_UNORM dstImage.extent=32x32x1", "09247");
    }

    @Test
    void planes() {
        copies.given("*Image.format=G8_B8R8_2PLANE_420_UNORM *Layers.aspectMask=PLANE_1")
                .valid("~Image.format=R8G8_UINT")
                .breaks("~Image.format=R8_UNORM", "01549")
                .valid("*Layers.aspectMask=PLANE_0 ~Image.format=R8_UNORM")
                .breaks("*Layers.aspectMask=PLANE_0 ~Image.format=A8_UNORM", "01549")
                .breaks("~Image.format=D16_UNORM ~Layers.aspectMask=DEPTH", "01549 01556/01557");
    }

    @Test
    void depthAsColor() {
        copies.given("*Image.format=D24_UNORM_S8_UINT *Layers.aspectMask=DEPTH ~Image.format=R32_UINT")
                .breaks("", "01548 01551")
                .given("features.maintenance8")
                .valid("")
                .breaks("~Image.format=R8G8B8A8_UNORM", "10212/10211")
                .breaks("*Layers.aspectMask=STENCIL", "10212/10211")
                .valid("*Layers.aspectMask=STENCIL ~Image.format=R8_SNORM")
                .breaks("*Layers.aspectMask=DEPTH|STENCIL", "10215/10214");
    }

    @Test
    void samples() {
        copies.breaks("*Image.samples=2", "00136");
    }

    @Test
    void hostCopiesBetweenTwins() {
        Scene twins = Scene.of(HOST_IMAGES).breaks("dstImage.mipLevels=2", "09069");
        assertThat(twins.findings("dstImage.mipLevels=2").get(0).message()).contains("[mipLevels=2]", "[mipLevels=1]");
    }
}
