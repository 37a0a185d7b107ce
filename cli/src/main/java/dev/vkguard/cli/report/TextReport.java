package dev.vkguard.cli.report;

import static java.util.stream.Collectors.joining;

import dev.vkguard.api.Severity;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.report.SpecText;
import dev.vkguard.core.report.Tally;
import dev.vkguard.core.report.TextFormat;
import java.io.PrintWriter;
import java.util.List;

/** Findings for people. Those that say the same but for their handles are one, with a list of the calls. */
final class TextReport implements ReportWriter {
    private static final String RED = "\u001b[1;31m";
    private static final String YELLOW = "\u001b[1;33m";
    private static final String RESET = "\u001b[0m";

    private final PrintWriter out;
    private final boolean colour;

    TextReport(PrintWriter out, boolean colour) {
        this.out = out;
        this.colour = colour;
    }

    @Override
    public void prepare(FileResult result) {
        result.findings().forEach(finding -> SpecText.installed().quote(finding.vuid()));
    }

    @Override
    public void add(FileResult result) {
        result.repeats().forEach(this::print);
        result.tally()
                .notShown()
                .forEach((vuid, count) -> out.println(count + " more of " + vuid + " in "
                        + TextFormat.printable(result.file()) + " (see --repeat-limit)\n"));
    }

    private void print(List<Report> group) {
        Report first = group.get(0);
        List<String> lines = TextFormat.formatWithSpec(first).lines().toList();
        out.println(colour ? (first.severity() == Severity.ERROR ? RED : YELLOW) + lines.get(0) + RESET : lines.get(0));
        lines.stream().skip(1).forEach(out::println);
        if (group.size() > 1) {
            out.println("  repeated " + Tally.plural(group.size() - 1, "time") + ": "
                    + group.stream()
                            .skip(1)
                            .map(again -> TextFormat.position(again.origin()))
                            .collect(joining("; ")));
        }
        out.println();
    }

    @Override
    public void finish(Totals totals) {
        totals.summary().lines().forEach(out::println);
    }
}
