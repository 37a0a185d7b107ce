package dev.vkguard.core.report;

import static java.util.stream.Collectors.joining;

import dev.vkguard.api.Finding;
import dev.vkguard.api.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A finding as a few lines for people. */
public final class TextFormat {
    private TextFormat() {}

    /** The lines, with no line break after the last. */
    public static String format(Report report) {
        return format(report, Optional.empty());
    }

    /** The same with the spec's own sentence, if this machine has it. */
    public static String formatWithSpec(Report report) {
        return format(report, SpecText.installed().quote(report.vuid()));
    }

    private static String format(Report report, Optional<SpecText.Quote> quote) {
        Origin origin = report.origin();
        List<String> lines = new ArrayList<>();
        lines.add(label(report.severity()) + " " + report.vuid());
        lines.add(sentence(report));
        report.hint().ifPresent(hint -> lines.add("hint: " + hint));
        place(origin).ifPresent(lines::add);
        Origin recorded = report.recordedBy();
        if (recorded != null) {
            lines.add("recorded "
                    + place(recorded).orElse("by " + recorded.command() + "(); set stacks=true to see its line"));
        }
        Optional.ofNullable(report.details()).ifPresent(details -> lines.addAll(details.lines()));
        quote.ifPresent(sentence -> lines.add("spec " + sentence.version() + ": " + sentence.text()));
        report.link().ifPresent(lines::add);
        return lines.stream().map(TextFormat::printable).collect(joining("\n  "));
    }

    private static Optional<String> place(Origin origin) {
        if (origin.file() != null) {
            return Optional.of("in " + origin.file() + (origin.call() < 0 ? "" : ", " + position(origin)));
        }
        return Optional.ofNullable(origin.site()).map(site -> "at " + site(site));
    }

    /** A line of a program, without its module and class loader. */
    public static String site(StackTraceElement site) {
        return new StackTraceElement(
                        site.getClassName(), site.getMethodName(), site.getFileName(), site.getLineNumber())
                .toString();
    }

    /** A severity as every format spells it. */
    public static String label(Severity severity) {
        return severity.name().toLowerCase(Locale.ROOT);
    }

    /** The message, after the command that it is about. */
    public static String sentence(Finding finding) {
        return (finding.command().isEmpty() ? "" : finding.command() + "(): ") + finding.message();
    }

    /** Where a call is in its capture. */
    public static String position(Origin origin) {
        return (origin.frame() == 0 ? "" : "frame " + origin.frame() + ", ") + "call " + origin.call();
    }

    /** Escapes what a terminal would act on, so that a name or a path stays one piece of plain text. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean reordersText = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
            boolean noCharacter = c == 0xfffe || c == 0xffff || Character.getType(c) == Character.SURROGATE;
            if (Character.isISOControl(c) || reordersText || noCharacter) {
                safe.append(String.format("\\u%04x", c));
            } else {
                safe.appendCodePoint(c);
            }
        });
        return safe.toString();
    }
}
