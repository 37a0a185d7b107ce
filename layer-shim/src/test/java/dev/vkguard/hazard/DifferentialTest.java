package dev.vkguard.hazard;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Joiner;
import com.google.common.collect.ContiguousSet;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.google.common.collect.TreeMultiset;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.sync.Hazard;
import dev.vkguard.core.testing.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Compares hazards with the Khronos layer's synchronization validation, on seeded random sequences. */
class DifferentialTest {
    private static final int SEQUENCES = Integer.getInteger("sequences", 200);
    private static final int LENGTH = 30;
    private static final ImmutableSet<Integer> SEEDS_OF_RARE_DISAGREEMENTS = ImmutableSet.of(295, 1160, 7133);
    private static final Pattern HINT =
            Pattern.compile("srcStageMask = (.*), srcAccessMask = (.*), dstStageMask = (.*), dstAccessMask = ([^;]*)");

    private final Multiset<String> outcomes = TreeMultiset.create();
    private final List<String> unexplained = new ArrayList<>();

    @Test
    void agreesWithTheKhronosLayerAndItsHintsClearTheFindings() {
        try (Duel duel = new Duel()) {
            RandomActions actions = new RandomActions(duel.gpu);
            for (int seed : Sets.union(ContiguousSet.closedOpen(0, SEQUENCES), SEEDS_OF_RARE_DISAGREEMENTS)) {
                actions.restart(seed);
                compare(duel, actions);
            }
        }
        assertThat(unexplained).isEmpty();
        assertThat(Disagreement.values()).allMatch(kind -> outcomes.contains(kind.name()), "occurs");
        for (Hazard hazard : List.of(Hazard.READ_AFTER_WRITE, Hazard.WRITE_AFTER_READ, Hazard.WRITE_AFTER_WRITE)) {
            assertThat(outcomes.count(hazard.id())).as("%s", outcomes).isGreaterThan(SEQUENCES / 4);
        }
    }

    /** A command with a hazard is recorded again, behind the barriers that were suggested. */
    private void compare(Duel duel, RandomActions actions) {
        duel.restart();
        List<Action> recorded = new ArrayList<>();
        for (int i = 0; i < LENGTH; i++) {
            Action action = actions.next();
            Duel.Verdicts verdicts = duel.record(action);
            if (verdicts.agree() && !verdicts.areClean()) {
                verdicts.theirs().forEach(message -> outcomes.add(message.id()));
                for (Report report : verdicts.ours()) {
                    recorded.add(suggestion(report));
                    assertThat(duel.record(suggestion(report)).areClean()).isTrue();
                }
                verdicts = duel.record(action);
                assertThat(verdicts.ours()).as("after %s", recorded).isEmpty();
            }
            recorded.add(action);
            if (!verdicts.agree()) {
                explain(duel, duel.shrink(recorded, verdicts));
                return;
            }
            outcomes.add("clean");
        }
    }

    private void explain(Duel duel, List<Action> actions) {
        Set<Disagreement> kinds = Disagreement.explain(actions, duel);
        if (!kinds.isEmpty()) {
            kinds.forEach(kind -> outcomes.add(kind.name()));
            return;
        }
        unexplained.add(Joiner.on("\n").join(actions) + "\n" + duel.replay(actions));
    }

    private static Action suggestion(Report report) {
        Matcher masks = HINT.matcher(report.hint().orElseThrow().replace(" | ", "|"));
        assertThat(masks.find()).isTrue();
        Tree access = Tree.of("srcAccessMask", masks.group(2), "dstAccessMask", masks.group(4));
        return Action.of("vkCmdPipelineBarrier", masks.group(1), masks.group(3), 0, List.of(access));
    }
}
