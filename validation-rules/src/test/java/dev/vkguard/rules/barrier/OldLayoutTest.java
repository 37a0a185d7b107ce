package dev.vkguard.rules.barrier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OldLayoutTest {
    private final Bench bench = new Bench(
            "features=[synchronization2] driver.families[1].queueCount=1 driver.families[1].queueFlags=TRANSFER");
    private final Gpu gpu = bench.gpu;
    private final long image = gpu.image(Tree.parse("mipLevels=2 usage=TRANSFER_SRC|TRANSFER_DST|SAMPLED"))
            .handle();
    private final long commands = gpu.begin();

    @AfterEach
    void close() {
        bench.close();
    }

    private Tree transition(String from, String to) {
        return Gpu.transition(image, "COLOR", from, to);
    }

    @Test
    void layoutThatTheRecordingSetIsCheckedAtOnce() {
        gpu.barrier(commands, transition("UNDEFINED", "TRANSFER_DST"));
        bench.expect(
                "VkImageMemoryBarrier-oldLayout-01197",
                () -> gpu.barrier(commands, transition("GENERAL", "TRANSFER_SRC")));
        bench.expect("", () -> gpu.barrier(commands, transition("TRANSFER_SRC", "GENERAL")));
        bench.expect(
                "VkImageMemoryBarrier2-oldLayout-01197",
                "vkCmdPipelineBarrier2",
                commands,
                Tree.of("pImageMemoryBarriers", List.of(transition("TRANSFER_DST", "GENERAL"))));
    }

    @Test
    void layoutFromAnEarlierSubmitIsCheckedAtSubmit() {
        gpu.barrier(commands, transition("UNDEFINED", "TRANSFER_DST").apply("subresourceRange.levelCount=1"));
        gpu.submit(commands);
        long later = gpu.begin();
        bench.expect("", () -> gpu.barrier(later, transition("TRANSFER_DST", "GENERAL")));
        assertThat(bench.expect("01197", () -> gpu.submit(later)).get(0).message())
                .contains("mip 1 of", "VK_IMAGE_LAYOUT_UNDEFINED");
    }

    @Test
    void genericLayoutMatchesTheOneThatItStandsFor() {
        gpu.barrier(commands, transition("UNDEFINED", "SHADER_READ_ONLY"));
        bench.expect("", () -> gpu.barrier(commands, transition("READ_ONLY", "GENERAL")));
    }

    @Test
    void barriersOfOneCallFollowEachOther() {
        List<Tree> both = List.of(transition("UNDEFINED", "TRANSFER_DST"), transition("TRANSFER_DST", "GENERAL"));
        bench.expect("", () -> {
            gpu.call("vkCmdPipelineBarrier2", commands, Tree.of("pImageMemoryBarriers", both));
            gpu.submit(commands);
        });
    }

    @Test
    void settingAnEventMakesNoTransitionButWaitingForItDoes() {
        long event = gpu.make("Event", new Tree());
        Tree dependency = Tree.of("pImageMemoryBarriers", List.of(transition("TRANSFER_DST", "GENERAL")));
        gpu.barrier(commands, transition("UNDEFINED", "TRANSFER_DST"));
        bench.expect("", () -> {
            gpu.call("vkCmdSetEvent2", commands, event, dependency);
            gpu.call("vkCmdWaitEvents2", commands, List.of(event), List.of(dependency));
            gpu.barrier(commands, transition("GENERAL", "TRANSFER_SRC"));
        });
    }

    @Test
    void acquireRepeatsTheTransitionOfItsRelease() {
        Tree transfer =
                transition("TRANSFER_DST", "SHADER_READ_ONLY").apply("srcQueueFamilyIndex=1 dstQueueFamilyIndex=0");
        long pool = gpu.make("CommandPool", Tree.of("queueFamilyIndex", 1));
        long upload = gpu.create(
                "vkAllocateCommandBuffers", gpu.device, Tree.of("commandPool", pool, "commandBufferCount", 1));
        bench.expect("", () -> {
            gpu.call("vkBeginCommandBuffer", upload, new Tree());
            gpu.barrier(upload, transition("UNDEFINED", "TRANSFER_DST"));
            gpu.barrier(upload, transfer);
            gpu.call("vkEndCommandBuffer", upload);
            gpu.call(
                    "vkQueueSubmit",
                    gpu.create("vkGetDeviceQueue", gpu.device, 1, 0),
                    List.of(Tree.of("pCommandBuffers", List.of(upload))),
                    0);
            gpu.barrier(commands, transfer);
            gpu.submit(commands);
        });
    }
}
