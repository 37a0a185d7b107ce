package dev.vkguard.layer;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMultiset;
import dev.vkguard.api.Driver;
import dev.vkguard.api.OnError;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Client;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Needs;
import dev.vkguard.core.testing.Transport;
import dev.vkguard.core.testing.Tree;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Eight threads create, record, submit and destroy on one device, with one mistake in each round. */
class StressTest {
    private static final int THREADS = 8;
    private static final int ROUNDS = 150;
    private static final String MISTAKE = "VUID-vkCmdCopyBuffer-size-00116";

    @ParameterizedTest
    @EnumSource(Driver.class)
    @Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void findsEachMistakeAndNothingElse(Driver driver) throws InterruptedException, ExecutionException {
        if (driver == Driver.SYSTEM) {
            Needs.lavapipe();
        }
        Settings settings = Settings.DEFAULTS
                .with(Setting.DRIVER, driver)
                .with(Setting.ON_ERROR, OnError.SKIP)
                .with(Setting.REPEAT_LIMIT, 0);
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try (Bench bench = new Bench(settings, driver == Driver.SYSTEM ? Transport.systemGetInstanceProcAddr() : 0)) {
            try (Gpu gpu = new Gpu(bench.transport)) {
                long source = gpu.buffer(64).handle();
                for (Future<Object> done : threads.invokeAll(
                        Collections.nCopies(THREADS, Executors.callable(() -> work(bench.transport, gpu, source))))) {
                    done.get();
                }
            }
            assertThat(ImmutableMultiset.copyOf(bench.vuids()))
                    .isEqualTo(ImmutableMultiset.copyOf(Collections.nCopies(THREADS * ROUNDS, MISTAKE)));
        } finally {
            threads.shutdown();
        }
    }

    /** Each thread has a client of its own, since a client's arena is not shared. */
    private static void work(Transport transport, Gpu gpu, long source) {
        try (Client client = new Client(transport)) {
            long pool = client.create("vkCreateCommandPool", gpu.device, new Tree());
            long fence = client.create("vkCreateFence", gpu.device, new Tree());
            for (int round = 0; round < ROUNDS; round++) {
                long buffer = client.create("vkCreateBuffer", gpu.device, Tree.parse("size=32 usage=TRANSFER_DST"));
                long memory = client.create("vkAllocateMemory", gpu.device, Tree.parse("allocationSize=256"));
                client.call("vkBindBufferMemory", gpu.device, buffer, memory, 0);
                long commands = client.create(
                        "vkAllocateCommandBuffers", gpu.device, Tree.of("commandPool", pool, "commandBufferCount", 1));
                client.call("vkBeginCommandBuffer", commands, new Tree());
                client.call("vkCmdCopyBuffer", commands, source, buffer, List.of(Tree.parse("size=64")));
                client.call("vkCmdCopyBuffer", commands, source, buffer, List.of(Tree.parse("size=32")));
                client.call("vkEndCommandBuffer", commands);
                synchronized (gpu) {
                    client.call(
                            "vkQueueSubmit", gpu.queue, List.of(Tree.of("pCommandBuffers", List.of(commands))), fence);
                }
                client.call("vkWaitForFences", gpu.device, List.of(fence), 1, -1);
                client.call("vkResetFences", gpu.device, List.of(fence));
                client.call("vkFreeCommandBuffers", gpu.device, pool, List.of(commands));
                client.call("vkDestroyBuffer", gpu.device, buffer);
                client.call("vkFreeMemory", gpu.device, memory);
            }
            client.call("vkDestroyFence", gpu.device, fence);
            client.call("vkDestroyCommandPool", gpu.device, pool);
        }
    }
}
