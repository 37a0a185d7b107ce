package dev.vkguard.rules.hazard;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.testing.Tree;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hazards between command buffers, submits and queues. */
class SubmitTest extends Scene {
    private final long semaphore = gpu.make("Semaphore", new Tree());
    private final long fence = gpu.make("Fence", new Tree());

    private void readOn(long queue, Tree more) {
        if (queue == otherQueue) {
            restartOnOtherQueue();
        } else {
            restart();
        }
        read(0, 64);
        submit(queue, more, 0);
    }

    @Test
    void aSubmitIsNoBarrier() {
        write(0, 64);
        submit(gpu.queue);
        readOn(gpu.queue, new Tree());
        Report report = Iterables.getOnlyElement(hazards());
        assertThat(report.vuid()).isEqualTo(RAW);
        assertThat(report.command()).isEqualTo("vkQueueSubmit2");
        assertThat(report.message()).startsWith("in the recorded vkCmdCopyBuffer(), pRegions[0] reads bytes 0 to 63");
    }

    @Test
    void aBarrierReachesAcrossSubmits() {
        write(0, 64);
        submit(gpu.queue);
        restart();
        barrier(WRITE_TO_READ);
        submit(gpu.queue);
        readOn(gpu.queue, new Tree());
        expect();
    }

    @Test
    void anEventReachesAcrossSubmits() {
        long event = gpu.make("Event", new Tree());
        write(0, 64);
        record("vkCmdSetEvent", event, "TRANSFER");
        write(64, 64);
        submit(gpu.queue);
        restart();
        Tree access = Tree.parse("srcAccessMask=TRANSFER_WRITE dstAccessMask=TRANSFER_READ");
        record("vkCmdWaitEvents", List.of(event), "TRANSFER", "TRANSFER", List.of(access));
        read(0, 64);
        read(64, 64);
        submit(gpu.queue);
        assertThat(Iterables.getOnlyElement(hazards()).message()).contains("bytes 64 to 127");
    }

    @Test
    void aFenceCoversItsSubmitAndNoLaterOne() {
        write(0, 64);
        submit(gpu.queue, new Tree(), fence);
        restart();
        write(64, 64);
        submit(gpu.queue);
        gpu.call("vkWaitForFences", gpu.device, List.of(fence), 1, -1);
        restartOnOtherQueue();
        read(0, 64);
        read(64, 64);
        submit(otherQueue);
        assertThat(Iterables.getOnlyElement(hazards()).message()).contains("bytes 64 to 127", "on VkQueue");
    }

    @Test
    void anIdleQueueCoversOnlyItself() {
        write(0, 64);
        submit(gpu.queue);
        gpu.call("vkQueueWaitIdle", otherQueue);
        readOn(otherQueue, new Tree());
        expect(RRW);
        gpu.call("vkQueueWaitIdle", gpu.queue);
        readOn(otherQueue, new Tree());
        expect();
    }

    @Test
    void barriersDoNotReachOtherQueues() {
        write(0, 64);
        read(64, 64);
        gpu.barrier(commands);
        submit(gpu.queue);
        restartOnOtherQueue();
        gpu.barrier(commands);
        read(0, 4);
        write(4, 4);
        write(64, 4);
        submit(otherQueue);
        expect(RRW, WRW, WRR);
    }

    @ParameterizedTest
    @CsvSource({
        "ALL_COMMANDS, TRANSFER, true",
        "COPY, TOP_OF_PIPE, true",
        "ALL_COMMANDS, BOTTOM_OF_PIPE, false",
        "ALL_COMMANDS, BLIT, false",
        "COMPUTE_SHADER, ALL_COMMANDS, false"
    })
    void aSemaphoreOrdersItsStages(String signalled, String awaited, boolean enough) {
        write(0, 64);
        submit(gpu.queue, signals(semaphore, 0, signalled), 0);
        readOn(otherQueue, waits(semaphore, 0, awaited));
        expect(enough ? new String[0] : new String[] {RRW});
    }

    @Test
    void aWaitChainsIntoBarriersAndFurtherSignals() {
        long second = gpu.make("Semaphore", new Tree());
        write(0, 64);
        record("vkEndCommandBuffer");
        Tree first = Tree.of("pCommandBuffers", List.of(commands), "pSignalSemaphores", List.of(semaphore));
        gpu.call("vkQueueSubmit", gpu.queue, List.of(first), 0);
        Tree relay = Tree.of(
                "pWaitSemaphores", List.of(semaphore),
                "pWaitDstStageMask", List.of("TRANSFER"),
                "pSignalSemaphores", List.of(second));
        gpu.call("vkQueueSubmit", otherQueue, List.of(relay), 0);
        restart();
        barrier("COMPUTE_SHADER 0 TRANSFER TRANSFER_READ");
        read(0, 64);
        submit(gpu.queue, waits(second, 0, "COMPUTE_SHADER"), 0);
        expect();
    }

    @Test
    void aTimelineWaitMayBeSubmittedBeforeItsSignal() {
        long timeline = timeline();
        restartOnOtherQueue();
        read(0, 64);
        read(64, 64);
        submit(otherQueue, waits(timeline, 2, "TRANSFER"), 0);
        restart();
        write(0, 64);
        submit(gpu.queue, signals(timeline, 3, "ALL_COMMANDS"), 0);
        expect();
        restart();
        write(64, 64);
        submit(gpu.queue);
        expect(WRR);
    }

    @Test
    void aTimelineValueCoversOnlyTheWorkBeforeIt() {
        long timeline = timeline();
        submit(gpu.queue, signals(timeline, 1, "ALL_COMMANDS"), 0);
        restart();
        write(0, 64);
        submit(gpu.queue, signals(timeline, 2, "ALL_COMMANDS"), 0);
        readOn(otherQueue, waits(timeline, 1, "TRANSFER"));
        expect(RRW);
        gpu.call("vkWaitSemaphores", gpu.device, Tree.of("pSemaphores", List.of(timeline), "pValues", List.of(2)), -1);
        readOn(otherQueue, new Tree());
        expect();
    }

    @Test
    void theHostMayWaitAndThenSignal() {
        long timeline = timeline();
        write(0, 64);
        submit(gpu.queue);
        readOn(otherQueue, waits(timeline, 1, "TRANSFER"));
        gpu.call("vkQueueWaitIdle", gpu.queue);
        gpu.call("vkSignalSemaphore", gpu.device, Tree.of("semaphore", timeline, "value", 1));
        expect();
    }

    @Test
    void aSemaphoreThatOthersCanSignalMayFollowAnything() {
        long shared = gpu.make("Semaphore", Tree.parse("pNext.sType=VkExportSemaphoreCreateInfo"));
        write(0, 64);
        submit(gpu.queue);
        readOn(otherQueue, waits(shared, 0, "TRANSFER"));
        expect();
    }

    @Test
    void theHostMayWaitForASharedSemaphoreThroughAnotherApi() {
        long shared = gpu.make("Semaphore", Tree.parse("pNext.sType=VkExportSemaphoreCreateInfo"));
        write(0, 64);
        submit(gpu.queue, signals(shared, 0, "ALL_COMMANDS"), 0);
        readOn(otherQueue, new Tree());
        expect();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anOwnershipTransferChangesTheLayoutOnceAndNeedsItsSemaphore(boolean waits) {
        long image = gpu.image(new Tree()).handle();
        String transfer = "oldLayout=TRANSFER_DST srcQueueFamilyIndex=1 dstQueueFamilyIndex=0";
        restartOnOtherQueue();
        upload(image, "");
        imageBarrier(image, "TRANSFER TRANSFER_WRITE NONE 0", transfer);
        submit(otherQueue, signals(semaphore, 0, "ALL_COMMANDS"), 0);
        restart();
        imageBarrier(image, "NONE 0 TRANSFER TRANSFER_READ", transfer);
        download(image, "");
        submit(gpu.queue, waits ? waits(semaphore, 0, "TRANSFER") : new Tree(), 0);
        expect(waits ? new String[0] : new String[] {WRW});
    }

    @Test
    void acquiringAnImageFollowsItsLastPresent() {
        long surface = gpu.create("vkCreateHeadlessSurfaceEXT", gpu.instance, new Tree());
        long swapchain = gpu.make("SwapchainKHR", Tree.of("surface", surface));
        long acquired = gpu.make("Semaphore", new Tree());
        write(0, 64);
        submit(gpu.queue, signals(semaphore, 0, "ALL_COMMANDS"), 0);
        gpu.call("vkAcquireNextImageKHR", gpu.device, swapchain, -1, acquired, 0);
        readOn(otherQueue, waits(acquired, 0, "TRANSFER"));
        expect(RRW);
        gpu.call(
                "vkQueuePresentKHR",
                gpu.queue,
                Tree.of(
                        "pWaitSemaphores", List.of(semaphore),
                        "pSwapchains", List.of(swapchain),
                        "pImageIndices", List.of(0)));
        gpu.call("vkAcquireNextImageKHR", gpu.device, swapchain, -1, acquired, 0);
        readOn(otherQueue, waits(acquired, 0, "TRANSFER"));
        expect();
    }

    @Test
    void aDestroyedBufferIsDoneWith() {
        long memory = gpu.memory(1024);
        for (int i = 0; i < 2; i++) {
            long tenant = gpu.create("vkCreateBuffer", gpu.device, Tree.parse("size=64 usage=TRANSFER_DST"));
            gpu.call("vkBindBufferMemory", gpu.device, tenant, memory, 0);
            restart();
            record("vkCmdFillBuffer", tenant, 0, 64, 0);
            submit(gpu.queue);
            gpu.call("vkDestroyBuffer", gpu.device, tenant);
        }
        expect();
    }
}
