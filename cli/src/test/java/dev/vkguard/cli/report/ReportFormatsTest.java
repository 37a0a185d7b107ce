package dev.vkguard.cli.report;

import static dev.vkguard.cli.testing.Ran.vkguard;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import dev.vkguard.cli.testing.Ran;
import dev.vkguard.cli.testing.Recordings;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.report.Drawing;
import dev.vkguard.core.testing.Needs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ReportFormatsTest {
    private static final String HOSTILE =
            "</p>]]><img src=x onerror=\"document.title='owned'\">&amp;\u001b[2J\n[a](b){0}\uFFFF";
    private static final String ODD_FILE = "a <b> & \"c\" #1.jsonl";

    @TempDir
    static Path folder;

    @BeforeAll
    static void record() throws IOException {
        Recordings.record(folder.resolve(ODD_FILE), gpu -> Recordings.copy(gpu, HOSTILE, 64));
        Recordings.record(folder.resolve("clean.jsonl"), gpu -> {});
        Recordings.record(folder.resolve("image.jsonl"), Recordings::tooWide);
        Files.writeString(folder.resolve("junk.gfxr"), "<junk>");
    }

    private static Ran check(String format) {
        Ran ran = vkguard("check", "--format", format, folder);
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.out()).doesNotContain("\u001b");
        return ran;
    }

    @Test
    void textAndJsonKeepANameAsText() {
        assertThat(check("text").out()).contains("&amp;\\u001b[2J\\u000a[a]");
        assertThat(check("json").json().get(0).at("/objects/0/name").asText()).isEqualTo(HOSTILE);
    }

    @Test
    void sarifHasResultsRulesAndFailures() {
        JsonNode log = Iterables.getOnlyElement(check("sarif").json());
        JsonNode run = log.at("/runs/0");

        assertThat(log.get("version").asText()).isEqualTo("2.1.0");
        assertThat(run.get("results").findValuesAsText("ruleId"))
                .containsExactly(Recordings.OVERRUN, Recordings.TOO_WIDE);
        assertThat(run.at("/tool/driver/rules").findValuesAsText("id"))
                .containsExactly(Recordings.OVERRUN, Recordings.TOO_WIDE);
        assertThat(run.at("/results/0/level").asText()).isEqualTo("error");
        assertThat(run.at("/results/0/message/text").asText()).contains("[a\\]\\(b){{0}}");
        assertThat(Path.of(URI.create(run.at("/results/0").findValue("uri").asText())))
                .isEqualTo(folder.resolve(ODD_FILE));
        assertThat(run.at("/invocations/0/executionSuccessful").asBoolean(true)).isFalse();
        assertThat(run.at("/invocations/0/toolExecutionNotifications/0/message/text")
                        .asText())
                .contains("junk.gfxr");
    }

    @Test
    void junitHasACaseForEachFile() throws Exception {
        Document report = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(check("junit").out().getBytes(UTF_8)));
        XPath path = XPathFactory.newInstance().newXPath();

        assertThat(path.evaluate("concat(//testsuite/@tests, //testsuite/@failures, //testsuite/@errors)", report))
                .isEqualTo("421");
        assertThat(path.evaluate("//testcase[1]/@name", report)).endsWith(ODD_FILE);
        assertThat(path.evaluate("//testcase[1]/failure/@message", report)).isEqualTo(Recordings.OVERRUN);
        assertThat(path.evaluate("//testcase[1]/failure", report)).contains("]]><img src=x");
        assertThat(path.evaluate("count(//testcase[2]/*)", report)).isEqualTo("0");
        assertThat(path.evaluate("//testcase[4]/error/@message", report)).contains("<junk>");
    }

    /** The page after its script has run. */
    private static String inChromium(Path page, String filters) throws IOException, InterruptedException {
        Needs.program("chromium");
        Process browser = new ProcessBuilder(
                        "chromium",
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--user-data-dir=" + page.resolveSibling("browser"),
                        "--dump-dom",
                        page.toUri() + "#" + filters)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String dom = new String(browser.getInputStream().readAllBytes(), UTF_8);
        assertThat(browser.waitFor()).isZero();
        return dom;
    }

    private static List<String> visibleFindings(String dom) {
        return Pattern.compile("<article [^>]*data-vuid=\"([^\"]*)\">")
                .matcher(dom)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void htmlDrawsAndFiltersInABrowser(@TempDir Path scratch) throws IOException, InterruptedException {
        Path page =
                Files.writeString(scratch.resolve("report.html"), check("html").out());
        assertThat(page).content(UTF_8).doesNotContain("<link", "src=\"", "url(");

        String all = inChromium(page, "");
        assertThat(visibleFindings(all)).containsExactly(Recordings.OVERRUN, Recordings.TOO_WIDE);
        assertThat(all)
                .contains("2 of 2 shown", "<title>vkguard report", "&lt;img src=x", "past the end: 32 bytes at 32")
                .doesNotContain("<img", "<b>", "<junk>");
        // A 16 by 16 image has four rows and four columns of blocks.
        assertThat(Pattern.compile("<line class=\"grid\"").matcher(all).results())
                .hasSize(8);
        assertThat(Pattern.compile("<rect class=\"fault\"").matcher(all).results())
                .hasSize(2);

        assertThat(visibleFindings(inChromium(page, "vuid=" + Recordings.TOO_WIDE)))
                .containsExactly(Recordings.TOO_WIDE);
        assertThat(visibleFindings(inChromium(
                        page,
                        "file=" + URLEncoder.encode(folder.resolve(ODD_FILE).toString(), UTF_8))))
                .containsExactly(Recordings.OVERRUN);
    }

    @Test
    void picturesStayFiniteForAnyNumbers() {
        Random random = new Random(1);
        long[] edges = {0, 1, 3, 4096, Integer.MAX_VALUE, 0xFFFF_FFFFL};
        LongSupplier size = () -> edges[random.nextInt(edges.length)];
        LongSupplier any = () -> random.nextBoolean() ? size.getAsLong() : -size.getAsLong();
        Supplier<Extent> extent = () -> new Extent(size.getAsLong(), size.getAsLong(), size.getAsLong());
        for (int i = 0; i < 500; i++) {
            List<Drawing.Region> regions = Stream.generate(() ->
                            new Drawing.Region("r", any.getAsLong(), any.getAsLong(), any.getAsLong(), extent.get()))
                    .limit(i % 3)
                    .toList();
            List<Drawing.Span> spans = Stream.generate(() -> new Drawing.Span("s", any.getAsLong(), any.getAsLong()))
                    .limit(i % 3)
                    .toList();
            String markup = TexelsPicture.draw(new Drawing.Texels("t", extent.get(), extent.get(), regions))
                            .markup()
                    + BytesPicture.draw(new Drawing.Bytes("b", any.getAsLong(), spans))
                            .markup();

            assertThat(markup)
                    .hasSizeLessThan(40_000)
                    .doesNotContain("NaN", "Infinity", "=\"-")
                    .doesNotContainPattern("=\"\\d{4}");
        }
    }
}
