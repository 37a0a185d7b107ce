package dev.vkguard.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.api.Severity;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
    private static final String LEAK = "VUID-vkDestroyDevice-device-05137";

    @TempDir
    Path folder;

    private static Report leak(String object) {
        return Report.of(
                LEAK, Severity.ERROR, "still has 1 object: " + object, new Origin("vkDestroyDevice", null, -1, null));
    }

    private boolean accepts(String text, Report finding) throws IOException {
        Path file = Files.writeString(folder.resolve("known.jsonl"), text);
        return Baseline.of(Settings.DEFAULTS.with(Setting.BASELINE, file)).accepts(LEAK, () -> finding);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " (created by call 412)",
                " (created at app//a.Game.lambda$load$0(Game.java:7))",
                " (created at Game.load(Unknown Source))"
            })
    void whereAnObjectWasCreatedDoesNotCount(String place) throws IOException {
        String known = Baseline.format(List.of(Fingerprint.of(leak("VkEvent 0x1 \"sky\" (created by call 9)"))));
        assertThat(accepts(known, leak("VkEvent 0x2 \"sky\"" + place))).isTrue();
        assertThat(accepts(known, leak("VkEvent 0x2 \"sea\"" + place))).isFalse();
    }

    @Test
    void versionMayBeQuoted() throws IOException {
        Report finding = leak("VkEvent 0x1");
        String known = Baseline.format(List.of(Fingerprint.of(finding)));
        assertThat(accepts(known.replace(":1}", ":\"1\"}"), finding)).isTrue();
    }
}
