package dev.vkguard.cli.check;

import static dev.vkguard.cli.testing.Ran.vkguard;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.google.common.collect.TreeMultiset;
import dev.vkguard.cli.testing.Ran;
import dev.vkguard.core.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the findings on every capture in {@code ../shared} to {@code capture-verdicts.tsv}. A new finding is a false alarm
 * until the spec shows otherwise; then {@code -Dupdate} rewrites the list.
 */
class CaptureVerdictsTest {
    private static final Path VERDICTS = Needs.root().resolve("cli/src/test/resources/capture-verdicts.tsv");

    @Test
    void everyCaptureKeepsItsFindings() throws IOException {
        List<Path> captures = new ArrayList<>();
        for (Path folder : List.of(Needs.shared("captures"), Needs.shared("cases"))) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.filter(file -> file.toString().matches(".*\\.(gfxr|jsonl)"))
                        .sorted()
                        .forEach(captures::add);
            }
        }
        List<String> rows = Stream.concat(
                        Stream.of("capture\tseverity\tid\tcount"),
                        captures.stream().flatMap(CaptureVerdictsTest::rows))
                .toList();
        if (Boolean.getBoolean("update")) {
            Files.write(VERDICTS, rows);
        }
        Set<String> pinned = ImmutableSet.copyOf(Files.readAllLines(VERDICTS));
        Set<String> found = ImmutableSet.copyOf(rows);
        assertThat(Stream.concat(
                                Sets.difference(pinned, found).stream().map(row -> "- " + row),
                                Sets.difference(found, pinned).stream().map(row -> "+ " + row))
                        .collect(joining("\n")))
                .as("changes to %s; if the spec backs them, run this test with -Dupdate", VERDICTS.getFileName())
                .isEmpty();
    }

    private static Stream<String> rows(Path capture) {
        Ran ran = vkguard("check", "--format=json", "--repeat-limit=0", capture);
        assertThat(ran.status()).as(ran.err()).isLessThan(2);
        Multiset<String> findings = TreeMultiset.create();
        ran.json()
                .forEach(finding -> findings.add(finding.get("severity").asText() + "\t"
                        + finding.get("vuid").asText()));
        String name = Joiner.on('/').join(Needs.shared("").relativize(capture));
        return findings.isEmpty()
                ? Stream.of(name + "\tclean")
                : findings.entrySet().stream()
                        .map(finding -> name + "\t" + finding.getElement() + "\t" + finding.getCount());
    }
}
