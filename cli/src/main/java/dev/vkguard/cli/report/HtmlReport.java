package dev.vkguard.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.hash.Hashing;
import dev.vkguard.api.Severity;
import dev.vkguard.core.report.Drawing;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.report.Tally;
import dev.vkguard.core.report.TextFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;

/** One page that needs no other file, with filters for files and VUIDs. */
final class HtmlReport implements ReportWriter {
    private final PrintWriter out;
    private final List<FileResult> results = new ArrayList<>();

    HtmlReport(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void add(FileResult result) {
        results.add(result);
    }

    @Override
    public void finish(Totals totals) throws IOException {
        Stream<String> vuids = results.stream()
                .flatMap(result -> result.findings().stream())
                .map(Report::vuid)
                .distinct()
                .sorted();
        String script = resource("report.js");
        // The page's policy lets only this script run, as a second line of defence.
        String scriptHash = Base64.getEncoder()
                .encodeToString(Hashing.sha256().hashString(script, UTF_8).asBytes());
        out.print(Html.of(
                        resource("report.html"),
                        scriptHash,
                        new Html(resource("report.css")),
                        Html.join(totals.summary().lines().map(line -> Html.of("<p>%s</p>", line.strip()))),
                        options(results.stream().map(FileResult::file)),
                        options(vuids),
                        Html.join(results.stream().map(HtmlReport::file)),
                        new Html(script))
                .markup());
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r", "");
        }
    }

    private static Html options(Stream<String> values) {
        return Html.join(values.map(value -> Html.of("<option value=\"%s\">%s</option>", value, value)));
    }

    private static Html file(FileResult result) {
        Stream<Html> notShown = result.tally().notShown().entrySet().stream()
                .map(more -> Html.of(
                        "<p class=\"more\" data-vuid=\"%s\">%s more of %s (see --repeat-limit)</p>",
                        more.getKey(), more.getValue(), more.getKey()));
        return Html.of(
                "<section data-file=\"%s\"><h2>%s <small>%s, %s, %s</small></h2>\n%s%s%s</section>",
                result.file(),
                result.file(),
                Tally.plural(result.calls(), "call"),
                Tally.plural(result.tally().count(Severity.ERROR), "error"),
                Tally.plural(result.tally().count(Severity.WARNING), "warning"),
                result.failure()
                        .map(cause -> Html.of("<p class=\"failure\">Could not be read: %s</p>", cause))
                        .orElse(Html.NOTHING),
                Html.join(result.repeats().stream().map(HtmlReport::finding)),
                Html.join(notShown));
    }

    private static Html finding(List<Report> repeats) {
        Report first = repeats.get(0);
        Origin recorded = first.recordedBy();
        Drawing drawing = first.drawing();
        String severity = TextFormat.label(first.severity());
        return Html.of(
                """
                <article class="finding %s" data-vuid="%s"><h3><span>%s</span> %s</h3>
                <p>%s</p>%s<p class="place">%s%s</p>%s</article>""",
                severity,
                first.vuid(),
                severity,
                first.link()
                        .map(link -> Html.of("<a href=\"%s\">%s</a>", link, first.vuid()))
                        .orElse(Html.of("%s", first.vuid())),
                TextFormat.sentence(first),
                first.hint()
                        .map(hint -> Html.of("<p class=\"hint\">Hint: %s</p>", hint))
                        .orElse(Html.NOTHING),
                repeats.stream()
                        .map(Report::origin)
                        .filter(origin -> origin.call() >= 0)
                        .map(TextFormat::position)
                        .collect(joining("; ")),
                recorded == null || recorded.call() < 0 ? "" : " (recorded in " + TextFormat.position(recorded) + ")",
                drawing instanceof Drawing.Bytes bytes
                        ? BytesPicture.draw(bytes)
                        : drawing instanceof Drawing.Texels texels ? TexelsPicture.draw(texels) : Html.NOTHING);
    }
}
