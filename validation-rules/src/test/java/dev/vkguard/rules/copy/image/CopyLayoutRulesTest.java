package dev.vkguard.rules.copy.image;

import static dev.vkguard.rules.copy.scene.Spelling.ALL;
import static dev.vkguard.rules.copy.scene.Spelling.BLITS;
import static dev.vkguard.rules.copy.scene.Spelling.HOST;
import static dev.vkguard.rules.copy.scene.Spelling.IMAGE_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.IMAGE;
import static dev.vkguard.rules.copy.scene.Spelling.UPLOADS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.vkguard.core.report.Report;
import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class CopyLayoutRulesTest {
    private static final String WRONG =
            "13028 00128/00133 00189/00180 00221/00226 00260/00262 07667 09064/09059 09070/09071";

    private final Scene recorded = Scene.ofEach(IMAGE, ALL).where(spelling -> !spelling.isOnHost());

    @Test
    void layoutAllowsTransfers() {
        recorded.valid("srcLayout=TRANSFER_SRC dstLayout=TRANSFER_DST")
                .valid("*Layout=SHARED_PRESENT")
                .breaks(
                        "srcLayout=TRANSFER_DST dstLayout=TRANSFER_SRC ~Layout=GENERAL",
                        "01917/01395 01397/01396 01398/01399 01400/01401 13023/13019 07669");
    }

    @Test
    void layoutAllowsHostCopies() {
        Scene.ofEach(IMAGE, HOST)
                .given("*Layout=SHADER_READ_ONLY")
                .breaks("", "09065/09060 09072/09073")
                .valid(
                        "properties.pCopySrcLayouts=[GENERAL,SHADER_READ_ONLY] properties.pCopyDstLayouts=[GENERAL,SHADER_READ_ONLY]");
    }

    @Test
    void actualLayout() {
        Scene.ofEach(IMAGE, ALL)
                .breaks("*Actual=SHADER_READ_ONLY", WRONG)
                .valid("earlier")
                .breaks("earlier *Actual=SHADER_READ_ONLY", WRONG)
                .breaks("*Actual=UNDEFINED", WRONG);
    }

    @Test
    void findingAtSubmitNamesTheRecordedCall() {
        Report report = Iterables.getOnlyElement(Scene.of(UPLOADS).findings("earlier dstActual=TRANSFER_SRC"));
        assertThat(report.command()).isEqualTo("vkQueueSubmit");
        assertThat(report.message())
                .contains(
                        "vkCmdCopyBufferToImage",
                        "dstImageLayout is VK_IMAGE_LAYOUT_GENERAL",
                        "VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL");
    }

    @Test
    void subresourceOnBothSides() {
        Scene.of(IMAGE_COPIES, BLITS)
                .given("same image.arrayLayers=2 dstOffset=(8,8,0)")
                .valid("")
                .breaks("dstLayout=TRANSFER_DST dstActual=GENERAL", "09460 09459 00133 00226")
                .breaks("dstLayout=TRANSFER_DST dstActual=GENERAL dstLayers.baseArrayLayer=1", "00133 00226");
    }
}
