package dev.vkguard.cli.report;

import static java.util.stream.Collectors.joining;

import com.google.common.html.HtmlEscapers;
import dev.vkguard.core.report.TextFormat;
import java.util.Locale;
import java.util.stream.Stream;

/** Builds markup in which every string that is filled in stays text. */
record Html(String markup) {
    static final Html NOTHING = new Html("");

    /** Fills in the {@code %s} of a template. A value is escaped unless it is {@link Html} itself. */
    static Html of(String template, Object... values) {
        return new Html(String.format(
                Locale.ROOT, template, Stream.of(values).map(Html::escape).toArray()));
    }

    static Html join(Stream<Html> parts) {
        return new Html(parts.map(Html::markup).collect(joining("\n")));
    }

    private static String escape(Object value) {
        if (value instanceof Double coordinate) {
            return String.format(Locale.ROOT, "%.1f", coordinate);
        }
        return value instanceof Html html
                ? html.markup
                : HtmlEscapers.htmlEscaper().escape(TextFormat.printable(value.toString()));
    }
}
