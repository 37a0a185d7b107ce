package dev.vkguard.cli.report;

import static java.util.stream.Collectors.joining;

import com.google.common.xml.XmlEscapers;
import dev.vkguard.api.Severity;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.report.TextFormat;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** JUnit XML with a test case for each file. Errors in it fail the case, and an unreadable file is a case in error. */
final class JunitReport implements ReportWriter {
    private final PrintWriter out;
    private final List<FileResult> results = new ArrayList<>();

    JunitReport(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void add(FileResult result) {
        results.add(result);
    }

    @Override
    public void finish(Totals totals) {
        String counts = String.format(
                Locale.ROOT,
                "name=\"vkguard\" tests=\"%d\" failures=\"%d\" errors=\"%d\"",
                results.size(),
                results.stream().filter(JunitReport::fails).count(),
                results.stream().filter(result -> result.failure().isPresent()).count());
        out.println("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        out.println("<testsuites " + counts + ">");
        out.println("  <testsuite " + counts + " skipped=\"0\">");
        results.forEach(this::testCase);
        out.println("    <system-out>" + content(totals.summary()) + "</system-out>");
        out.println("  </testsuite>");
        out.println("</testsuites>");
    }

    private static boolean fails(FileResult result) {
        return result.failure().isEmpty() && result.tally().count(Severity.ERROR) > 0;
    }

    private void testCase(FileResult result) {
        StringWriter text = new StringWriter();
        new TextReport(new PrintWriter(text), false).add(result);
        String findings = content(text.toString());
        out.println("    <testcase classname=\"vkguard\" name=\"" + attribute(result.file()) + "\">");
        if (result.failure().isPresent()) {
            out.println("      <error type=\"unreadable\" message=\""
                    + attribute(result.failure().get()) + "\">" + findings + "</error>");
        } else if (fails(result)) {
            String vuids = result.findings().stream()
                    .filter(finding -> finding.severity() == Severity.ERROR)
                    .map(Report::vuid)
                    .distinct()
                    .collect(joining(", "));
            out.println("      <failure type=\"validation\" message=\"" + attribute(vuids) + "\">" + findings
                    + "</failure>");
        } else if (!findings.isEmpty()) {
            out.println("      <system-out>" + findings + "</system-out>");
        }
        out.println("    </testcase>");
    }

    private static String attribute(String text) {
        return XmlEscapers.xmlAttributeEscaper().escape(TextFormat.printable(text));
    }

    private static String content(String printableLines) {
        return XmlEscapers.xmlContentEscaper().escape(printableLines);
    }
}
