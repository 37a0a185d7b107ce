package dev.vkguard.rules.testing.differential;

import static dev.vkguard.rules.testing.differential.Difference.onlyKhronos;
import static dev.vkguard.rules.testing.differential.Difference.onlyVkguard;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Needs;
import dev.vkguard.core.testing.Tree;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The harness fails when it should, and keeps judged calls from the driver. */
class DifferentialTest {
    private static Differential fills() {
        return Differential.on("")
                .calls((gpu, commands) -> List.of(
                        TestCall.of("vkCmdFillBuffer", commands, gpu.buffer(64).handle(), 0, 64, 0)));
    }

    private static Differential fillsWithTheirDifferences() {
        return fills().expect(Difference.khronosStopsEarly("0002[568]"), Difference.khronosHasOneIdForNullHandles());
    }

    @Test
    void passesWhenEachDifferenceIsDeclaredAndOccurs() {
        fillsWithTheirDifferences().run(300);
    }

    @Test
    void failsOnADifferenceThatIsNotDeclared() {
        Needs.khronosLayer();
        assertThatThrownBy(() -> fills().run(300))
                .hasMessageContainingAll("only vkguard VUID-vkCmdFillBuffer-dstBuffer-parameter", "dstBuffer=0");
    }

    @Test
    void failsOnADeclaredDifferenceThatDoesNotOccur() {
        Needs.khronosLayer();
        assertThatThrownBy(() -> fillsWithTheirDifferences()
                        .expect(onlyKhronos("00024").because("It never happens."))
                        .run(300))
                .hasMessageContainingAll("did not occur", "It never happens.");
    }

    @Test
    void aDifferenceCoversOnlyItsSideItsCauseAndItsCalls() {
        Outcome outcome = new Outcome(
                TestCall.of("vkDeviceWaitIdle", 1), () -> "size=-1", Set.of("VUID-a-00001"), Set.of("VUID-a-00002"));
        Predicate<Difference> explains = kind -> kind.explains("VUID-a-00001", outcome);
        assertThat(List.of(
                        onlyVkguard("00001"),
                        onlyVkguard("00003, 0000[12] after 00002").in("size=-")))
                .allMatch(explains);
        assertThat(List.of(
                        onlyKhronos("00001"),
                        onlyVkguard("0001"),
                        onlyVkguard("00001 after 00001"),
                        onlyVkguard("00001").in("size=0")))
                .noneMatch(explains);
    }

    /** Even one that both layers pass, so that no error which they miss can get there. */
    @Test
    void aJudgedCallDoesNotReachTheDriver() {
        try (BothLayers layers = new BothLayers(new Tree())) {
            Gpu gpu = layers.gpu;
            Gpu.Bound buffer = gpu.buffer(4);
            ByteBuffer bytes = gpu.map(buffer);
            Outcome outcome = layers.judge(
                    TestCall.of("vkCmdFillBuffer", layers.commands, buffer.handle(), 0, 4, 2),
                    commands -> gpu.call("vkCmdFillBuffer", commands, buffer.handle(), 0, 4, 1));
            assertThat(outcome.isClean()).isTrue();
            assertThat(gpu.submit(layers.commands)).isZero();
            assertThat(bytes.getInt(0)).isEqualTo(1);
        }
    }

    @Test
    void mutatesEveryKindOfValueAndLeavesTheOriginalAlone() {
        String members = "magFilter=LINEAR maxLod=0.5 mipLodBias=-1.5e1 pNext.sType=VkSamplerReductionModeCreateInfo";
        TestCall valid = TestCall.of("vkCreateSampler", 1, Tree.parse(members));
        Mutator mutator = new Mutator(new Random(1), new Handles());
        List<Tree> infos = Stream.generate(
                        () -> mutator.mutate(valid).arguments().tree("pCreateInfo"))
                .limit(2000)
                .toList();
        assertThat(valid.arguments().tree("pCreateInfo"))
                .isEqualTo(Tree.parse(members))
                .containsEntry("mipLodBias", -15.0);
        assertThat(infos).extracting(info -> info.get("maxLod")).contains(0.5, -0.5, 1.5);
        assertThat(infos).extracting(info -> info.get("magFilter")).contains("VK_FILTER_NEAREST");
        assertThat(infos).extracting(info -> info.get("anisotropyEnable")).containsOnly(null, 1L);
        assertThat(infos).extracting(info -> info.get("flags")).contains("VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT");
        assertThat(infos)
                .extracting(info -> info.tree("pNext").get("reductionMode"))
                .contains("VK_SAMPLER_REDUCTION_MODE_MAX");
        assertThat(infos).extracting(info -> info.get("sType")).containsOnlyNulls();
    }
}
