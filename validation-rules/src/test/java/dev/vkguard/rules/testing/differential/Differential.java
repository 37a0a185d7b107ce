package dev.vkguard.rules.testing.differential;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Multimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Mutates valid calls with a seed, and compares the ids that vkguard and the Khronos layer report for each.
 *
 * <pre>{@code
 * Differential.on("features=[sparseBinding]")
 *         .calls((gpu, commands) -> List.of(TestCall.of("vkCmdFillBuffer", commands, gpu.buffer(64).handle(), 0, 64, 0)))
 *         .expect(onlyKhronos("00027 after 00024").because("The size is not judged from an offset outside the buffer."))
 *         .run(500);
 * }</pre>
 *
 * <p>No judged call reaches the driver, and one with a result fails. So each meets the objects as the set-up left them,
 * and a command buffer that has just begun. {@code -Dseed=N} and {@code -Dscale=N} search elsewhere and for longer.
 */
public final class Differential {
    /** Makes the objects that some calls need, and then gives those calls, for the command buffer if they take one. */
    public interface Family<T> {
        T setUp(Gpu gpu, long commands);
    }

    private static final int SHOWN_OF_A_KIND = 2;

    private final Tree options;
    private final List<Difference> differences = new ArrayList<>();
    private Family<Function<Random, TestCall>> family;
    private BiConsumer<Gpu, Long> prelude = (gpu, commands) -> {};

    private Differential(Tree options) {
        this.options = options;
    }

    /** Starts a test on a device with options as for {@link Gpu}. */
    public static Differential on(String options) {
        return new Differential(Tree.parse(options));
    }

    /** Takes the valid calls from a list. */
    @CanIgnoreReturnValue
    public Differential calls(Family<List<TestCall>> valid) {
        return generated((gpu, commands) -> {
            List<TestCall> calls = valid.setUp(gpu, commands);
            return random -> calls.get(random.nextInt(calls.size()));
        });
    }

    /** Takes them from a generator. */
    @CanIgnoreReturnValue
    public Differential generated(Family<Function<Random, TestCall>> valid) {
        family = valid;
        return this;
    }

    /** Records commands in front of each call, such as the beginning of a render pass. */
    @CanIgnoreReturnValue
    public Differential prelude(BiConsumer<Gpu, Long> recording) {
        prelude = recording;
        return this;
    }

    /** Declares kinds of difference. Each must occur. */
    @CanIgnoreReturnValue
    public Differential expect(Difference... kinds) {
        assertThat(kinds).allMatch(Difference::hasReason, "has a reason");
        differences.addAll(List.of(kinds));
        return this;
    }

    /** Judges so many calls, of which most have one value changed, some two and some none. */
    public void run(int count) {
        Random random = new Random(Long.getLong("seed", 1));
        List<Outcome> outcomes = new ArrayList<>();
        try (BothLayers layers = new BothLayers(options)) {
            Function<Random, TestCall> valid = family.setUp(layers.gpu, layers.commands);
            Mutator mutator = new Mutator(random, layers.handles);
            for (int i = 0; i < count * Integer.getInteger("scale", 1); i++) {
                TestCall call = valid.apply(random);
                for (int changes = i % 8 == 0 ? 0 : i % 8 < 6 ? 1 : 2; changes > 0; changes--) {
                    call = mutator.mutate(call);
                }
                outcomes.add(layers.judge(call, commands -> prelude.accept(layers.gpu, commands)));
            }
        }
        compare(outcomes);
    }

    private void compare(List<Outcome> outcomes) {

        Set<Difference> seen = new HashSet<>();
        Multimap<String, Outcome> unexplained =
                MultimapBuilder.treeKeys().arrayListValues().build();
        for (Outcome outcome : outcomes) {
            for (String id : Sets.symmetricDifference(outcome.ours(), outcome.theirs())) {
                differences.stream()
                        .filter(kind -> kind.explains(id, outcome))
                        .findFirst()
                        .ifPresentOrElse(
                                seen::add,
                                () -> unexplained.put(
                                        (outcome.ours().contains(id) ? "only vkguard " : "only Khronos ") + id,
                                        outcome));
            }
        }
        assertThat(unexplained.asMap().entrySet().stream()
                        .map(Differential::describe)
                        .collect(joining("\n")))
                .as("differences that are not declared")
                .isEmpty();
        assertThat(differences.stream().filter(kind -> !seen.contains(kind)))
                .as("declared differences that did not occur")
                .isEmpty();
        assertThat(outcomes.stream().filter(Outcome::isClean))
                .as("calls that both layers pass")
                .hasSizeGreaterThan(outcomes.size() / 10);
        assertThat(outcomes.stream().filter(outcome -> !Collections.disjoint(outcome.ours(), outcome.theirs())))
                .as("calls in which both find the same error")
                .hasSizeGreaterThan(outcomes.size() / 10);
    }

    private static String describe(Map.Entry<String, Collection<Outcome>> kind) {
        return kind.getKey() + ", " + kind.getValue().size() + " times:"
                + kind.getValue().stream()
                        .limit(SHOWN_OF_A_KIND)
                        .map(outcome -> "\n  " + outcome)
                        .collect(joining());
    }
}
