package dev.vkguard.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Vuids;
import dev.vkguard.core.report.JsonFormat;
import dev.vkguard.core.report.SpecText;
import dev.vkguard.core.report.TextFormat;
import dev.vkguard.rules.Catalog;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vkguard explain}. */
@Command(name = "explain", description = "Says what a rule demands, with a wrong and a right example.")
final class ExplainCommand implements Callable<Integer> {
    private static final String PREFIX = "VUID-";
    private static final int MAX_SUGGESTIONS = 10;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "VUID", description = "An id from a finding, or a part of one that no other has.")
    private String wanted = "";

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    private @Nullable String format;

    @Override
    public Integer call() {
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        boolean json = SettingOptions.wantsJson(format);
        Catalog.Entry entry =
                find(CharMatcher.anyOf("[]:").or(CharMatcher.whitespace()).trimFrom(wanted));
        Optional<SpecText.Quote> quote = SpecText.installed().quote(entry.vuid());
        (json ? Stream.of(json(entry, quote)) : text(entry, quote).lines()).forEach(out::println);
        return Main.CLEAN;
    }

    private static Catalog.Entry find(String id) {
        Catalog catalog = Catalog.load();
        Optional<Catalog.Entry> exact =
                OwnIds.find(id).or(() -> catalog.find(id)).or(() -> catalog.find(PREFIX + id));
        if (exact.isPresent()) {
            return exact.get();
        }
        String part = id.toLowerCase(Locale.ROOT);
        List<Catalog.Entry> matches = containing(catalog, part);
        if (matches.size() == 1) {
            return matches.get(0);
        }
        // A mistyped or retired id most often still has the right owner.
        List<Catalog.Entry> near = matches.isEmpty() && part.indexOf('-', PREFIX.length()) > 0
                ? containing(catalog, part.substring(0, part.lastIndexOf('-') + 1))
                : matches;
        String problem = matches.isEmpty()
                ? "is no VUID of Vulkan " + Registry.version()
                : "is a part of " + matches.size() + " VUIDs";
        String advice = near.isEmpty()
                ? "`vkguard rules PATTERN` searches them"
                : "try "
                        + near.stream()
                                .limit(MAX_SUGGESTIONS)
                                .map(Catalog.Entry::vuid)
                                .collect(joining(", "));
        throw new IllegalArgumentException("\"" + id + "\" " + problem + "; " + advice);
    }

    private static List<Catalog.Entry> containing(Catalog catalog, String part) {
        return catalog.all().stream()
                .filter(entry -> entry.vuid().toLowerCase(Locale.ROOT).contains(part))
                .toList();
    }

    private static String text(Catalog.Entry entry, Optional<SpecText.Quote> quote) {
        StringJoiner text = new StringJoiner("\n\n");
        text.add(entry.vuid() + " (" + RulesCommand.status(entry.status()) + ")");
        text.add(
                switch (entry.status()) {
                    case CHECKED -> entry.text();
                    case UNCHECKED -> "vkguard does not check this rule.";
                    case UNCHECKABLE -> "vkguard cannot check this rule: " + entry.text();
                });
        quote.ifPresent(
                sentence -> text.add("Spec " + sentence.version() + ": " + TextFormat.printable(sentence.text())));
        entry.family().ifPresent(family -> {
            text.add("An example for this group of rules: " + family.title());
            text.add("Wrong:\n" + family.wrong().indent(4).stripTrailing());
            text.add("Right:\n" + family.right().indent(4).stripTrailing());
        });
        Optional.ofNullable(Vuids.link(entry.vuid())).ifPresent(text::add);
        return text.toString();
    }

    private static String json(Catalog.Entry entry, Optional<SpecText.Quote> quote) {
        return JsonFormat.object(json -> {
            RulesCommand.fields(entry).write(json);
            JsonFormat.optional(
                    json,
                    "demands",
                    Optional.of(entry.text()).filter(text -> entry.status() == Catalog.Status.CHECKED));
            JsonFormat.optional(json, "wrong", entry.family().map(Catalog.Family::wrong));
            JsonFormat.optional(json, "right", entry.family().map(Catalog.Family::right));
            JsonFormat.optional(json, "spec", quote.map(SpecText.Quote::text));
            JsonFormat.optional(json, "specVersion", quote.map(SpecText.Quote::version));
            JsonFormat.optional(json, "link", Optional.ofNullable(Vuids.link(entry.vuid())));
        });
    }
}
