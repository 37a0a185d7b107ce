package dev.vkguard.rules.lifetime;

import static dev.vkguard.core.registry.Vk.VK_ERROR_OUT_OF_DEVICE_MEMORY;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import dev.vkguard.rules.testing.Frames;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which a program can learn that work is complete. Each test ends by destroying what the work wrote. */
class CompletionTest {
    private Bench bench;
    private Gpu gpu;
    private Frames frames;
    private long buffer;
    private long work;

    private void open(boolean live) {
        bench = new Bench("", live);
        gpu = bench.gpu;
        frames = new Frames(gpu, false);
        buffer = gpu.buffer(64).handle();
        work = frames.filling(buffer);
    }

    @BeforeEach
    void open() {
        open(true);
    }

    @AfterEach
    void close() {
        bench.close();
    }

    private void expectComplete(boolean complete) {
        bench.expect(complete ? "" : "00922", "vkDestroyBuffer", gpu.device, buffer);
    }

    private void signal(long queue, List<Long> buffers, List<List<Long>> signals) {
        frames.submit(queue, List.of(), buffers, signals, 0);
    }

    private void answer(String command, int result) {
        bench.intercept(driver -> call -> {
            driver.send(call);
            if (call.command().name().equals(command)) {
                call.setResult(result);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"0, true", "2, false", "-4, true"})
    void fenceCountsIfTheWaitSucceedsOrTheDeviceIsLost(int result, boolean complete) {
        long fence = frames.fence();
        frames.submit(work, fence);
        answer("vkWaitForFences", result);
        frames.waitFor(fence);
        expectComplete(complete);
    }

    @ParameterizedTest
    @CsvSource({"0, true", "1, false"})
    void polledFenceCountsOnceItIsSignalled(int status, boolean complete) {
        long fence = frames.fence();
        frames.submit(work, fence);
        answer("vkGetFenceStatus", status);
        gpu.call("vkGetFenceStatus", gpu.device, fence);
        expectComplete(complete);
    }

    @ParameterizedTest
    @CsvSource({"0, true", "1, false"})
    void laterFenceCoversItsOwnQueueOnly(int queue, boolean complete) {
        long fence = frames.fence();
        frames.submit(work, 0);
        frames.submit(frames.queue(0, queue), List.of(), List.of(), List.of(), fence);
        frames.waitFor(fence);
        expectComplete(complete);
    }

    @Test
    void earlierFenceDoesNotCount() {
        long fence = frames.fence();
        frames.submit(gpu.queue, List.of(), List.of(), List.of(), fence);
        frames.submit(work, 0);
        frames.waitFor(fence);
        expectComplete(false);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void semaphoreCarriesCompletionAcrossQueues(boolean timeline) {
        List<List<Long>> point = Frames.at(timeline ? frames.timeline() : frames.semaphore(), 1);
        signal(gpu.queue, List.of(work), point);
        frames.submit(frames.queue(0, 1), point, List.of(), List.of(), 0);
        gpu.call("vkQueueWaitIdle", frames.queue(0, 1));
        expectComplete(true);
    }

    @ParameterizedTest
    @CsvSource({"2, false", "3, true", "5, true"})
    void timelineValueCoversTheSignalThatReachesIt(long awaited, boolean complete) {
        long timeline = frames.timeline();
        signal(gpu.queue, List.of(), Frames.at(timeline, 2));
        signal(gpu.queue, List.of(work), Frames.at(timeline, 5));
        frames.waitFor(timeline, awaited);
        expectComplete(complete);
    }

    @Test
    void workOnTwoQueuesNeedsBothWaits() {
        frames.submit(work, 0);
        signal(frames.queue(0, 1), List.of(frames.filling(buffer)), List.of());
        gpu.call("vkQueueWaitIdle", frames.queue(0, 1));
        expectComplete(false);
    }

    @Test
    void reacquiredImageProvesItsLastFrame() {
        long swapchain = gpu.make("SwapchainKHR", Tree.parse("surface=1 imageUsage=1 preTransform=1 compositeAlpha=1"));
        long rendered = frames.semaphore();
        long fence = frames.fence();
        signal(gpu.queue, List.of(work), Frames.at(rendered, 0));
        gpu.call(
                "vkQueuePresentKHR",
                frames.queue(0, 1),
                Tree.of(
                        "pWaitSemaphores",
                        List.of(rendered),
                        "pSwapchains",
                        List.of(swapchain),
                        "pImageIndices",
                        List.of(0)));
        gpu.call("vkAcquireNextImageKHR", gpu.device, swapchain, -1, 0, fence);
        frames.waitFor(fence);
        expectComplete(true);
    }

    @Test
    void exportedFenceMayBeWaitedForOutsideVulkan() {
        frames.submit(
                work, gpu.make("Fence", Tree.parse("pNext.sType=VkExportFenceCreateInfo pNext.handleTypes=SYNC_FD")));
        expectComplete(true);
    }

    @Test
    void failedSubmitLeavesNothingPending() {
        answer("vkQueueSubmit", VK_ERROR_OUT_OF_DEVICE_MEMORY);
        long fence = frames.fence();
        frames.submit(work, fence);
        bench.expect("", () -> frames.submit(work, fence));
        expectComplete(true);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void captureMayHoldAWaitBeforeTheSubmitThatItWaitedFor(boolean timeline) {
        close();
        open(false);
        long sync = timeline ? frames.timeline() : frames.fence();
        bench.expect("", () -> {
            bench.switchTo(2);
            if (timeline) {
                frames.waitFor(sync, 1);
            } else {
                frames.waitFor(sync);
            }
            gpu.call("vkResetCommandBuffer", work, 0);
            bench.switchTo(1);
            frames.submit(
                    gpu.queue,
                    List.of(),
                    List.of(work),
                    timeline ? Frames.at(sync, 1) : List.of(),
                    timeline ? 0 : sync);
            gpu.call("vkBeginCommandBuffer", work, new Tree());
        });
    }
}
