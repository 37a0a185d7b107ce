package dev.vkguard.hazard;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.FakeDriver;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.core.testing.Watch;
import dev.vkguard.rules.AllRules;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Cutting a random sequence into submits and secondary command buffers changes nothing of what is found in it. */
class SplitTest {
    @Test
    void findsTheSameHazardsAcrossCommandBuffers() {
        Watch watch = new Watch(AllRules.BOOK, Settings.DEFAULTS.with(Setting.MUTE, "VUID-*"));
        Set<String> seen = new HashSet<>();
        try (FakeDriver driver = new FakeDriver(new Tree());
                Gpu gpu = new Gpu(driver.checkedBy(watch.engine()), Tree.parse("features=[synchronization2]"))) {
            RandomActions random = new RandomActions(gpu);
            for (int seed = 0; seed < 300; seed++) {
                random.restart(seed);
                List<Action> actions = new ArrayList<>();
                Set<String> whole = Set.of();
                for (long commands = gpu.begin(); whole.isEmpty(); whole = Set.copyOf(watch.takeIds())) {
                    actions.add(random.next());
                    Iterables.getLast(actions).record(gpu, commands);
                }
                submitInPieces(gpu, actions, new Random(seed));
                assertThat(Set.copyOf(watch.takeIds())).as("%s", actions).isEqualTo(whole);
                seen.addAll(whole);
            }
        }
        assertThat(seen).hasSize(3).allMatch(id -> id.matches("SYNC-HAZARD-\\w+-AFTER-\\w+"));
    }

    private static void submitInPieces(Gpu gpu, List<Action> actions, Random random) {
        for (List<Action> piece : Lists.partition(actions, random.nextInt(1, 4))) {
            long primary = gpu.begin();
            for (Action action : piece) {
                if (random.nextInt(3) == 0) {
                    long secondary = gpu.commandBuffer("SECONDARY");
                    gpu.call("vkBeginCommandBuffer", secondary, Tree.of("pInheritanceInfo", new Tree()));
                    action.record(gpu, secondary);
                    gpu.call("vkEndCommandBuffer", secondary);
                    gpu.call("vkCmdExecuteCommands", primary, List.of(secondary));
                } else {
                    action.record(gpu, primary);
                }
            }
            gpu.call("vkEndCommandBuffer", primary);
            gpu.call("vkQueueSubmit", gpu.queue, List.of(Tree.of("pCommandBuffers", List.of(primary))), 0);
        }
        gpu.call("vkQueueWaitIdle", gpu.queue);
    }
}
