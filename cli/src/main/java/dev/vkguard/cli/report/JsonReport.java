package dev.vkguard.cli.report;

import dev.vkguard.core.report.JsonFormat;
import java.io.PrintWriter;

/** One JSON object a line, for each finding. */
final class JsonReport implements ReportWriter {
    private final PrintWriter out;

    JsonReport(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void add(FileResult result) {
        result.findings().forEach(finding -> out.println(JsonFormat.format(finding)));
    }

    @Override
    public void finish(Totals totals) {}
}
