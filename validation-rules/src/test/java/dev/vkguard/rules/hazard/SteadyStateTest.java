package dev.vkguard.rules.hazard;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.sun.management.ThreadMXBean;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Tree;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What hazard tracking keeps and allocates in a long run. Calls are laid out once and sent many times. */
class SteadyStateTest extends Scene {
    private static final int FRAMES = 100_000;

    private final long source = gpu.buffer(1024).handle();
    private final long large = gpu.buffer(1L << 30).handle();

    @Override
    Settings settings() {
        return Settings.DEFAULTS.with(Setting.MUTE, "VUID-*");
    }

    /** Makes a call, and returns what makes it again. */
    private Runnable repeatable(String name, Object... arguments) {
        return watch.repeater(Registry.command(name), gpu.call(name, arguments).arguments());
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    /** Each frame writes bytes that no frame wrote before. One that is never waited for can never be let go of. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void memoryStaysFlat(boolean waits) {
        long fence = gpu.make("Fence", new Tree());
        View region = gpu.struct("VkBufferCopy2", Tree.parse("size=64"));
        record("vkEndCommandBuffer");
        List<Runnable> frame = Lists.newArrayList(
                repeatable("vkBeginCommandBuffer", commands, new Tree()),
                repeatable("vkCmdPipelineBarrier2", commands, Tree.of("pMemoryBarriers[0]", masks(WRITE_TO_READ))),
                repeatable("vkCmdCopyBuffer2", commands, copyInfo(region)),
                repeatable("vkEndCommandBuffer", commands),
                repeatable(
                        "vkQueueSubmit",
                        gpu.queue,
                        List.of(Tree.of("pCommandBuffers", List.of(commands))),
                        waits ? fence : 0));
        if (waits) {
            frame.add(repeatable("vkWaitForFences", gpu.device, List.of(fence), 1, -1));
            frame.add(repeatable("vkResetFences", gpu.device, List.of(fence)));
        }
        int warmUp = waits ? 1_000 : FRAMES;
        long before = 0;
        for (int i = 1; i <= warmUp + FRAMES; i++) {
            region.set("dstOffset", 64L * i);
            frame.forEach(Runnable::run);
            before = i == warmUp ? heapInUse() : before;
        }
        assertThat(heapInUse() - before).isLessThan(8L * FRAMES);
    }

    private Tree copyInfo(View region) {
        return Tree.of("srcBuffer", source, "dstBuffer", large, "regionCount", 1, "pRegions", region);
    }

    @Test
    void recordingTransfersAgainAllocatesNothing() {
        long image = gpu.image(new Tree()).handle();
        Runnable begin = repeatable("vkBeginCommandBuffer", commands, new Tree());
        Runnable barrier = repeatable(
                "vkCmdPipelineBarrier2",
                commands,
                Tree.of("pMemoryBarriers[0]", masks("TRANSFER MEMORY_WRITE TRANSFER MEMORY_READ|MEMORY_WRITE")));
        Runnable[] transfers = {
            repeatable("vkCmdCopyBuffer", commands, source, buffer, List.of(Tree.parse("dstOffset=512 size=64"))),
            repeatable("vkCmdCopyImageToBuffer", commands, image, "GENERAL", buffer, texels("bufferRowLength=8"))
        };
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = 0;
        for (int round = 0; round < 3; round++) {
            begin.run();
            allocated = 0;
            for (int i = 0; i < 1000; i++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                transfers[i % transfers.length].run();
                allocated += threads.getCurrentThreadAllocatedBytes() - before;
                barrier.run();
            }
        }
        assertThat(allocated).isLessThan(1000);
    }
}
