package dev.vkguard.rules.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.api.Finding;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import dev.vkguard.rules.testing.Frames;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(booleans = {false, true})
class SubmitRulesTest {
    private final Bench bench = new Bench(
            "features=[synchronization2] driver.families[1].queueCount=1 driver.families[1].queueFlags=TRANSFER driver.families[2].queueCount=1");
    private final Gpu gpu = bench.gpu;
    private final Frames frames;
    private final boolean second;

    SubmitRulesTest(boolean second) {
        this.second = second;
        frames = new Frames(gpu, second);
    }

    @AfterEach
    void close() {
        bench.close();
    }

    @CanIgnoreReturnValue
    private List<Report> expect(String ofFirst, String ofSecond, Runnable calls) {
        return bench.expect(second ? ofSecond : ofFirst, calls);
    }

    private void idle() {
        gpu.call("vkDeviceWaitIdle", gpu.device);
    }

    private long empty(Object flags) {
        return frames.record("PRIMARY", flags, commands -> {});
    }

    private void sync(long queue, List<List<Long>> waits, List<List<Long>> signals) {
        frames.submit(queue, waits, List.of(), signals, 0);
    }

    @Test
    void fenceIsResetAndIdle() {
        long fence = frames.fence();
        bench.expect("", () -> frames.submit(empty(0), fence));
        expect("00064", "04895", () -> frames.submit(empty(0), fence));
        frames.waitFor(fence);
        expect("00063", "04894", () -> frames.submit(empty(0), fence));
        frames.waitFor(fence);
        gpu.call("vkResetFences", gpu.device, List.of(fence));
        bench.expect("", () -> frames.submit(empty(0), fence));
        expect("00063", "04894", () -> frames.submit(empty(0), gpu.make("Fence", Tree.parse("flags=SIGNALED"))));
    }

    @Test
    void binarySemaphoreAlternates() {
        List<List<Long>> semaphore = Frames.at(frames.semaphore(), 0);
        expect("03238", "03873", () -> sync(gpu.queue, semaphore, List.of()));
        bench.expect("", () -> sync(gpu.queue, List.of(), semaphore));
        expect("00067", "03868", () -> sync(gpu.queue, List.of(), semaphore));
        bench.expect("", () -> sync(gpu.queue, semaphore, semaphore));
        bench.expect("", () -> sync(frames.queue(0, 1), semaphore, List.of()));
        expect("00068 03238", "03871 03873", () -> sync(gpu.queue, semaphore, List.of()));
    }

    @Test
    void timelineMayBeWaitedForBeforeItsSignal() {
        long timeline = frames.timeline();
        bench.expect("", () -> {
            sync(gpu.queue, Frames.at(timeline, 1), List.of());
            sync(frames.queue(0, 1), List.of(), Frames.at(timeline, 1));
        });
    }

    @Test
    void commandBufferIsRecordedAndEnded() {
        expect("00070", "03874", () -> frames.submit(gpu.commandBuffer("PRIMARY"), 0));
        expect("00070", "03874", () -> frames.submit(gpu.begin(), 0));
    }

    @Test
    void oneTimeCommandBufferHasOneSubmit() {
        long once = empty("ONE_TIME_SUBMIT");
        long often = empty(0);
        frames.submit(once, 0);
        frames.submit(often, 0);
        idle();
        expect("00070", "03874", () -> frames.submit(once, 0));
        bench.expect("", () -> frames.submit(often, 0));
    }

    @Test
    void destroyedObjectMakesItsCommandBufferInvalid() {
        Gpu.Bound buffer = gpu.buffer(64);
        long commands = frames.filling(buffer.handle());
        gpu.call("vkFreeMemory", gpu.device, buffer.memory());
        Report report =
                expect("00070", "03874", () -> frames.submit(commands, 0)).get(0);
        assertThat(report.objects()).extracting(Finding.Handle::handle).contains(buffer.memory(), commands);
    }

    private boolean reachesDriver(long commands) {
        List<String> forwarded = new ArrayList<>();
        bench.intercept(driver -> call -> forwarded.add(call.command().name()));
        assertThat(bench.findingsOf(() -> frames.submit(commands, 0))).isNotEmpty();
        bench.intercept(driver -> driver);
        return !forwarded.isEmpty();
    }

    @Test
    void commandsThatNameADestroyedObjectAreNotForwarded() {
        long buffer = gpu.buffer(64).handle();
        long direct = frames.filling(buffer);
        long filling =
                frames.record("SECONDARY", 0, commands -> gpu.call("vkCmdFillBuffer", commands, buffer, 0, 4, 0));
        long freed = frames.record("SECONDARY", 0, commands -> {});
        List<Long> primaries = Stream.of(filling, freed)
                .map(secondary -> frames.record(
                        "PRIMARY", 0, commands -> gpu.call("vkCmdExecuteCommands", commands, List.of(secondary))))
                .toList();
        gpu.call("vkDestroyBuffer", gpu.device, buffer);
        gpu.call("vkFreeCommandBuffers", gpu.device, gpu.pool, List.of(freed));
        assertThat(reachesDriver(direct)).isFalse();
        assertThat(primaries).noneMatch(this::reachesDriver);
        assertThat(reachesDriver(gpu.begin())).isTrue();
    }

    @Test
    void pendingCommandBufferNeedsSimultaneousUse() {
        long plain = empty(0);
        long shared = empty("SIMULTANEOUS_USE");
        expect("00071", "03875", () -> frames.submit(gpu.queue, List.of(), List.of(plain, plain), List.of(), 0));
        expect("00071", "03875", () -> frames.submit(plain, 0));
        bench.expect("", () -> frames.submit(gpu.queue, List.of(), List.of(shared, shared), List.of(), 0));
    }

    @Test
    void secondariesAreIdleAndUnchanged() {
        long secondary = frames.record("SECONDARY", 0, commands -> {});
        long primary = frames.record(
                "PRIMARY",
                "SIMULTANEOUS_USE",
                commands -> gpu.call("vkCmdExecuteCommands", commands, List.of(secondary)));
        bench.expect("", () -> frames.submit(primary, 0));
        expect("00073", "03877", () -> frames.submit(primary, 0));
        idle();
        bench.expect("", () -> frames.submit(primary, 0));
        idle();
        gpu.call("vkResetCommandBuffer", secondary, 0);
        expect("00070 00072", "03874 03876", () -> frames.submit(primary, 0));
    }

    @Test
    void commandBufferGoesToItsFamily() {
        expect("00074", "03878", () -> frames.submit(frames.queue(1, 0), List.of(), List.of(empty(0)), List.of(), 0));
        bench.expect("", () -> frames.submit(frames.queue(0, 1), List.of(), List.of(empty(0)), List.of(), 0));
    }

    @Test
    void concurrentResourceListsTheFamily() {
        long strange = gpu.buffer(Tree.parse("sharingMode=CONCURRENT pQueueFamilyIndices=[1,2]"))
                .handle();
        long shared = gpu.buffer(Tree.parse("sharingMode=CONCURRENT pQueueFamilyIndices=[0,2]"))
                .handle();
        // The second form has no such statement.
        expect("04626", "", () -> frames.submit(frames.filling(strange), 0));
        bench.expect("", () -> frames.submit(frames.filling(shared), 0));
    }

    @Test
    void acquireNeedsARelease() {
        Tree transfer = Gpu.transition(gpu.image(new Tree()).handle(), "COLOR", "UNDEFINED", "GENERAL")
                .apply("srcQueueFamilyIndex=1 dstQueueFamilyIndex=0");
        expect(
                "02207",
                "03879",
                () -> frames.submit(frames.record("PRIMARY", 0, commands -> gpu.barrier(commands, transfer)), 0));
    }

    @Test
    void eventStaysOnOneQueue() {
        long event = gpu.make("Event", new Tree());
        long setting = frames.record(
                "PRIMARY", "SIMULTANEOUS_USE", commands -> gpu.call("vkCmdSetEvent", commands, event, "ALL_COMMANDS"));
        frames.submit(setting, 0);
        expect("00065", "03867", () -> frames.submit(frames.queue(0, 1), List.of(), List.of(setting), List.of(), 0));
        idle();
        bench.expect("", () -> frames.submit(setting, 0));
    }

    @Test
    void semaphoreStagesAreOnesThatTheQueueHas() {
        long timeline = frames.timeline();
        Tree point = Tree.of("semaphore", timeline, "stageMask", "VERTEX_SHADER");
        Tree batch = second
                ? Tree.of("pWaitSemaphoreInfos", List.of(point), "pSignalSemaphoreInfos", List.of(point))
                : Tree.of("pWaitSemaphores", List.of(timeline), "pWaitDstStageMask", List.of("VERTEX_SHADER"));
        String command = second ? "vkQueueSubmit2" : "vkQueueSubmit";
        expect("00066", "03869 03870", () -> gpu.call(command, frames.queue(1, 0), List.of(batch), 0));
        bench.expect("", command, gpu.queue, List.of(batch), 0);
    }

    @Test
    void protectedWorkNeedsAProtectedQueue() {
        Tree batch = Tree.parse(second ? "flags=PROTECTED" : "pNext.sType=VkProtectedSubmitInfo pNext.protectedSubmit");
        String command = second ? "vkQueueSubmit2" : "vkQueueSubmit";
        expect("06448", "06447", () -> gpu.call(command, gpu.queue, List.of(batch), 0));
        bench.expect(
                "",
                command,
                gpu.create("vkGetDeviceQueue2", gpu.device, Tree.parse("flags=PROTECTED")),
                List.of(batch),
                0);
    }
}
