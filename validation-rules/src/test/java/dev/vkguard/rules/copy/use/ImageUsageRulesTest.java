package dev.vkguard.rules.copy.use;

import static dev.vkguard.rules.copy.scene.Spelling.ALL;
import static dev.vkguard.rules.copy.scene.Spelling.BLITS;
import static dev.vkguard.rules.copy.scene.Spelling.DEVICE_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.HOST;
import static dev.vkguard.rules.copy.scene.Spelling.HOST_IMAGES;
import static dev.vkguard.rules.copy.scene.Spelling.HOST_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.IMAGE_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.INDIRECT_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.IMAGE;
import static dev.vkguard.rules.copy.scene.Spelling.RESOLVES;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class ImageUsageRulesTest {
    private static final String USAGE = "06662/06663 00186/00177 00219/00224 06762/06764 13024/13020 07664";
    private static final String STENCIL = "image.format=D24_UNORM_S8_UINT layers.aspectMask=STENCIL";
    private static final String SEPARATE =
            " image.pNext.sType=VkImageStencilUsageCreateInfo image.pNext.stencilUsage=TRANSFER_SRC|TRANSFER_DST|HOST_TRANSFER";

    @Test
    void transferUsage() {
        Scene.ofEach(IMAGE, ALL)
                .where(spelling -> !spelling.isOnHost())
                .given("srcImage.usage=TRANSFER_SRC dstImage.usage=TRANSFER_DST")
                .valid("")
                .breaks("*Image.usage=SAMPLED", USAGE);
    }

    @Test
    void separateStencilUsage() {
        Scene.ofEach(IMAGE, IMAGE_COPIES)
                .given(STENCIL)
                .breaks("*Image.usage=SAMPLED", "06662/06663")
                .given(SEPARATE)
                .valid("*Image.usage=SAMPLED")
                .breaks("*Image.usage=SAMPLED layers.aspectMask=DEPTH|STENCIL", "06662/06663")
                .breaks("*Image.pNext.stencilUsage=SAMPLED", "06664/06665")
                .valid("*Image.pNext.stencilUsage=SAMPLED layers.aspectMask=DEPTH");
        Scene.ofEach(IMAGE, DEVICE_TEXELS).given(STENCIL + SEPARATE).valid("image.usage=SAMPLED");
    }

    @Test
    void hostUsage() {
        Scene.of(HOST)
                .valid("image.usage=HOST_TRANSFER")
                .breaks("image.usage=TRANSFER_SRC|TRANSFER_DST", "09113+")
                .given(STENCIL)
                .valid("")
                .breaks("image.usage=SAMPLED", "09111+")
                .given(SEPARATE)
                .valid("image.usage=SAMPLED")
                .breaks("image.pNext.stencilUsage=SAMPLED", "09112+");
    }

    @Test
    void subsampled() {
        Scene.ofEach(IMAGE, ALL).breaks("*Image.flags=SUBSAMPLED", "07969 02545 02546 07673 09069");
    }

    @Test
    void samples() {
        Scene.ofEach(IMAGE, DEVICE_TEXELS, HOST_TEXELS, INDIRECT_TEXELS, BLITS, RESOLVES)
                .breaks("*Image.samples=2", "07973 00233/00234 -/00259");
        Scene.of(RESOLVES).breaks("srcImage.samples=1", "00257");
        Scene.of(IMAGE_COPIES, HOST_IMAGES).valid("image.samples=4");
    }
}
