package dev.vkguard.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import dev.vkguard.core.report.JsonFormat;
import dev.vkguard.core.report.Tally;
import dev.vkguard.core.settings.VuidPatterns;
import dev.vkguard.rules.Catalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vkguard rules}. */
@Command(name = "rules", description = "Lists every VUID with its status.")
final class RulesCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(
            paramLabel = "PATTERN",
            description = "A part of an id, or a whole one with * and ? as wildcards. Case does not matter.")
    private List<String> patterns = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    private @Nullable String format;

    @Override
    public Integer call() {
        CommandLine command = requireNonNull(spec).commandLine();
        boolean json = SettingOptions.wantsJson(format);
        VuidPatterns wanted = VuidPatterns.parse(
                patterns.isEmpty()
                        ? "*"
                        : patterns.stream().map(RulesCommand::glob).collect(joining(",")));
        List<Catalog.Entry> entries = Catalog.load().all().stream()
                .filter(entry -> wanted.matches(entry.vuid())
                        || wanted.matches(entry.vuid().substring("VUID-".length())))
                .toList();
        for (Catalog.Entry entry : entries) {
            command.getOut().print((json ? JsonFormat.object(fields(entry)) : line(entry)) + System.lineSeparator());
        }
        command.getOut().flush();
        command.getErr().println(summary(entries));
        return Main.CLEAN;
    }

    private static String glob(String pattern) {
        return pattern.contains("*") || pattern.contains("?") ? pattern : "*" + pattern + "*";
    }

    static String status(Catalog.Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }

    private static String line(Catalog.Entry entry) {
        String reason = entry.status() == Catalog.Status.UNCHECKABLE ? "  (" + entry.text() + ")" : "";
        return Strings.padEnd(status(entry.status()), "uncheckable ".length(), ' ') + entry.vuid() + reason;
    }

    static JsonFormat.Fields fields(Catalog.Entry entry) {
        return json -> {
            json.writeStringField("vuid", entry.vuid());
            json.writeStringField("status", status(entry.status()));
            if (entry.status() == Catalog.Status.UNCHECKABLE) {
                json.writeStringField("reason", entry.text());
            }
        };
    }

    private static String summary(List<Catalog.Entry> entries) {
        if (entries.isEmpty()) {
            return "No VUID matches.";
        }
        return Tally.plural(entries.size(), "VUID") + ": "
                + Stream.of(Catalog.Status.values())
                        .map(status -> entries.stream()
                                        .filter(entry -> entry.status() == status)
                                        .count() + " " + status(status))
                        .collect(joining(", "));
    }
}
