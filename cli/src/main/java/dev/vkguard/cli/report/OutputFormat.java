package dev.vkguard.cli.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.stream.Stream;

/** The values of {@code check --format}. */
public enum OutputFormat {
    TEXT,
    JSON,
    SARIF,
    JUNIT,
    HTML;

    /** Reads a name, and throws an {@link IllegalArgumentException} that lists the valid ones if it is none. */
    public static OutputFormat parse(String text, String origin) {
        return Stream.of(values())
                .filter(format -> format.name().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException(origin + " is \"" + text + "\", but the valid values are "
                                + Stream.of(values())
                                        .map(format -> format.name().toLowerCase(Locale.ROOT))
                                        .collect(joining(", "))));
    }

    public ReportWriter writer(PrintWriter out, boolean colour) throws IOException {
        return switch (this) {
            case TEXT -> new TextReport(out, colour);
            case JSON -> new JsonReport(out);
            case SARIF -> new SarifReport(out);
            case JUNIT -> new JunitReport(out);
            case HTML -> new HtmlReport(out);
        };
    }
}
