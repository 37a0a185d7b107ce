package dev.vkguard.cli.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vkguard.core.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first thing that a new user runs. */
class DemoIT {
    private static final String[] MISTAKES = {
        Programs.NO_TRANSFER_DST,
        "VUID-vkCmdWriteBufferMarkerAMD-dstOffset-01801",
        "VUID-vkCmdCopyBufferToImage-imageSubresource-07971",
        "SYNC-HAZARD-READ-AFTER-WRITE"
    };

    @TempDir
    Path folder;

    @Test
    void showsEachMistakeFromAnyDirectoryWithNoLoader() {
        Needs.program("sh");
        Launch.Outcome outcome = new Launch(folder, Needs.root().resolve("vkguard"), "demo")
                .variable("JAVA_HOME", System.getProperty("java.home"))
                .variable("JAVA_TOOL_OPTIONS", "-Dorg.lwjgl.vulkan.libname=no-such-loader")
                .run()
                .exits(0);
        assertThat(outcome.findings()).containsExactly(MISTAKES);
        assertThat(outcome.out()).contains("It copied \"hello\".");
        assertThat(outcome.err()).contains("\"vertices\"", "(Mistakes.java:", "vkguard: 4 errors, 0 warnings");
    }

    @Test
    void writesJson() throws IOException {
        Launch.Outcome outcome = new Launch(
                        folder, Launch.java(), "-jar", Launch.jar(), "demo", "--format", "json", "--log", "demo.json")
                .run()
                .exits(0);
        List<String> vuids = new ArrayList<>();
        for (String line : Files.readAllLines(folder.resolve("demo.json"))) {
            vuids.add(new ObjectMapper().readTree(line).get("vuid").asText());
        }
        assertThat(vuids).containsExactly(MISTAKES);
        assertThat(outcome.out()).isEmpty();
    }
}
