package dev.vkguard.capture.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import dev.vkguard.capture.play.CaptureWarning;
import dev.vkguard.capture.testing.Live;
import dev.vkguard.capture.testing.Played;
import dev.vkguard.core.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonReaderTest {
    private static final String OVERRUN = "VUID-vkCmdCopyBuffer-size-00116";
    private static final String LOG = "[gfxrecon] INFO - Loading state {for} \"frame 5";

    private static String recording;

    @BeforeAll
    static void record(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("sample.jsonl");
        Live.record(file, Settings.DEFAULTS, Live::sample);
        // Without this key the file is taken for the converter's own.
        recording = Files.readString(file).replace("\"vkguard-recording\":1,", "");
    }

    private static String indented(String line) {
        StringWriter text = new StringWriter();
        JsonFactory factory = new JsonFactory();
        try (JsonParser in = factory.createParser(line);
                JsonGenerator out = factory.createGenerator(text).useDefaultPrettyPrinter()) {
            in.nextToken();
            out.copyCurrentStructure(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static byte[] gzipped(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    private static String document() {
        return recording.lines().map(JsonReaderTest::indented).collect(joining(",\n", "[\n", "\n]\n"));
    }

    static Stream<String> everyLayoutGivesTheSameFindings() {
        return Stream.of(
                recording.replace("\n", "\r\n"),
                recording.replace("\n", "\n\n  \n"),
                recording.strip(),
                LOG + "\n" + recording.replace("\n", "\n" + LOG + "\n"),
                recording.replace("\n", LOG + "\n"),
                "gfxrecon-convert : " + LOG + "\n" + recording,
                recording.lines().collect(joining(",", "[", "]")),
                document(),
                document().replace("\n", "\r\n" + LOG + "\r\n"),
                recording.replace("\"function\"", "\"vkFunc\"").replace("\"usage\":\"0x00000003\"", "\"usage\":3"),
                recording.replace(
                        "\"size\":32,\"usage\":\"0x00000003\"",
                        "\"size\":32,\"usage\":\"VK_BUFFER_USAGE_TRANSFER_DST_BIT|0x1\""));
    }

    @ParameterizedTest(name = "layout {index}")
    @MethodSource
    void everyLayoutGivesTheSameFindings(String text) {
        Played played = Played.of(text);

        assertThat(played.ids()).containsExactly(OVERRUN);
        assertThat(played.findings()).isEqualTo(Played.of(recording).findings());
        assertThat(JsonReader.looksLikeOne(text)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsEveryEncodingWithOrWithoutAMarkOrGzip(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            byte[] bytes = (mark + recording).getBytes(Charset.forName(charset));
            assertThat(Played.of(bytes).ids()).containsExactly(OVERRUN);
            assertThat(Played.of(gzipped(bytes)).ids()).containsExactly(OVERRUN);
        }
    }

    @Test
    void aCutInTheLastEntryIsOnlyAWarning() throws IOException {
        for (String text : List.of(recording, document())) {
            int from = text.indexOf("vkQueueSubmit");
            for (int length = from; length < text.indexOf("pSignalSemaphores", from); length += 23) {
                assertThat(Played.of(text.substring(0, length)).ids())
                        .containsExactly(OVERRUN, CaptureWarning.CUT_OFF.id());
            }
        }
        byte[] packed = gzipped(recording.getBytes(UTF_8));
        assertThat(Played.of(Arrays.copyOf(packed, packed.length - 20)).ids())
                .containsExactly(OVERRUN, CaptureWarning.CUT_OFF.id());
    }

    /** Replaces a part of the line with the copy. */
    private static Played altered(String part, String replacement) {
        return Played.of(recording
                .lines()
                .map(line -> line.contains("\"vkCmdCopyBuffer\"") ? line.replace(part, replacement) : line)
                .collect(joining("\n")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "regionCount":1 | "regionCount":4000000000    | pRegions has 1 element, but its length is given as 4000000000
            "regionCount":1 | "regionCount":4294967297    | expected a uint32_t
            "size":64       | "size":18446744073709551616 | pRegions, in size: expected a whole number
            "size":64       | "size":1.5                  | expected a whole number
            "pRegions":[    | "pRegions":[140737488355328, | expected the members of a VkBufferCopy
            "regionCount":1,| ``                          | regionCount: it is missing
            }]}}}           | }]                          | not closed
            "size":64}]}}}  | "si                         | not closed
            "size":64       | "size":@                    | invalid JSON
            {"index"        | "index"                     | expected a JSON object
            """)
    void damageNamesItsBlockAndLine(String part, String replacement, String cause) {
        assertThat(altered(part, replacement).failure())
                .matches("block \\d+: line \\d+: .*")
                .contains(cause);
    }

    @Test
    void refusesNestingPastTheLimit() {
        assertThat(altered("\"size\":64", "\"size\":" + "[".repeat(100_000) + "]".repeat(100_000))
                        .failure())
                .contains("limit of 1000");
    }

    @Test
    void whatIsNewerThanTheRegistryIsNotJudged() {
        assertThat(altered("vkCmdCopyBuffer", "vkCmdCopyBuffer9").ids())
                .containsExactly(CaptureWarning.CALL_NOT_CHECKED.id());
        assertThat(Played.of(recording.replace("VK_FORMAT_D32_SFLOAT", "VK_FORMAT_FROM_THE_FUTURE"))
                        .ids())
                .containsOnly(CaptureWarning.CALL_NOT_CHECKED.id(), OVERRUN);
    }

    @Test
    void readsTheUnquotedWordsOfTheOldConverter() throws IOException {
        assertThat(EntryParser.parse("{\"a\":[VK_LOW,Unhandled VkPriority],\"b\":-nan}"))
                .isEqualTo(Map.of("a", List.of("VK_LOW", "Unhandled VkPriority"), "b", "-nan"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "hello", "{\"capabilities\":{}}", "[1,2]", "\u0089PNG"})
    void refusesOtherFiles(String text) {
        assertThat(Played.of(text).failure()).contains("neither a .gfxr capture nor");
        assertThat(JsonReader.looksLikeOne(text)).isFalse();
    }

    @Test
    void takesLayoutsFromATrimmedCapturesSetUp() {
        String image = recording.replaceAll("(?s).*\"pImage\":(\\d+).*", "$1");
        String setUp = "{\"state\":{\"marker_type\":\"%s\",\"frame_number\":40}}\n";
        Function<Integer, Played> startingIn = layout -> Played.of(recording
                .replaceFirst("\n", "\n" + setUp.replace("%s", "BeginMarker"))
                .replaceFirst(
                        "(?m)^.*vkCmdPipelineBarrier.*\n",
                        "{\"meta\":{\"name\":\"InitImageCommand\",\"args\":{\"image_id\":" + image + ",\"layout\":"
                                + layout + "}}}\n" + setUp.replace("%s", "EndMarker")));

        assertThat(startingIn.apply(1).ids()).containsExactly(OVERRUN);
        assertThat(startingIn.apply(6).ids())
                .containsExactly(OVERRUN, "VUID-vkCmdCopyBufferToImage-dstImageLayout-00180");
        assertThat(startingIn.apply(1).findings().get(0).origin().frame()).isEqualTo(40);
    }

    @Test
    void tellsATrimmedCaptureInTheOldFormByTheBlocksThatItLacks() {
        // The image is in no known layout, and the pool is made after the resources, as in a trimmed capture's set-up.
        List<String> lines = recording
                .replace("\"function\"", "\"vkFunc\"")
                .lines()
                .filter(line -> !line.matches(".*(PipelineBarrier|vkMapMemory).*"))
                .toList();
        String pool = lines.stream()
                .filter(line -> line.contains("vkCreateCommandPool"))
                .findFirst()
                .orElseThrow();
        IntFunction<Played> withGap = gap -> {
            StringBuilder text = new StringBuilder();
            long index = 0;
            for (String line : lines) {
                if (line.contains("vkAllocateCommandBuffers")) {
                    index += gap;
                    text.append(pool.replaceFirst("\\d+", String.valueOf(index++)))
                            .append('\n');
                }
                text.append(line.equals(pool) ? "" : line.replaceFirst("(?<=\"index\":)\\d+", String.valueOf(index++)))
                        .append('\n');
            }
            return Played.of(text.toString());
        };

        assertThat(withGap.apply(0).ids()).containsExactly(OVERRUN, "VUID-vkCmdCopyBufferToImage-dstImageLayout-00180");
        assertThat(withGap.apply(3).ids()).containsExactly(OVERRUN);
    }
}
