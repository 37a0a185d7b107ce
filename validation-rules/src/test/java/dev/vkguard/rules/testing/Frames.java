package dev.vkguard.rules.testing;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;

/** Short ways to record, submit and synchronize on a bench, with either form of submit. */
public final class Frames {
    private final Gpu gpu;
    private final boolean second;

    public Frames(Gpu gpu, boolean second) {
        this.gpu = gpu;
        this.second = second;
    }

    public long fence() {
        return gpu.make("Fence", new Tree());
    }

    public long semaphore() {
        return gpu.make("Semaphore", new Tree());
    }

    public long timeline() {
        return gpu.make("Semaphore", Tree.parse("pNext.sType=VkSemaphoreTypeCreateInfo pNext.semaphoreType=TIMELINE"));
    }

    public long queue(int family, int index) {
        return gpu.create("vkGetDeviceQueue", gpu.device, family, index);
    }

    /** Records a command buffer of a level with some usage flags, and ends it. */
    public long record(String level, Object flags, LongConsumer commands) {
        long buffer = gpu.commandBuffer(level);
        gpu.call("vkBeginCommandBuffer", buffer, Tree.of("flags", flags, "pInheritanceInfo", new Tree()));
        commands.accept(buffer);
        gpu.call("vkEndCommandBuffer", buffer);
        return buffer;
    }

    /** A primary command buffer that fills a buffer. */
    public long filling(long buffer) {
        return record("PRIMARY", 0, commands -> gpu.call("vkCmdFillBuffer", commands, buffer, 0, 4, 0));
    }

    /** Submits one batch, in which a semaphore is given with its value as a list of the two. */
    public void submit(long queue, List<List<Long>> waits, List<Long> buffers, List<List<Long>> signals, long fence) {
        Tree batch = second
                ? Tree.of(
                        "pWaitSemaphoreInfos",
                        infos(waits),
                        "pSignalSemaphoreInfos",
                        infos(signals),
                        "pCommandBufferInfos",
                        buffers.stream()
                                .map(each -> Tree.of("commandBuffer", each))
                                .toList())
                : Tree.of(
                        "pWaitSemaphores",
                        column(waits, 0),
                        "pWaitDstStageMask",
                        Collections.nCopies(waits.size(), "ALL_COMMANDS"),
                        "pCommandBuffers",
                        buffers,
                        "pSignalSemaphores",
                        column(signals, 0),
                        "pNext.sType",
                        "VkTimelineSemaphoreSubmitInfo",
                        "pNext.pWaitSemaphoreValues",
                        column(waits, 1),
                        "pNext.pSignalSemaphoreValues",
                        column(signals, 1));
        gpu.attempt(second ? "vkQueueSubmit2" : "vkQueueSubmit", queue, List.of(batch), fence);
    }

    public void submit(long buffer, long fence) {
        submit(gpu.queue, List.of(), List.of(buffer), List.of(), fence);
    }

    /** One semaphore with its value, as a batch's waits or signals. */
    public static List<List<Long>> at(long semaphore, long value) {
        return List.of(List.of(semaphore, value));
    }

    public void waitFor(long fence) {
        gpu.attempt("vkWaitForFences", gpu.device, List.of(fence), 1, -1);
    }

    public void waitFor(long timeline, long value) {
        gpu.call(
                "vkWaitSemaphores",
                gpu.device,
                Tree.of("pSemaphores", List.of(timeline), "pValues", List.of(value)),
                -1);
    }

    private static List<Tree> infos(List<List<Long>> points) {
        return points.stream()
                .map(point -> Tree.of("semaphore", point.get(0), "value", point.get(1)))
                .toList();
    }

    private static List<Long> column(List<List<Long>> points, int index) {
        return points.stream().map(point -> point.get(index)).toList();
    }
}
