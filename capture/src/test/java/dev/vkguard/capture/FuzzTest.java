package dev.vkguard.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.vkguard.capture.testing.Gfxr;
import dev.vkguard.capture.testing.Java;
import dev.vkguard.capture.testing.Live;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Needs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Short seeded runs. {@code -Dfuzz.seconds=N} makes Jazzer's run long, and {@code -Dfuzz.corpus=DIR} adds inputs. */
class FuzzTest {
    private static final long[] EDGES = {0, 1, 2, 3, 255, 0x7FFF_FFFFL, 0x8000_0000L, 0xFFFF_FFFFL, Long.MAX_VALUE, -1};

    @TempDir
    Path folder;

    private Path seeds() throws IOException {
        Path seeds = Files.createDirectory(folder.resolve("seeds"));
        Files.write(
                seeds.resolve("overrun.gfxr"),
                Gfxr.of(file -> file.overrun().map(11, 0).fill(11, 0, new byte[8])));
        Live.record(seeds.resolve("sample.jsonl"), Settings.DEFAULTS, Live::sample);
        return seeds;
    }

    @Test
    void jazzerFindsNothing() throws IOException, InterruptedException {
        Integer seconds = Integer.getInteger("fuzz.seconds");
        List<String> command = Java.command(
                "-Xmx512m",
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + CaptureFuzzer.class.getName(),
                "--instrumentation_includes=" + (seconds == null ? "dev.vkguard.capture.**" : "dev.vkguard.**"),
                "--reproducer_path=" + folder,
                "-artifact_prefix=" + Needs.root().resolve("capture/target") + "/",
                "-timeout=60",
                seconds == null ? "-seed=1" : "-max_total_time=" + seconds,
                seconds == null ? "-runs=1000" : "-runs=-1",
                seeds().toString());
        Optional.ofNullable(System.getProperty("fuzz.corpus")).ifPresent(command::add);
        Path log = folder.resolve("jazzer.log");
        Process jazzer = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();

        int status = jazzer.waitFor();

        List<String> lines = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
        String end = String.join("\n", lines.subList(Math.max(0, lines.size() - 60), lines.size()));
        assertThat(status).as(end).isZero();
        assertThat(end).containsPattern("Done \\d+ runs");
    }

    /** Edge values in place of numbers keep a file well-formed, so they reach the rules more often than Jazzer's changes. */
    @Test
    void edgeValuesFindNothing() throws IOException {
        Path seeds = seeds();
        Random random = new Random(1);
        byte[] binary = Files.readAllBytes(seeds.resolve("overrun.gfxr"));
        String text = Files.readString(seeds.resolve("sample.jsonl"));
        List<MatchResult> values = Pattern.compile("(?<=[:\\[])(\\d+|\"(0x|VK_)\\w+\"|null)")
                .matcher(text)
                .results()
                .toList();
        for (int run = 0; run < 400; run++) {
            long edge = EDGES[random.nextInt(EDGES.length)];
            ByteBuffer altered = ByteBuffer.wrap(binary.clone()).order(ByteOrder.LITTLE_ENDIAN);
            altered.putInt(random.nextInt(binary.length / Integer.BYTES) * Integer.BYTES, (int) edge);
            MatchResult value = values.get(random.nextInt(values.size()));
            String replaced = text.substring(0, value.start())
                    + (run % 8 == 0 ? "null" : Long.toUnsignedString(edge))
                    + text.substring(value.end());

            assertThatCode(() -> CaptureFuzzer.fuzzerTestOneInput(altered.array()))
                    .as("run %d", run)
                    .doesNotThrowAnyException();
            assertThatCode(() -> CaptureFuzzer.fuzzerTestOneInput(replaced.getBytes(UTF_8)))
                    .as("run %d", run)
                    .doesNotThrowAnyException();
        }
    }
}
