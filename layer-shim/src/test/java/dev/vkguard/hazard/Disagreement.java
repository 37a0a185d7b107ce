package dev.vkguard.hazard;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.vkguard.core.testing.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which the Khronos layer 1.3.239 departs from the spec. Each rewrites a sequence so that its cause is gone,
 * and explains a disagreement only if the layers then agree.
 */
enum Disagreement {
    /**
     * It limits the execution dependency of a {@code VkBufferMemoryBarrier2} or {@code VkImageMemoryBarrier2} to the
     * resource. The spec limits only the access scopes: the synchronization scopes hold all operations in the stages.
     */
    EXECUTION_LIMITED_TO_RESOURCE {
        @Override
        List<Action> rewrite(List<Action> actions, Duel duel) {
            return eachDependency(actions, dependency -> {
                Tree barrier = onlyBarrier(dependency);
                if (((List<?>) dependency.get("pMemoryBarriers")).isEmpty()) {
                    dependency.with(
                            "pMemoryBarriers[0]",
                            Tree.of(
                                    "srcStageMask", barrier.get("srcStageMask"),
                                    "dstStageMask", barrier.get("dstStageMask")));
                }
            });
        }
    },

    /**
     * It lets no chain pass through {@code NONE}. The spec makes that equivalent to {@code TOP_OF_PIPE} in a first scope
     * and to {@code BOTTOM_OF_PIPE} in a second, through which it does.
     */
    NONE_ENDS_CHAINS {
        @Override
        List<Action> rewrite(List<Action> actions, Duel duel) {
            return eachDependency(
                    actions,
                    dependency -> barriers(dependency).forEach(barrier -> {
                        barrier.replace("srcStageMask", "NONE", "TOP_OF_PIPE");
                        barrier.replace("dstStageMask", "NONE", "BOTTOM_OF_PIPE");
                    }));
        }
    },

    /** It puts fills and updates in the copy stage. They are clear commands, which the spec puts in the clear stage. */
    FILLS_ARE_COPIES {
        @Override
        List<Action> rewrite(List<Action> actions, Duel duel) {
            return actions.stream()
                    .map(action -> {
                        if (!action.name().matches("vkCmd(Fill|Update)Buffer")) {
                            return action;
                        }
                        List<Object> given = action.arguments();
                        Tree region = Tree.of("dstOffset", given.get(1), "size", given.get(2));
                        return Action.of("vkCmdCopyBuffer", duel.scratch, given.get(0), List.of(region));
                    })
                    .toList();
        }
    },

    /** It lets a barrier after an event was set chain into the wait. The spec gives the wait only what came before. */
    WAITS_CHAIN_PAST_THE_SET {
        @Override
        List<Action> rewrite(List<Action> actions, Duel duel) {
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
        List<Action> rewrite(List<Action> actions, Duel duel) {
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
     * It wants a write to be visible to a layout transition. The spec needs it only to be available, which the layer
     * admits when the same first scope leads to a clear.
     */
    TRANSITIONS_NEED_VISIBILITY {
        @Override
        List<Action> rewrite(List<Action> actions, Duel duel) {
            Tree transition = transitionOf(Iterables.getLast(actions));
            if (transition == null) {
                return actions;
            }
            Tree barrier = transition.apply("oldLayout=GENERAL dstStageMask=CLEAR dstAccessMask=TRANSFER_WRITE");
            List<Action> rewritten = new ArrayList<>(actions.subList(0, actions.size() - 1));
            rewritten.add(Action.of(
                    BARRIER_2, Tree.of("pMemoryBarriers", List.of(), "pImageMemoryBarriers", List.of(barrier))));
            rewritten.add(Action.of(
                    "vkCmdClearColorImage",
                    barrier.get("image"),
                    "GENERAL",
                    new Tree(),
                    List.of(barrier.get("subresourceRange"))));
            return rewritten;
        }
    },

    /**
     * It loses the part of an access that reaches past the ranges which it has seen before, and so misses hazards. It
     * finds them without the first command, and by the spec no command orders two that both come after it.
     */
    ACCESS_PAST_KNOWN_RANGES {
        @Override
        List<Action> rewrite(List<Action> actions, Duel duel) {
            Duel.Verdicts whole = requireNonNull(duel.replay(actions));
            for (int first = 1; whole.theirs().isEmpty() && first < actions.size(); first++) {
                List<Action> rest = actions.subList(first, actions.size());
                Duel.Verdicts verdicts = duel.replay(rest);
                if (verdicts != null && !verdicts.ours().isEmpty() && verdicts.agree()) {
                    return rest;
                }
            }
            return actions;
        }
    };

    private static final int MAX_KINDS = 3;
    private static final String BARRIER_2 = "vkCmdPipelineBarrier2";

    abstract List<Action> rewrite(List<Action> actions, Duel duel);

    /** The fewest kinds that explain why the layers disagree on the last command. It is empty if none do. */
    static Set<Disagreement> explain(List<Action> actions, Duel duel) {
        return Sets.powerSet(EnumSet.allOf(Disagreement.class)).stream()
                .filter(kinds -> !kinds.isEmpty() && kinds.size() <= MAX_KINDS)
                .sorted(Comparator.comparingInt(Set::size))
                .filter(kinds -> explains(kinds, actions, duel))
                .findFirst()
                .orElse(Set.of());
    }

    /** But for turning fills into copies, a rewrite is the same to the spec, and so must leave vkguard's verdict alone. */
    private static boolean explains(Set<Disagreement> kinds, List<Action> actions, Duel duel) {
        List<Action> rewritten = actions;
        Duel.Verdicts verdicts = requireNonNull(duel.replay(actions));
        for (Disagreement kind : kinds) {
            rewritten = kind.rewrite(rewritten, duel);
            Duel.Verdicts next = duel.replay(rewritten);
            if (next == null
                    || (kind != FILLS_ARE_COPIES
                            && next.ours().isEmpty() != verdicts.ours().isEmpty())) {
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

    private static Tree onlyBarrier(Tree dependency) {
        return barriers(dependency).findFirst().orElseThrow();
    }

    /** A copy of a command's layout transition as a {@code VkImageMemoryBarrier2}, or null if it has none. */
    private static @Nullable Tree transitionOf(Action action) {
        List<Object> given = action.arguments();
        boolean older = action.name().equals("vkCmdPipelineBarrier") && given.size() > 5;
        if (!older && !action.name().equals(BARRIER_2)) {
            return null;
        }
        List<?> images = (List<?>) (older ? given.get(5) : ((Tree) given.get(0)).get("pImageMemoryBarriers"));
        if (images.isEmpty() || !((Tree) images.get(0)).get("oldLayout").equals("UNDEFINED")) {
            return null;
        }
        return ((Tree) images.get(0)).merge(older ? Tree.of("srcStageMask", given.get(0)) : new Tree());
    }
}
