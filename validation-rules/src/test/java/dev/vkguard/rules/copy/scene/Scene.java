package dev.vkguard.rules.copy.scene;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Preconditions;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Fired;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A copy, written once and checked under many spellings. It is a list of assignments, whose names {@link Arguments}, {@link Resources}, {@link FakeGpu} and
 * {@link SceneRunner} explain. In them {@code *} stands for the side under test, and {@code ~} for the other one.
 */
public final class Scene {
    private record Case(Spelling spelling, String side) {
        String spell(String text) {
            return text.replace("*", side).replace("~", side.equals("src") ? "dst" : "src");
        }
    }

    private static final Map<Spelling, Set<String>> VUIDS = new HashMap<>();

    private final List<Case> cases;
    private final String given;

    private Scene(List<Case> cases, String given) {
        Preconditions.checkArgument(!cases.isEmpty(), "the scene has no spelling");
        this.cases = cases;
        this.given = given;
    }

    /** Each spelling once, with the destination as the side under test. */
    @SafeVarargs
    public static Scene of(List<Spelling>... spellings) {
        return new Scene(
                Spelling.join(spellings).stream()
                        .map(spelling -> new Case(spelling, "dst"))
                        .toList(),
                "");
    }

    /** Each side of each spelling that is of a kind. */
    @SafeVarargs
    public static Scene ofEach(Spelling.Kind kind, List<Spelling>... spellings) {
        return new Scene(
                Spelling.join(spellings).stream()
                        .flatMap(spelling -> Stream.of("src", "dst")
                                .filter(side -> spelling.kind(side) == kind)
                                .map(side -> new Case(spelling, side)))
                        .toList(),
                "");
    }

    public Scene side(String side) {
        return new Scene(cases.stream().filter(each -> each.side().equals(side)).toList(), given);
    }

    public Scene where(Predicate<Spelling> test) {
        return new Scene(
                cases.stream().filter(each -> test.test(each.spelling())).toList(), given);
    }

    public Scene given(String assignments) {
        return new Scene(cases, given + " " + assignments);
    }

    /** Asserts that nothing is found. */
    @CanIgnoreReturnValue
    public Scene valid(String assignments) {
        return breaks(assignments, "");
    }

    /**
     * Asserts the exact VUIDs, given by their last words. Each spelling must report those that it has, and no other. {@code a/b} is {@code a} if the source is
     * under test and otherwise {@code b}. Where a spelling has one number for both sides, {@code a} is that of the side under test and {@code a+} is both.
     */
    @CanIgnoreReturnValue
    public Scene breaks(String assignments, String tails) {
        List<String> tokens = Splitter.on(' ').omitEmptyStrings().splitToList(tails);
        Set<String> used = new HashSet<>();
        Set<String> fired = new HashSet<>();
        List<String> failures = new ArrayList<>();
        for (Case each : cases) {
            Set<String> expected = new TreeSet<>();
            for (String token : tokens) {
                List<String> matches = matching(each, token);
                expected.addAll(matches);
                if (!matches.isEmpty()) {
                    used.add(token);
                }
            }
            List<Report> found =
                    SceneRunner.findings(each.spelling(), Tree.parse(each.spell(given + " " + assignments)));
            Set<String> actual = found.stream().map(Report::vuid).collect(toImmutableSet());
            if (!actual.equals(expected)) {
                failures.add(each + " misses " + Sets.difference(expected, actual) + " and has too much: "
                        + found.stream()
                                .filter(report -> !expected.contains(report.vuid()))
                                .map(report -> report.vuid() + " " + report.message())
                                .toList());
            }
            fired.addAll(expected);
        }
        assertThat(String.join("\n", failures)).as("%s", assignments).isEmpty();
        assertThat(used).as("the VUIDs that some spelling has").containsAll(tokens);
        fired.forEach(Fired::note);
        return this;
    }

    /** Asserts that nothing is found, and that checking the call again allocates less than a byte on average. */
    @CanIgnoreReturnValue
    public Scene allocatesNothing(String assignments) {
        Map<Case, Long> bytesPerCall = new LinkedHashMap<>();
        for (Case each : cases) {
            Tree scene = Tree.parse(each.spell(given + " " + assignments));
            bytesPerCall.put(each, SceneRunner.allocation(each.spelling(), scene) / SceneRunner.REPEATS);
        }
        assertThat(Maps.filterValues(bytesPerCall, bytes -> bytes > 0))
                .as("%s", assignments)
                .isEmpty();
        return valid(assignments);
    }

    /** The findings under the first spelling. */
    public List<Report> findings(String assignments) {
        return SceneRunner.findings(
                cases.get(0).spelling(), Tree.parse(cases.get(0).spell(given + " " + assignments)));
    }

    private static List<String> matching(Case each, String token) {
        List<String> bySide = Splitter.on('/').splitToList(token.replace("+", ""));
        String tail = "-" + (each.side().equals("src") ? bySide.get(0) : Iterables.getLast(bySide));
        List<String> all = VUIDS.computeIfAbsent(each.spelling(), Spelling::vuids).stream()
                .filter(vuid -> vuid.endsWith(tail))
                .toList();
        return all.size() < 2 || token.endsWith("+")
                ? all
                : all.stream().filter(vuid -> vuid.contains("-" + each.side())).toList();
    }
}
