package dev.vkguard.cli.check;

import static dev.vkguard.cli.testing.Ran.vkguard;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import dev.vkguard.cli.Main;
import dev.vkguard.cli.testing.Ran;
import dev.vkguard.cli.testing.Recordings;
import dev.vkguard.core.testing.Needs;
import dev.vkguard.core.testing.Tree;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    @TempDir
    Path folder;

    private Path copies(String file, long... sizes) {
        return Recordings.record(
                folder.resolve(file), gpu -> LongStream.of(sizes).forEach(size -> Recordings.copy(gpu, "mesh", size)));
    }

    @Test
    void theStatusSaysCleanErrorsOrUnreadable() {
        Path bad = copies("bad.jsonl", 64);

        assertThat(vkguard("check", copies("good.jsonl", 32)).status()).isZero();
        assertThat(vkguard("check", bad).status()).isEqualTo(1);
        assertThat(vkguard("check", "--mute", "*-00116", "--mute", "other", bad).status())
                .isZero();

        Ran missing = vkguard("check", folder.resolve("none.gfxr"), bad);
        assertThat(missing.status()).isEqualTo(2);
        assertThat(missing.err()).contains("none.gfxr: no such file");
        assertThat(missing.out()).contains(Recordings.OVERRUN, "1 file that could not be read");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --format=xml         | text, json, sarif, junit, html
            --hazards=maybe      | true, false
            --repeat-limit=-1    | whole number
            --baseline=none.json | cannot read the baseline none.json
            --profile=none.json  | cannot read the profile none.json
            --profile-overrides  | needs --profile
            --record=x           | running program
            --colour             | --baseline
            """)
    void wrongUsageNamesTheCause(String flag, String cause) {
        Ran ran = vkguard("check", flag, copies("good.jsonl"));

        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains(cause).doesNotContain("Exception");
        assertThat(ran.out()).isEmpty();
    }

    @Test
    void aSwitchTakesItsValueInAnyOfThreeWays() {
        Path racing = Recordings.record(folder.resolve("racing.jsonl"), gpu -> {
            Object[] copy = {gpu.begin(), gpu.buffer(8).handle(), gpu.buffer(8).handle(), List.of(Tree.parse("size=8"))
            };
            gpu.call("vkCmdCopyBuffer", copy);
            gpu.call("vkCmdCopyBuffer", copy);
        });

        assertThat(vkguard("check", "--hazards", racing).status()).isEqualTo(1);
        assertThat(vkguard("check", "--hazards", "false", racing).status()).isZero();
        assertThat(vkguard("check", "--hazards=false", racing).status()).isZero();
    }

    @Test
    void searchesFoldersByContentInAFixedOrder() throws IOException {
        Files.createDirectories(folder.resolve("b"));
        copies("b/no-extension", 64);
        copies("a.gfxr", 65);
        copies("d.jsonl", 66, 32, 32, 32, 32, 32, 32, 32, 32);
        Files.writeString(folder.resolve("c.gfxr"), "not a capture");
        Files.writeString(folder.resolve("notes.json"), "{\"index\": 1}");
        Files.createSymbolicLink(folder.resolve("b/loop"), folder);
        vkguard("check", "--write-baseline", folder.resolve("known.jsonl"), folder.resolve("a.gfxr"));

        Ran ran = vkguard("check", "--format", "json", folder, folder.resolve("a.gfxr"));

        assertThat(ran.json().stream()
                        .map(finding -> folder.relativize(
                                        Path.of(finding.get("file").asText()))
                                .toString()))
                .containsExactly("a.gfxr", "b/no-extension", "d.jsonl");
        assertThat(ran.err()).contains("c.gfxr", "in 4 files").doesNotContain("notes", "known");
        assertThat(ran.status()).isEqualTo(2);
        assertThat(vkguard("check", Files.createDirectory(folder.resolve("empty")))
                        .err())
                .contains("holds no capture");
    }

    @Test
    void aJsonFindingHasThePromisedKeys() {
        JsonNode finding = Iterables.getOnlyElement(
                vkguard("check", "--format=json", copies("bad.jsonl", 64)).json());

        assertThat(finding.fieldNames())
                .toIterable()
                .contains("vuid", "severity", "command", "location", "message", "objects", "file", "call", "frame");
        assertThat(finding.get("location").asText()).isEqualTo("pRegions[0].size");
        assertThat(finding.at("/objects/0/name").asText()).isEqualTo("mesh");
    }

    @Test
    void textGroupsRepeatsAndCountsThosePastTheLimit() {
        String text = vkguard("check", "--repeat-limit", "4", copies("bad.jsonl", 64, 64, 99, 64, 64, 64))
                .out();

        assertThat(text.lines().filter(line -> line.equals("error " + Recordings.OVERRUN)))
                .hasSize(2);
        assertThat(text)
                .containsPattern("repeated 2 times: frame 1, call \\d+; frame 1, call \\d+")
                .contains("2 more of " + Recordings.OVERRUN)
                .doesNotContain("\u001b");
        assertThat(text).containsPattern("checked \\d+ calls in 1 file: 6 errors");
    }

    @Test
    void aBaselineAcceptsOnlyTheSameFindingsInAnotherCapture() throws IOException {
        Path before = copies("before.jsonl", 64, 65);
        Path written = folder.resolve("written");
        assertThat(vkguard("check", "--repeat-limit=1", "--write-baseline", written, before)
                        .status())
                .isZero();
        Path redirected = Files.write(
                folder.resolve("redirected"),
                ("\uFEFF" + vkguard("check", "--format=json", before).out().replace("\n", "\r\n"))
                        .getBytes(StandardCharsets.UTF_16LE));

        for (Path baseline : List.of(written, redirected)) {
            Ran same = vkguard("check", "--baseline", baseline, copies("same.jsonl", 32, 65, 64, 64));
            assertThat(same.status()).isZero();
            assertThat(same.out()).contains("3 accepted by the baseline");

            Ran more = vkguard("check", "--baseline", baseline, "--repeat-limit=1", copies("more.jsonl", 64, 64, 66));
            assertThat(more.status()).isEqualTo(1);
            assertThat(more.out()).contains("size is 66").doesNotContain("size is 64");

            Path other =
                    Recordings.record(folder.resolve("other.jsonl"), gpu -> Recordings.copy(gpu, "other mesh", 64));
            assertThat(vkguard("check", "--baseline", baseline, other).status()).isEqualTo(1);
        }
        assertThat(vkguard("check", "--baseline", before, before).err()).contains("cannot read the baseline", "line 1");
    }

    @Test
    void neverWritesOverACapture() throws IOException {
        Path capture = copies("bad.jsonl", 64);
        String content = Files.readString(capture);

        assertThat(vkguard("check", "-o", capture, folder).err()).contains("would be overwritten");
        assertThat(vkguard("check", "--write-baseline", capture, capture).status())
                .isEqualTo(2);
        assertThat(capture).hasContent(content);
    }

    /** Runs a shell line on a terminal. It can call {@code vkguard}. */
    private String onTerminal(String line, String noColour) throws IOException, InterruptedException {
        Needs.program("script");
        String function = "vkguard() { \"$JAVA\" -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"; }; ";
        ProcessBuilder builder =
                new ProcessBuilder("script", "-qc", function + line, "/dev/null").directory(folder.toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "CLASSPATH",
                        System.getProperty("java.class.path"),
                        "SHELL",
                        "/bin/sh",
                        "TERM",
                        "xterm",
                        "NO_COLOR",
                        noColour));
        Process shell = builder.start();
        String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
        shell.waitFor();
        return output;
    }

    @Test
    void aTerminalGetsColourAndABarAndStandardInputIsRead() throws IOException, InterruptedException {
        copies("bad.jsonl", 64);

        assertThat(onTerminal("gzip < bad.jsonl | vkguard check -", ""))
                .contains("\u001b[1;31merror", "0/1 files", "in <stdin>");
        assertThat(onTerminal("vkguard check bad.jsonl 2> err", "1"))
                .contains(Recordings.OVERRUN)
                .doesNotContain("\u001b");
        assertThat(folder.resolve("err")).content().doesNotContain("files");
    }
}
