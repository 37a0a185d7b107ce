package dev.vkguard.rules.copy.address;

import static dev.vkguard.rules.copy.scene.Spelling.ADDRESS_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.ALL;
import static dev.vkguard.rules.copy.scene.Spelling.INDIRECT;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.ADDRESS;
import static dev.vkguard.rules.copy.scene.Spelling.RANGES;

import dev.vkguard.rules.copy.scene.Scene;
import dev.vkguard.rules.copy.scene.Spelling;
import org.junit.jupiter.api.Test;

class AddressRulesTest {
    private final Scene ranges = Scene.ofEach(ADDRESS, RANGES).given("srcSize=256 dstSize=256");
    private final Scene indirect = Scene.ofEach(ADDRESS, INDIRECT);

    @Test
    void nullAddress() {
        ranges.breaks("*Address=0", "size-11411");
        Scene.of(INDIRECT).where(Spelling::isExtensible).breaks("arrayAddress=0", "size-11411");
    }

    @Test
    void rangeEndsInItsBuffer() {
        ranges.valid("*At=768").breaks("*At=772", "11365 13128 13129");
        Scene.of(INDIRECT)
                .where(Spelling::isExtensible)
                .valid("arrayAt=512")
                .breaks("arrayAt=516", "11365 12210 12213");
    }

    @Test
    void usage() {
        Scene.ofEach(ADDRESS, ALL)
                .given("srcBuffer.usage=TRANSFER_SRC dstBuffer.usage=TRANSFER_DST")
                .valid("")
                .breaks("*Buffer.usage=VERTEX_BUFFER", "13017/13018 13128/13129 13039 12211/12212 12214");
        Scene.of(INDIRECT)
                .valid("arrayBuffer.usage=INDIRECT_BUFFER")
                .breaks("arrayBuffer.usage=TRANSFER_SRC", "12210 12213");
    }

    @Test
    void anyAliasMayHaveTheUsage() {
        Scene.of(ADDRESS_COPIES)
                .valid("srcBase=0 dstBase=0 dstAt=64 srcBuffer.usage=TRANSFER_DST dstBuffer.usage=TRANSFER_SRC");
    }

    @Test
    void indirectCommandEndsInMemory() {
        indirect.given("size=64 *Base=15360")
                .valid("*At=960")
                .breaks("*At=964", "10961/10962 10968 12211/12212")
                .breaks("*At=964 *Base=15356", "12211/12212");
    }

    @Test
    void sparseRangeIsBound() {
        ranges.given("*Buffer.flags=SPARSE_BINDING *Sparse=256")
                .valid("*At=4")
                .valid("*Flags=FULLY_BOUND")
                .breaks("*Flags=FULLY_BOUND *At=4", "13097");
        indirect.where(Spelling::isExtensible)
                .given("size=64 *Buffer.flags=SPARSE_BINDING *Sparse=64 *Flags=SPARSE")
                .valid("")
                .breaks("*At=4", "10938/10939 10950");
    }

    @Test
    void storageUsage() {
        declares("STORAGE_BUFFER", "13100", "13122", "13123");
    }

    @Test
    void transformFeedbackUsage() {
        declares("TRANSFORM_FEEDBACK_BUFFER", "13101", "13124", "13125");
    }

    private void declares(String usage, String contradicts, String omits, String overstates) {
        String present = "*Flags=" + usage + "_USAGE";
        String unknown = "UNKNOWN_" + usage + "_USAGE";
        ranges.valid("*Flags=" + unknown)
                .breaks(present, overstates)
                .given("*Buffer.usage=TRANSFER_SRC|TRANSFER_DST|" + usage)
                .valid(present)
                .valid("*Flags=" + unknown)
                .breaks("", omits)
                .breaks(present + "|" + unknown, contradicts);
    }
}
