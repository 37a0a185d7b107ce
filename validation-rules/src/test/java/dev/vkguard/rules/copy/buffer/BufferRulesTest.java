package dev.vkguard.rules.copy.buffer;

import static dev.vkguard.rules.copy.scene.Spelling.ADDRESS_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.ALL;
import static dev.vkguard.rules.copy.scene.Spelling.BUFFER_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.BUFFER;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.vkguard.core.report.Report;
import dev.vkguard.rules.copy.scene.Scene;
import dev.vkguard.rules.copy.scene.Spelling;
import org.junit.jupiter.api.Test;

class BufferRulesTest {
    private final Scene copies = Scene.ofEach(BUFFER, BUFFER_COPIES);

    @Test
    void everySpellingIsValidAsItStands() {
        Scene.of(ALL).valid("");
    }

    @Test
    void usage() {
        Scene.ofEach(BUFFER, ALL)
                .valid("srcBuffer.usage=TRANSFER_SRC dstBuffer.usage=TRANSFER_DST")
                .breaks(
                        "srcBuffer.usage=TRANSFER_SRC dstBuffer.usage=TRANSFER_DST *Buffer.usage=VERTEX_BUFFER",
                        "00118/00120 00174/00191 01799 03897");
    }

    @Test
    void wideUsageReplacesTheNarrowOne() {
        copies.given("*Buffer.pNext.sType=VkBufferUsageFlags2CreateInfo")
                .valid("*Buffer.usage=0 *Buffer.pNext.usage=TRANSFER_SRC|TRANSFER_DST")
                .breaks("*Buffer.pNext.usage=VERTEX_BUFFER", "00118/00120");
    }

    @Test
    void bounds() {
        copies.valid("*At=1023 size=1")
                .breaks("*At=1024 size=1", "00113/00114")
                .valid("*At=1008")
                .breaks("*At=1009", "00115/00116");
    }

    @Test
    void sumsDoNotWrap() {
        copies.breaks("*At=-8", "00113/00114")
                .breaks("*At=16 size=-8", "00115 00116")
                .breaks("size=0x100000010", "00115 00116");
    }

    @Test
    void bufferWithoutASizeIsReportedOnlyWhereItIsCreated() {
        Scene.ofEach(BUFFER, ALL).valid("*Buffer.size=0");
    }

    @Test
    void emptyRegion() {
        copies.valid("size=1").breaks("size=0", "01988");
    }

    @Test
    void destinationRangeHoldsTheSource() {
        Scene.of(ADDRESS_COPIES).valid("dstSize=17").breaks("dstSize=15", "13016");
    }

    @Test
    void messageGivesThePathAndTheNumbers() {
        Report report = Iterables.getOnlyElement(
                Scene.of(BUFFER_COPIES).where(Spelling::isExtensible).findings("second.dstAt=1020"));
        assertThat(report.location()).isEqualTo("pCopyBufferInfo->pRegions[1].size");
        assertThat(report.message()).contains("is 16", "1024 bytes", "leaves 4", "dstOffset 1020");
        assertThat(report.hint()).contains("copy at most 4 bytes");
    }
}
