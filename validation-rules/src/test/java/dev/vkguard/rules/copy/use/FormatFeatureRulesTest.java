package dev.vkguard.rules.copy.use;

import static dev.vkguard.rules.copy.scene.Spelling.ALL;
import static dev.vkguard.rules.copy.scene.Spelling.BLITS;
import static dev.vkguard.rules.copy.scene.Spelling.DOWNLOADS;
import static dev.vkguard.rules.copy.scene.Spelling.IMAGE_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.INDIRECT_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.IMAGE;
import static dev.vkguard.rules.copy.scene.Spelling.RESOLVES;
import static dev.vkguard.rules.copy.scene.Spelling.UPLOADS;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class FormatFeatureRulesTest {
    @Test
    void transfer() {
        Scene.of(ALL)
                .breaks("lacks.R8G8B8A8_UNORM=TRANSFER_SRC", "01995 01998 06763")
                .breaks("lacks.R8G8B8A8_UNORM=TRANSFER_DST", "01996 01997 06765 10974");
    }

    @Test
    void transferFeaturesDidNotExistInVulkan10() {
        Scene.of(IMAGE_COPIES, UPLOADS, DOWNLOADS)
                .valid("minor=0 extensions.VK_KHR_maintenance1=0 lacks.R8G8B8A8_UNORM=TRANSFER_SRC|TRANSFER_DST");
    }

    @Test
    void blit() {
        Scene.ofEach(IMAGE, BLITS)
                .given("*Image.format=R8_UNORM")
                .valid("")
                .breaks("lacks.R8_UNORM=BLIT_SRC|BLIT_DST", "01999/02000")
                .breaks("*Image.format=G8B8G8R8_422_UNORM", "06421/06422");
    }

    @Test
    void rgba10x6NeedsNoConversionWithItsFeature() {
        Scene.ofEach(IMAGE, BLITS)
                .given("*Image.format=R10X6G10X6B10X6A10X6_UNORM_4PACK16")
                .breaks("", "06421/06422")
                .given("features.formatRgba10x6WithoutYCbCrSampler")
                .valid("")
                .breaks("*Image.format=R12X4G12X4B12X4A12X4_UNORM_4PACK16", "06421/06422");
    }

    @Test
    void filters() {
        Scene.of(BLITS)
                .given(
                        "srcImage.format=R8_UNORM lacks.R8G8B8A8_UNORM=SAMPLED_IMAGE_FILTER_LINEAR|SAMPLED_IMAGE_FILTER_CUBIC")
                .valid("filter=LINEAR")
                .valid("filter=CUBIC")
                .given("lacks.R8_UNORM=SAMPLED_IMAGE_FILTER_LINEAR|SAMPLED_IMAGE_FILTER_CUBIC")
                .valid("filter=NEAREST")
                .breaks("filter=LINEAR", "02001")
                .breaks("filter=CUBIC", "02002");
    }

    @Test
    void resolve() {
        Scene.of(RESOLVES)
                .breaks("lacks.R8G8B8A8_UNORM=COLOR_ATTACHMENT", "02003")
                .given("features.maintenance10")
                .valid("lacks.R8G8B8A8_UNORM=COLOR_ATTACHMENT")
                .breaks("lacks.R8G8B8A8_UNORM=COLOR_ATTACHMENT|DEPTH_STENCIL_ATTACHMENT", "11799");
        Scene.of(RESOLVES)
                .given("dstImage.tiling=LINEAR lacks.R8G8B8A8_UNORM=LINEAR_COLOR_ATTACHMENT")
                .valid("")
                .breaks("features.linearColorAttachment", "06519");
    }

    @Test
    void indirect() {
        Scene.of(INDIRECT_TEXELS).breaks("lacks.R8G8B8A8_UNORM=COPY_IMAGE_INDIRECT_DST", "10955");
    }
}
