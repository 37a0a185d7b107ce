package dev.vkguard.emulator.driver;

import dev.vkguard.core.memory.View;
import dev.vkguard.emulator.queue.Job;
import dev.vkguard.emulator.queue.Signal;
import dev.vkguard.emulator.queue.Work;
import dev.vkguard.emulator.resource.DeviceFault;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;

/** Submitting to queues, and waiting for them. */
final class SubmitCommands {
    /** The jobs of one call, as they are collected. */
    private static final class Submission {
        private final VirtualDevice device;
        private final String command;
        private final List<Job> jobs = new ArrayList<>();

        Submission(VirtualDevice device, String command) {
            this.device = device;
            this.command = command;
        }

        void waitFor(long semaphore, long value) {
            add(device.signal(semaphore).semaphoreWait(value));
        }

        void execute(long commandBuffer) {
            jobs.addAll(VirtualCommandBuffer.jobsOf(device, commandBuffer));
        }

        void signal(long semaphore, long value) {
            Signal signal = device.signal(semaphore);
            add(() -> signal.signal(value));
        }

        private void add(Work work) {
            jobs.add(new Job(command, false, work));
        }

        /** Reads a {@code VkSubmitInfo}, or the semaphores of a {@code VkBindSparseInfo}. */
        void addBatch(View batch) {
            eachSemaphore(batch, "pWaitSemaphores", "pWaitSemaphoreValues", this::waitFor);
            if (batch.has("pCommandBuffers")) {
                LongStream.of(batch.scalars("pCommandBuffers")).forEach(this::execute);
            }
            eachSemaphore(batch, "pSignalSemaphores", "pSignalSemaphoreValues", this::signal);
        }

        void addBatch2(View batch) {
            batch.structs("pWaitSemaphoreInfos").forEach(info -> waitFor(info.get("semaphore"), info.get("value")));
            batch.structs("pCommandBufferInfos").forEach(info -> execute(info.get("commandBuffer")));
            batch.structs("pSignalSemaphoreInfos").forEach(info -> signal(info.get("semaphore"), info.get("value")));
        }

        private static void eachSemaphore(View batch, String semaphores, String values, BiConsumer<Long, Long> action) {
            View timeline = batch.chained("VkTimelineSemaphoreSubmitInfo");
            for (int i = 0; i < batch.count(semaphores); i++) {
                action.accept(
                        batch.element(semaphores, i),
                        timeline != null && i < timeline.count(values) ? timeline.element(values, i) : 0);
            }
        }
    }

    private SubmitCommands() {}

    @Executes("vkQueueSubmit")
    static int submit(VirtualQueue queue, View in) {
        return send(queue, in, "pSubmits", Submission::addBatch);
    }

    @Executes("vkQueueSubmit2")
    static int submit2(VirtualQueue queue, View in) {
        return send(queue, in, "pSubmits", Submission::addBatch2);
    }

    /** Only keeps the queue in step. A command that then uses the sparse resource says that it cannot. */
    @Executes("vkQueueBindSparse")
    static int bindSparse(VirtualQueue queue, View in) {
        return send(queue, in, "pBindInfo", Submission::addBatch);
    }

    private static int send(VirtualQueue queue, View in, String batches, BiConsumer<Submission, View> reader) {
        Submission submission = new Submission(queue.device(), in.type().name());
        try {
            in.structs(batches).forEach(batch -> reader.accept(submission, batch));
            if (in.get("fence") != 0) {
                submission.signal(in.get("fence"), 1);
            }
        } catch (DeviceFault fault) {
            submission.add(() -> {
                throw fault;
            });
        }
        return queue.device().scheduler().submit(in.get("queue"), submission.jobs);
    }

    @Executes("vkQueueWaitIdle")
    static int queueIdle(VirtualQueue queue, View in) {
        return queue.device().scheduler().awaitIdle(in.get("queue"));
    }

    @Executes("vkDeviceWaitIdle")
    static int deviceIdle(VirtualDevice device, View in) {
        return device.scheduler().awaitIdle();
    }
}
