package dev.vkguard.rules.threading;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.vkguard.api.Finding;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Holds one thread inside the driver while another makes a call. */
class ExternalSyncTest {
    private final Bench bench = new Bench("");
    private final Gpu gpu = bench.gpu;

    @AfterEach
    void close() {
        bench.close();
    }

    /** The findings of a second call that thread "loader" makes while this thread is inside a first one. */
    private List<Report> overlap(Runnable first, Runnable second) {
        Thread owner = Thread.currentThread();
        bench.intercept(driver -> call -> {
            if (Thread.currentThread() == owner) {
                Thread other = new Thread(second, "loader");
                other.start();
                Uninterruptibles.joinUninterruptibly(other);
            }
            driver.send(call);
        });
        List<Report> reports = bench.findingsOf(first);
        bench.intercept(driver -> driver);
        return reports;
    }

    private void expectConflict(long handle, Runnable first, Runnable second) {
        assertThat(overlap(first, second)).singleElement().satisfies(report -> {
            assertThat(report.vuid()).isEqualTo("UNASSIGNED-Threading-MultipleThreads-Write");
            assertThat(report.message())
                    .contains("\"loader\"", "\"" + Thread.currentThread().getName() + "\"");
            assertThat(report.objects()).extracting(Finding.Handle::handle).contains(handle);
        });
        assertThat(bench.findingsOf(() -> CompletableFuture.runAsync(second).join()))
                .isEmpty();
    }

    private Runnable recordInto(long commands) {
        return () -> gpu.call("vkCmdSetLineWidth", commands, 1);
    }

    private Runnable submitTo(long queue) {
        return () -> gpu.call("vkQueueSubmit", queue, List.of(), 0);
    }

    @Test
    void oneCommandBuffer() {
        long commands = gpu.begin();
        expectConflict(commands, recordInto(commands), recordInto(commands));
        bench.expect("", () -> gpu.submit(commands));
    }

    @Test
    void twoCommandBuffersOfOnePool() {
        expectConflict(gpu.pool, recordInto(gpu.begin()), recordInto(gpu.begin()));
    }

    @Test
    void allocatingFromAPoolThatIsRecording() {
        expectConflict(gpu.pool, recordInto(gpu.begin()), () -> gpu.commandBuffer("PRIMARY"));
    }

    @Test
    void oneQueue() {
        expectConflict(gpu.queue, submitTo(gpu.queue), submitTo(gpu.queue));
        expectConflict(gpu.queue, () -> gpu.call("vkDeviceWaitIdle", gpu.device), submitTo(gpu.queue));
    }

    @Test
    void oneFenceInAnArray() {
        long fence = gpu.make("Fence", new Tree());
        Runnable reset = () -> gpu.call("vkResetFences", gpu.device, List.of(fence));
        expectConflict(fence, reset, reset);
    }

    @Test
    void separateObjectsDoNotConflict() {
        long pool = gpu.make("CommandPool", new Tree());
        long commands = gpu.create(
                "vkAllocateCommandBuffers", gpu.device, Tree.of("commandPool", pool, "commandBufferCount", 1));
        gpu.call("vkBeginCommandBuffer", commands, new Tree());
        assertThat(overlap(recordInto(gpu.begin()), recordInto(commands))).isEmpty();
        assertThat(overlap(submitTo(gpu.queue), submitTo(gpu.create("vkGetDeviceQueue", gpu.device, 0, 1))))
                .isEmpty();
    }

    @Test
    void queueThatSynchronizesItselfIsShared() {
        long queue = gpu.create("vkGetDeviceQueue2", gpu.device, Tree.parse("flags=INTERNALLY_SYNCHRONIZED"));
        assertThat(overlap(submitTo(queue), submitTo(queue))).isEmpty();
    }

    @Test
    void pipelineCacheIsExclusiveOnlyIfItSaysSo() {
        long layout = gpu.make("PipelineLayout", new Tree());
        LongFunction<Runnable> compile = cache -> () -> gpu.call(
                "vkCreateComputePipelines",
                gpu.device,
                cache,
                List.of(Tree.of("layout", layout, "stage.stage", "COMPUTE", "stage.pName", "main")));
        long shared = gpu.make("PipelineCache", new Tree());
        long exclusive = gpu.make("PipelineCache", Tree.parse("flags=EXTERNALLY_SYNCHRONIZED"));
        assertThat(overlap(compile.apply(shared), compile.apply(shared))).isEmpty();
        expectConflict(exclusive, compile.apply(exclusive), compile.apply(exclusive));
    }
}
