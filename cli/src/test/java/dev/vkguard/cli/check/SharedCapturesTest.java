package dev.vkguard.cli.check;

import static dev.vkguard.cli.testing.Ran.vkguard;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.ObjectArrays;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.TreeMultimap;
import dev.vkguard.cli.testing.Ran;
import dev.vkguard.core.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks the captures in {@code ../shared}. */
class SharedCapturesTest {

    private static SetMultimap<String, String> vuidsByFile(Object... arguments) {
        Ran ran = vkguard(ObjectArrays.concat("check", ObjectArrays.concat("--format=json", arguments)));
        assertThat(ran.status()).as(ran.err()).isLessThan(2);
        assertThat(ran.err()).doesNotContain("could not be read");
        SetMultimap<String, String> vuids = TreeMultimap.create();
        ran.json()
                .forEach(finding -> vuids.put(
                        Path.of(finding.get("file").asText()).getFileName().toString(),
                        finding.get("vuid").asText()));
        return vuids;
    }

    @Test
    void everyCaseGetsItsVerdictInBothFormats() throws IOException {
        Path cases = Needs.shared("cases");
        SetMultimap<String, String> expected = TreeMultimap.create();
        for (String line : Iterables.skip(Files.readAllLines(cases.resolve("expected.tsv")), 1)) {
            List<String> cells = Splitter.on('\t').splitToList(line);
            List<String> vuids =
                    cells.get(1).equals("valid") ? List.of() : Splitter.on(' ').splitToList(cells.get(1));
            expected.putAll(cells.get(0) + ".gfxr", vuids);
            expected.putAll(cells.get(0) + ".jsonl", vuids);
        }
        // JSON holds no memory contents.
        expected.removeAll("depth-above-one.jsonl");

        assertThat(vuidsByFile(cases)).isEqualTo(expected);
        assertThat(vkguard("check", cases.resolve("depth-above-one.jsonl")).out())
                .contains("not checked: 1 rule, because the data");
    }

    @Test
    void theProfileOfTheirOwnDriverChangesNoVerdictOfTheRecordedPrograms() {
        Path recorded = Needs.shared("captures/recorded");
        Path profile = Needs.shared("profiles/lavapipe.json");
        SetMultimap<String, String> found = vuidsByFile(recorded);
        assertThat(vuidsByFile("--profile", profile, recorded)).isEqualTo(found);
        assertThat(vuidsByFile("--profile", profile, "--profile-overrides", recorded))
                .isEqualTo(found);
    }

    @Test
    void convertedCapturesGetWhatTheirBinariesGet(@TempDir Path folder) throws IOException, InterruptedException {
        Needs.program("gfxrecon-convert");
        for (String name : List.of(
                "piglit-depthstencil-blit",
                "vkcube-staging-trim_frames_5_through_10",
                "ffmpeg-updown",
                "mpv-placebo")) {
            Path binary = Needs.shared("captures/recorded/" + name + ".gfxr");
            Path json = folder.resolve(name);
            // On standard output the converter mixes in its log.
            new ProcessBuilder("gfxrecon-convert", "--output", "stdout", binary.toString())
                    .redirectOutput(json.toFile())
                    .start()
                    .waitFor();

            assertThat(vuidsByFile(json).values())
                    .containsExactlyElementsOf(vuidsByFile(binary).values());
        }
    }
}
