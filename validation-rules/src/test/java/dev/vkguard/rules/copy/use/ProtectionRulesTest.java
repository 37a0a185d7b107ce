package dev.vkguard.rules.copy.use;

import static dev.vkguard.rules.copy.scene.Spelling.BLITS;
import static dev.vkguard.rules.copy.scene.Spelling.BUFFER_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.DEVICE_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.DOWNLOADS;
import static dev.vkguard.rules.copy.scene.Spelling.IMAGE_COPIES;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.ADDRESS;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.BUFFER;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.IMAGE;
import static dev.vkguard.rules.copy.scene.Spelling.RANGES;
import static dev.vkguard.rules.copy.scene.Spelling.RESOLVES;
import static dev.vkguard.rules.copy.scene.Spelling.UPLOADS;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class ProtectionRulesTest {
    private static final String ALL_PROTECTED =
            "protectedPool buffer.flags=PROTECTED image.flags=PROTECTED srcFlags=PROTECTED dstFlags=PROTECTED";

    private final Scene buffers = Scene.ofEach(BUFFER, BUFFER_COPIES, UPLOADS, DOWNLOADS);
    private final Scene images = Scene.ofEach(IMAGE, IMAGE_COPIES, DEVICE_TEXELS, BLITS, RESOLVES);
    private final Scene ranges = Scene.ofEach(ADDRESS, RANGES);

    @Test
    void unprotectedWork() {
        buffers.given("*Buffer.flags=PROTECTED")
                .breaks("", "01822/01823 01828/01832")
                .valid("properties.protectedNoFault");
        images.given("*Image.flags=PROTECTED")
                .breaks("", "01825/01826 01831/01829 01834/01835 01837/01838 13103")
                .valid("properties.protectedNoFault");
        ranges.given("*Buffer.flags=PROTECTED *Flags=PROTECTED")
                .breaks("", "13012/13013 13102 13044")
                .valid("properties.protectedNoFault");
    }

    @Test
    void protectedWork() {
        buffers.given(ALL_PROTECTED)
                .valid("")
                .breaks("*Buffer.flags=0", "-/01824 -/01833")
                .valid("*Buffer.flags=0 properties.protectedNoFault");
        images.given(ALL_PROTECTED).valid("").breaks("*Image.flags=0", "-/01827 -/01830 -/01836 -/01839 -/13021");
        ranges.given(ALL_PROTECTED).valid("").breaks("*Buffer.flags=0 *Flags=0", "-/13014 -/13025 -/13045");
    }

    @Test
    void flagsSayWhatTheBufferIs() {
        ranges.breaks("*Buffer.flags=PROTECTED", "13098 13047")
                .breaks("*Buffer.flags=PROTECTED properties.protectedNoFault", "13047")
                .breaks(ALL_PROTECTED + " *Buffer.flags=0", "13099 13046")
                .breaks("*Flags=PROTECTED properties.protectedNoFault", "13046");
    }
}
