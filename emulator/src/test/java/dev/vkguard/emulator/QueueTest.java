package dev.vkguard.emulator;

import static dev.vkguard.core.registry.Vk.VK_ERROR_DEVICE_LOST;
import static dev.vkguard.core.registry.Vk.VK_EVENT_RESET;
import static dev.vkguard.core.registry.Vk.VK_NOT_READY;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static dev.vkguard.core.registry.Vk.VK_TIMEOUT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Transport;
import dev.vkguard.core.testing.Tree;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueueTest extends RigTest {
    private final Gpu.Bound words = rig.buffer(new byte[16]);
    private final long transferQueue = gpu.create("vkGetDeviceQueue", gpu.device, 1, 0);

    private List<Integer> words() {
        return IntStream.range(0, 4).mapToObj(gpu.map(words).asIntBuffer()::get).toList();
    }

    private void fill(long commands, int index, int value) {
        gpu.call("vkCmdFillBuffer", commands, words.handle(), index * 4, 4, value);
    }

    private long recorded(String level, LongConsumer recording) {
        long commands = gpu.commandBuffer(level);
        gpu.call("vkBeginCommandBuffer", commands, Tree.parse("pInheritanceInfo.subpass=0"));
        recording.accept(commands);
        gpu.call("vkEndCommandBuffer", commands);
        return commands;
    }

    private Tree batch(LongConsumer recording) {
        return Tree.of("pCommandBuffers", List.of(recorded("PRIMARY", recording)));
    }

    private long timeline() {
        return gpu.make(
                "Semaphore",
                Tree.parse("pNext.sType=VkSemaphoreTypeCreateInfo pNext.semaphoreType=TIMELINE pNext.initialValue=1"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWaitHoldsItsQueueUntilAnotherQueueSignals(boolean isTimeline) {
        long semaphore = isTimeline ? timeline() : gpu.make("Semaphore", new Tree());
        long fence = gpu.make("Fence", new Tree());
        Tree copy = batch(commands -> gpu.call(
                "vkCmdCopyBuffer",
                commands,
                words.handle(),
                words.handle(),
                List.of(Tree.parse("dstOffset=4 size=4"))));
        gpu.call(
                "vkQueueSubmit",
                gpu.queue,
                List.of(copy.with("pWaitSemaphores", List.of(semaphore))
                        .apply("pNext.sType=VkTimelineSemaphoreSubmitInfo pNext.pWaitSemaphoreValues=[5]")),
                fence);

        assertThat(gpu.call("vkGetFenceStatus", gpu.device, fence).result()).isEqualTo(VK_NOT_READY);
        assertThat(gpu.call("vkWaitForFences", gpu.device, List.of(fence), 1, 1000)
                        .result())
                .isEqualTo(VK_TIMEOUT);

        Tree signal = Tree.of(
                "pCommandBufferInfos[0].commandBuffer",
                recorded("PRIMARY", commands -> fill(commands, 0, 7)),
                "pSignalSemaphoreInfos[0].semaphore",
                semaphore,
                "pSignalSemaphoreInfos[0].value",
                6);
        gpu.call("vkQueueSubmit2", transferQueue, List.of(signal), 0);

        assertThat(gpu.call("vkWaitForFences", gpu.device, List.of(fence), 1, -1)
                        .result())
                .isEqualTo(VK_SUCCESS);
        assertThat(words()).containsExactly(7, 7, 0, 0);
        gpu.call("vkResetFences", gpu.device, List.of(fence));
        assertThat(gpu.call("vkGetFenceStatus", gpu.device, fence).result()).isEqualTo(VK_NOT_READY);
    }

    @Test
    void aSignalFromTheHostWakesAThreadThatWaits() throws Exception {
        long semaphore = timeline();
        Tree waits = Tree.parse(
                "pNext.sType=VkTimelineSemaphoreSubmitInfo pNext.pWaitSemaphoreValues=[2] pNext.pSignalSemaphoreValues=[3]");
        gpu.call(
                "vkQueueSubmit",
                gpu.queue,
                List.of(batch(commands -> fill(commands, 0, 1))
                        .merge(waits)
                        .with("pWaitSemaphores", List.of(semaphore))
                        .with("pSignalSemaphores", List.of(semaphore))),
                0);
        Transport transport = Transport.over(rig.emulator.getInstanceProcAddr());
        // A transport finds functions through its own device, and they work on any device of the emulator.
        try (Gpu other = new Gpu(transport)) {
            CompletableFuture<Long> waited = CompletableFuture.supplyAsync(() -> other.call(
                            "vkWaitSemaphores",
                            gpu.device,
                            Tree.of("pSemaphores", List.of(semaphore), "pValues", List.of(3)),
                            -1)
                    .result());
            assertThat(words()).containsOnly(0);

            gpu.call("vkSignalSemaphore", gpu.device, Tree.of("semaphore", semaphore, "value", 2));

            assertThat(waited.get(1, TimeUnit.MINUTES)).isZero();
        }
        assertThat(gpu.create("vkGetSemaphoreCounterValue", gpu.device, semaphore))
                .isEqualTo(3);
        assertThat(words()).containsExactly(1, 0, 0, 0);
    }

    @Test
    void aSecondaryStopsAtAnEventUntilTheHostSetsIt() {
        long event = gpu.make("Event", new Tree());
        long secondary = recorded("SECONDARY", commands -> {
            fill(commands, 1, 2);
            gpu.call("vkCmdWaitEvents", commands, List.of(event), "HOST", "TRANSFER");
            gpu.call("vkCmdResetEvent", commands, event, "TRANSFER");
        });
        gpu.call(
                "vkQueueSubmit",
                gpu.queue,
                List.of(batch(commands -> {
                    fill(commands, 0, 1);
                    gpu.call("vkCmdExecuteCommands", commands, List.of(secondary));
                    fill(commands, 2, 3);
                })),
                0);
        assertThat(words()).containsExactly(1, 2, 0, 0);

        gpu.call("vkSetEvent", gpu.device, event);

        assertThat(words()).containsExactly(1, 2, 3, 0);
        assertThat(gpu.call("vkGetEventStatus", gpu.device, event).result()).isEqualTo(VK_EVENT_RESET);
    }

    @Test
    void aCommandBufferRunsAgainAndForgetsWhenItIsBegunAgain() {
        long commands = recorded("PRIMARY", recording -> fill(recording, 0, 1));
        for (int round = 0; round < 2; round++) {
            gpu.call("vkQueueSubmit", gpu.queue, List.of(Tree.of("pCommandBuffers", List.of(commands))), 0);
            assertThat(words()).containsExactly(1, 0, 0, 0);
            gpu.map(words).putInt(0);
        }
        gpu.call("vkBeginCommandBuffer", commands, new Tree());
        fill(commands, 1, 2);
        gpu.submit(commands);
        assertThat(words()).containsExactly(0, 2, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theDeviceIsLostAtTheChosenCommand(int chosen) {
        long fence = gpu.make("Fence", new Tree());
        rig.emulator.loseDeviceAt(chosen);
        List<Tree> submits = List.of(batch(commands -> IntStream.range(0, 3).forEach(i -> {
            Injected.during(
                    () -> gpu.call("vkCmdWriteBufferMarkerAMD", commands, "TOP_OF_PIPE", words.handle(), 12, i + 1));
            fill(commands, i, 9);
        })));

        assertThat(gpu.attempt("vkQueueSubmit", gpu.queue, submits, fence).result())
                .isEqualTo(VK_SUCCESS);

        assertThat(words()).containsExactly(chosen > 1 ? 9 : 0, chosen > 2 ? 9 : 0, 0, chosen);
        assertThat(List.of(
                        gpu.attempt("vkWaitForFences", gpu.device, List.of(fence), 1, -1),
                        gpu.attempt("vkGetFenceStatus", gpu.device, fence),
                        gpu.attempt("vkDeviceWaitIdle", gpu.device),
                        gpu.attempt("vkQueueSubmit", transferQueue, submits, 0)))
                .allMatch(reply -> reply.result() == VK_ERROR_DEVICE_LOST);
        assertThat(rig.reports).extracting(Report::command).containsExactly("vkCmdFillBuffer");
    }

    @Test
    void queriesBecomeAvailableWhenTheyAreExecuted() {
        long pool = gpu.make("QueryPool", Tree.parse("queryType=TIMESTAMP queryCount=2"));
        rig.attempt(commands -> {
            gpu.call("vkCmdResetQueryPool", commands, pool, 0, 2);
            gpu.call("vkCmdWriteTimestamp", commands, "TOP_OF_PIPE", pool, 1);
            gpu.call("vkCmdCopyQueryPoolResults", commands, pool, 0, 2, words.handle(), 0, 8, "WITH_AVAILABILITY");
        });
        assertThat(words()).startsWith(0, 0).endsWith(1);

        long host = gpu.arena().allocate(16);
        assertThat(gpu.call("vkGetQueryPoolResults", gpu.device, pool, 0, 2, 16, host, 8, "VK_QUERY_RESULT_64_BIT")
                        .result())
                .isEqualTo(VK_NOT_READY);
        assertThat(Native.i64(host + 8)).isPositive();
    }
}
