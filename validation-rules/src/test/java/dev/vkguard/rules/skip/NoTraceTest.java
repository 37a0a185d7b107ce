package dev.vkguard.rules.skip;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.report.Reporter;
import dev.vkguard.core.sync.Hazard;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A skipped call leaves no trace: a random program gets the same findings with skipped calls among its own as without
 * them. {@code -Dsequences=N} makes it longer.
 */
class NoTraceTest {
    private static final int SEQUENCES = Integer.getInteger("sequences", 24);
    private static final int RECORDINGS = 24;
    private static final Pattern HANDLE = Pattern.compile("0x\\p{XDigit}+");

    /** What one forwarded call has reported, and the rules that are not checked by the end of it. */
    private record Outcome(RandomProgram.Kind kind, List<String> findings, Set<String> notChecked) {
        Outcome without(Set<String> rules) {
            return new Outcome(kind, findings, Set.copyOf(Sets.difference(notChecked, rules)));
        }
    }

    private final Set<String> ids = new HashSet<>();
    private final Set<RandomProgram.Kind> skippedKinds = EnumSet.noneOf(RandomProgram.Kind.class);

    /** The rules that a skipped call was the first to lack a fact for. They count, since that call was checked. */
    private final Set<String> notCheckedInSkipped = new HashSet<>();

    @Test
    void laterFindingsAreTheSame() {
        for (int seed = 0; seed < SEQUENCES; seed++) {
            notCheckedInSkipped.clear();
            List<Outcome> direct = run(seed, false, false);
            List<Outcome> staged = run(seed, true, false);
            List<Outcome> withSkips = run(seed, true, true);
            for (int i = 0; i < direct.size(); i++) {
                assertThat(staged.get(i))
                        .as("call %d of seed %d, through the overlay", i, seed)
                        .isEqualTo(direct.get(i));
                assertThat(withSkips.get(i).without(notCheckedInSkipped))
                        .as("call %d of seed %d, after skipped calls", i, seed)
                        .isEqualTo(staged.get(i).without(notCheckedInSkipped));
            }
        }
        assertThat(skippedKinds).containsExactlyInAnyOrder(RandomProgram.Kind.values());
        assertThat(ids)
                .doesNotContain(Reporter.INTERNAL_ERROR)
                .containsAll(Stream.of(Hazard.values()).map(Hazard::id).toList());
        // Layouts, depth data, sparse binds, semaphores, fences, ownership and lifetimes have all had findings to
        // compare.
        for (String id : List.of("01197", "07931", "09109", "03873", "04895", "03879", "00922")) {
            assertThat(ids).anyMatch(found -> found.endsWith(id), id);
        }
    }

    private List<Outcome> run(int seed, boolean canSkip, boolean skips) {
        List<Report> found = new ArrayList<>();
        List<Outcome> outcomes = new ArrayList<>();
        try (VetoingEngine engine = new VetoingEngine(canSkip);
                Gpu gpu = new Gpu(
                        engine,
                        Tree.parse(
                                "minor=4 features=[synchronization2,timelineSemaphore,sparseBinding,hostImageCopy] extensions=[VK_KHR_swapchain]"))) {
            RandomProgram program = new RandomProgram(gpu);
            engine.reporter.addListener(found::add);
            Random random = new Random(seed);
            Random noise = new Random(~seed);
            for (RandomProgram.Kind kind : RandomProgram.plan(random, RECORDINGS)) {
                if (skips) {
                    skip(engine, program, noise, kind);
                    assertThat(found).extracting(Report::vuid).doesNotContain(Reporter.INTERNAL_ERROR);
                    found.clear();
                }
                program.call(kind, random, false);
                found.forEach(report -> ids.add(report.vuid()));
                outcomes.add(new Outcome(
                        kind,
                        found.stream()
                                .map(report -> describe(report, program))
                                .sorted()
                                .toList(),
                        notChecked(engine)));
                found.clear();
            }
        }
        return outcomes;
    }

    /** Larger shares go to submits, which have the most to leave behind, and to the kind that is about to be forwarded. */
    private void skip(VetoingEngine engine, RandomProgram program, Random noise, RandomProgram.Kind next) {
        RandomProgram.Kind[] kinds = RandomProgram.Kind.values();
        RandomProgram.Kind kind = switch (noise.nextInt(4)) {
            case 0 -> RandomProgram.Kind.SUBMIT;
            case 1 -> next;
            default -> kinds[noise.nextInt(kinds.length)];
        };
        Set<String> before = notChecked(engine);
        engine.vetoes = true;
        program.call(kind, noise, true);
        engine.vetoes = false;
        skippedKinds.add(kind);
        notCheckedInSkipped.addAll(Sets.difference(notChecked(engine), before));
    }

    private static Set<String> notChecked(VetoingEngine engine) {
        return Stream.of(Gap.IMAGE_LAYOUT, Gap.CONTENTS, Gap.MEMORY_LAYOUT, Gap.LOST_CALL, Gap.UNSEEN_OBJECT)
                .flatMap(gap -> engine.reporter.tally().notChecked(gap).stream().map(vuid -> gap.reason() + " " + vuid))
                .collect(toSet());
    }

    /** The handles differ between runs, so each is replaced by its place among the program's objects. */
    private static String describe(Report report, RandomProgram program) {
        return HANDLE.matcher(report.vuid() + " " + report.message() + " "
                        + report.hint().orElse(""))
                .replaceAll(handle -> "#"
                        + program.handles.indexOf(
                                Long.parseUnsignedLong(handle.group().substring(2), 16)));
    }
}
