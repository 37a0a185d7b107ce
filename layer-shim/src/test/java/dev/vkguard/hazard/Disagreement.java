package dev.vkguard.hazard;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.vkguard.core.sync.Hazard;
import dev.vkguard.core.testing.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The ways in which the Khronos layer 1.4.341 departs from the spec. Each rewrites a sequence so that its cause is gone,
 * and explains a disagreement only if the layers then agree.
 */
enum Disagreement {
    /**
     * It lets no chain pass through {@code NONE}. The spec makes that equivalent to {@code TOP_OF_PIPE} in a first scope
     * and to {@code BOTTOM_OF_PIPE} in a second, through which it does.
     */
    NONE_ENDS_CHAINS {
        @Override
        List<Action> rewrite(List<Action> actions) {
            return eachDependency(
                    actions,
                    dependency -> barriers(dependency).forEach(barrier -> {
                        barrier.replace("srcStageMask", "NONE", "TOP_OF_PIPE");
                        barrier.replace("dstStageMask", "NONE", "BOTTOM_OF_PIPE");
                    }));
        }
    },

    /** It lets a barrier after an event was set chain into the wait. The spec gives the wait only what came before. */
    WAITS_CHAIN_PAST_THE_SET {
        @Override
        List<Action> rewrite(List<Action> actions) {
            int set = indexOf("vkCmdSetEvent", actions);
            int wait = indexOf("vkCmdWaitEvents", actions);
            List<Action> rewritten = new ArrayList<>(actions);
            if (set >= 0 && set < wait) {
                rewritten.subList(set, wait).removeIf(action -> action.name().contains("Barrier"));
            }
            return rewritten;
        }
    },

    /**
     * It applies the barriers of a wait to only some of their range. By the spec, a wait right after its event is set
     * does what a pipeline barrier does.
     */
    WAITS_MISS_RANGES {
        @Override
        List<Action> rewrite(List<Action> actions) {
            int wait = indexOf("vkCmdWaitEvents", actions);
            List<Action> rewritten = new ArrayList<>(actions);
            if (wait > 0 && wait == indexOf("vkCmdSetEvent", actions) + 1) {
                List<Object> given =
                        new ArrayList<>(rewritten.remove(wait).arguments().subList(1, 6));
                given.add(2, 0);
                rewritten.set(wait - 1, new Action("vkCmdPipelineBarrier", given));
            }
            return rewritten;
        }
    },

    /**
     * It takes a write to be visible to a read that is ordered after another read of it. The spec makes a write visible
     * only to the stages and accesses that a barrier names.
     */
    READS_PASS_ON_VISIBILITY {
        @Override
        boolean fits(Duel.Verdicts verdicts) {
            return verdicts.ours().stream().anyMatch(report -> report.vuid().equals(Hazard.READ_AFTER_WRITE.id()));
        }

        @Override
        List<Action> rewrite(List<Action> actions) {
            List<Action> rewritten = new ArrayList<>(actions);
            if (actions.size() > 2) {
                rewritten
                        .subList(1, actions.size() - 1)
                        .removeIf(action -> action.name().matches("vkCmd(Copy|Blit).*"));
            }
            return rewritten;
        }
    };

    private static final String BARRIER_2 = "vkCmdPipelineBarrier2";

    abstract List<Action> rewrite(List<Action> actions);

    /** Whether this can be the cause of such verdicts at all. */
    boolean fits(Duel.Verdicts verdicts) {
        return true;
    }

    /** The fewest kinds that explain why the layers disagree on the last command. It is empty if none do. */
    static Set<Disagreement> explain(List<Action> actions, Duel duel) {
        return Sets.powerSet(EnumSet.allOf(Disagreement.class)).stream()
                .filter(kinds -> !kinds.isEmpty())
                .sorted(Comparator.comparingInt(Set::size))
                .filter(kinds -> explains(kinds, actions, duel))
                .findFirst()
                .orElse(Set.of());
    }

    /** A rewrite is the same to the spec, and so must leave vkguard's verdict alone. */
    private static boolean explains(Set<Disagreement> kinds, List<Action> actions, Duel duel) {
        List<Action> rewritten = actions;
        Duel.Verdicts verdicts = requireNonNull(duel.replay(actions));
        for (Disagreement kind : kinds) {
            rewritten = kind.rewrite(rewritten);
            Duel.Verdicts next = duel.replay(rewritten);
            if (!kind.fits(verdicts)
                    || next == null
                    || next.ours().isEmpty() != verdicts.ours().isEmpty()) {
                return false;
            }
            verdicts = next;
        }
        return verdicts.agree();
    }

    private static int indexOf(String command, List<Action> actions) {
        return Iterables.indexOf(actions, action -> action.name().equals(command));
    }

    private static List<Action> eachDependency(List<Action> actions, Consumer<Tree> change) {
        return actions.stream()
                .map(action -> {
                    if (!action.name().equals(BARRIER_2)) {
                        return action;
                    }
                    Tree dependency = new Tree().merge((Tree) action.arguments().get(0));
                    change.accept(dependency);
                    return Action.of(BARRIER_2, dependency);
                })
                .toList();
    }

    private static Stream<Tree> barriers(Tree dependency) {
        return dependency.values().stream()
                .flatMap(array -> ((List<?>) array).stream())
                .map(Tree.class::cast);
    }
}
