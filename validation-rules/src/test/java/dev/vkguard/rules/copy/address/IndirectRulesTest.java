package dev.vkguard.rules.copy.address;

import static dev.vkguard.rules.copy.scene.Spelling.INDIRECT;
import static dev.vkguard.rules.copy.scene.Spelling.INDIRECT_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.ADDRESS;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class IndirectRulesTest {
    private final Scene indirect = Scene.of(INDIRECT);

    @Test
    void features() {
        indirect.breaks("features.indirectMemoryCopy=0", "10935")
                .breaks("features.indirectMemoryToImageCopy=0", "10947")
                .breaks("features.indirectCopy=0", "07653 07660");
    }

    @Test
    void queue() {
        indirect.given("properties.supportedQueues=COMPUTE")
                .valid("queue=COMPUTE")
                .breaks("queue=TRANSFER", "10936 10948 07656 10956");
    }

    @Test
    void protection() {
        indirect.breaks("protectedPool", "10937 10949")
                .breaks("image.flags=PROTECTED", "07661")
                .breaks("srcFlags=PROTECTED", "10940")
                .breaks("dstFlags=PROTECTED", "10941");
    }

    @Test
    void array() {
        indirect.valid("arrayAt=4 stride=68")
                .breaks("arrayAt=2", "10942 10952 07654 07676")
                .breaks("stride=66", "10943 10953 07655 07677")
                .breaks("stride=20", "10943 10953 07655 07677")
                .breaks("stride=24", "10953 07677")
                .valid("arraySize=128")
                .breaks("arraySize=124", "10944 10951 10957")
                .given("second.dstAt=64 second.dstOffset=(8,8,0)")
                .valid("arraySize=256")
                .breaks("arraySize=252", "10944 10951");
    }

    @Test
    void commandsAreAligned() {
        Scene.ofEach(ADDRESS, INDIRECT)
                .given("image.format=R8_UNORM")
                .valid("*At=4")
                .breaks("*At=2", "10958/10959 10963")
                .breaks("size=6", "10960");
    }

    @Test
    void subresourceIsAsRecorded() {
        Scene.of(INDIRECT_TEXELS)
                .given("image.mipLevels=2")
                .valid("layers.mipLevel=1")
                .breaks("region.imageSubresource.mipLevel=1", "12284")
                .breaks(
                        "region.imageSubresource.mipLevel=1 srcAt=2 srcBuffer.usage=VERTEX_BUFFER",
                        "12284 10963 12214");
    }
}
