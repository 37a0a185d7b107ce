package dev.vkguard.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.registry.Vuids;
import dev.vkguard.core.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Keeps the coverage in {@code docs/rules.md} true. With {@code -Dupdate}, it rewrites that part of the page. */
class RulesPageTest {
    private static final Pattern GENERATED = Pattern.compile("(?s)(?<=<!-- generated -->\n).*(?=<!-- end -->)");

    @Test
    void showsThePresentCoverage() throws IOException {
        Path page = Needs.root().resolve("docs/rules.md");
        String text = Files.readString(page).replace("\r", "");
        String current = GENERATED
                .matcher(text)
                .replaceFirst(Matcher.quoteReplacement(coverage(Catalog.load().all())));
        if (Boolean.getBoolean("update")) {
            Files.writeString(page, current);
            text = current;
        }
        assertThat(text)
                .as("docs/rules.md; run this test with -Dupdate")
                .containsPattern(GENERATED)
                .isEqualTo(current);
    }

    private static String coverage(List<Catalog.Entry> entries) {
        StringBuilder text = new StringBuilder(
                "| Part of the spec | VUIDs | Checked | Uncheckable | Unchecked |\n|---|--:|--:|--:|--:|\n");
        entries.stream()
                .collect(Collectors.groupingBy(RulesPageTest::part, TreeMap::new, Collectors.toList()))
                .forEach((part, members) -> text.append(String.format(
                        Locale.ROOT,
                        "| %s | %,d | %,d | %,d | %,d |\n",
                        part,
                        members.size(),
                        count(members, Catalog.Status.CHECKED),
                        count(members, Catalog.Status.UNCHECKABLE),
                        count(members, Catalog.Status.UNCHECKED))));
        text.append("\n| Uncheckable | Why |\n|--:|---|\n");
        entries.stream()
                .filter(entry -> entry.status() == Catalog.Status.UNCHECKABLE)
                .collect(Collectors.groupingBy(Catalog.Entry::text, TreeMap::new, Collectors.counting()))
                .forEach((reason, count) -> text.append("| " + count + " | " + reason + " |\n"));
        return text.toString();
    }

    private static String part(Catalog.Entry entry) {
        return (Vuids.isInCopyChapter(Vuids.ownerOf(entry.vuid()))
                        ? "Copy Commands and buffer markers"
                        : "The rest of the API")
                + (Vuids.isExplicit(entry.vuid()) ? ", explicit" : ", implicit");
    }

    private static long count(List<Catalog.Entry> entries, Catalog.Status status) {
        return entries.stream().filter(entry -> entry.status() == status).count();
    }
}
