package dev.vkguard.rules.copy.differential;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultimap;
import com.google.common.collect.TreeMultiset;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Khronos;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.core.testing.Watch;
import dev.vkguard.rules.AllRules;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Records near-limit copies under both vkguard and the Khronos layer, and compares whether each calls them valid. Nothing is submitted. */
class KhronosCopyTest {
    private static final int CALLS = 8000;
    private static final int CALLS_PER_COMMAND_BUFFER = 500;

    /** A way in which the two differ, with why vkguard's verdict is that of the spec. The pattern is for a whole disagreement as this test writes it. */
    private record Difference(String pattern, String reason) {}

    private static final ImmutableList<Difference> KNOWN = ImmutableList.of(
            new Difference(
                    "only Khronos \\[(\\b(00150|00151|01732|01733|01784)\\b,? ?)+] vkCmdCopyImage.* to (format=BC|itself).*",
                    "A block may end in a partial block at the destination's edge, since the extent is adjusted for size compatibility. The rules 01732 and 01733 are no longer in the spec."),
            new Difference(
                    "only Khronos \\[04446] vkCmdResolveImage.* to .*imageType=3D.*",
                    "04446 now asks only for a layer count of 1, and no longer for base layer 0."),
            new Difference(
                    "only vkguard \\[(0015[01],? ?)+] vkCmdCopyImage.* from format=BC.* to format=R.*",
                    "A partial block of the source becomes a whole texel. The Khronos layer rounds down, to an empty region."),
            new Difference(
                    "only vkguard \\[(00171|00183)] .*At=-.*",
                    "The offset is near 2^64, and the Khronos layer's sum wraps."),
            new Difference(
                    "only vkguard \\[09108] .*rowLength=-.*",
                    "The row length is near 2^32 texels, so a row takes more than 2^31-1 bytes, even if only one row is copied."));

    @Test
    void agreesButForKnownDifferences() {
        Watch watch = new Watch(AllRules.BOOK, Settings.DEFAULTS.with(Setting.HAZARDS, false));
        Multimap<String, String> unexplained = TreeMultimap.create();
        Multiset<String> verdicts = TreeMultiset.create();
        try (Khronos khronos = new Khronos(
                transport -> transport.checkedBy(watch.engine()),
                Tree.parse("extensions=[VK_KHR_copy_commands2] features=[textureCompressionBC]"))) {
            NearLimitCopies copies = new NearLimitCopies(khronos.gpu, 20_260_101);
            long commands = 0;
            for (int i = 0; i < CALLS; i++) {
                if (i % CALLS_PER_COMMAND_BUFFER == 0) {
                    commands = copies.begin(khronos.gpu);
                    assertThat(watch.take()).isEmpty();
                    assertThat(khronos.take()).isEmpty();
                }
                NearLimitCopies.Copy copy = copies.next();
                khronos.gpu.send(copy.spelling().name(), copy.arguments().ofCall(commands));
                Set<String> ours = numbers(watch.takeIds().stream());
                Set<String> theirs = numbers(khronos.take().stream().map(Khronos.Message::id));
                String kind = (ours.isEmpty() ? "only Khronos " + theirs : "only vkguard " + ours);
                if (ours.isEmpty() == theirs.isEmpty()) {
                    verdicts.add(ours.isEmpty() ? "valid" : "invalid");
                } else {
                    KNOWN.stream()
                            .filter(known -> (kind + " " + copy.description()).matches(known.pattern()))
                            .findFirst()
                            .ifPresentOrElse(
                                    known -> verdicts.add(known.reason()),
                                    () -> unexplained.put(kind, copy.description()));
                }
            }
        }
        verdicts.forEachEntry((verdict, count) -> System.out.println(count + " " + verdict));
        assertThat(unexplained.asMap().entrySet().stream()
                        .map(kind -> kind.getValue().size() + " times " + kind.getKey() + ", as in "
                                + kind.getValue().stream().limit(2).toList())
                        .collect(joining("\n")))
                .isEmpty();
        assertThat(verdicts.count("valid")).isGreaterThan(CALLS / 4);
        assertThat(verdicts.count("invalid")).isGreaterThan(CALLS / 4);
    }

    private static Set<String> numbers(Stream<String> ids) {
        return ids.map(id -> id.substring(id.lastIndexOf('-') + 1)).collect(Collectors.toCollection(TreeSet::new));
    }
}
