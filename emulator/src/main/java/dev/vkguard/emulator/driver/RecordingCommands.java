package dev.vkguard.emulator.driver;

import dev.vkguard.core.memory.View;
import dev.vkguard.emulator.queue.Work;
import java.util.stream.LongStream;

/** Command pools and command buffers. */
final class RecordingCommands {
    private RecordingCommands() {}

    @Executes("vkCreateCommandPool")
    static void createPool(VirtualDevice device, View in) {
        device.objects().create(in, "pCommandPool", handle -> new VirtualCommandPool());
    }

    @Executes("vkDestroyCommandPool")
    static void destroyPool(VirtualDevice device, View in) {
        device.objects().remove(VirtualCommandPool.class, in.get("commandPool"), VirtualCommandPool::freeAll);
    }

    @Executes("vkResetCommandPool")
    static void resetPool(VirtualDevice device, View in) {
        pool(device, in).reset();
    }

    @Executes("vkAllocateCommandBuffers")
    static void allocate(VirtualDevice device, View in) {
        VirtualCommandPool pool = pool(device, in.struct("pAllocateInfo"));
        for (int i = 0; i < in.count("pCommandBuffers"); i++) {
            Arguments.setElement(in, "pCommandBuffers", i, pool.allocate(device));
        }
    }

    @Executes("vkFreeCommandBuffers")
    static void free(VirtualDevice device, View in) {
        LongStream.of(in.scalars("pCommandBuffers")).forEach(pool(device, in)::free);
    }

    private static VirtualCommandPool pool(VirtualDevice device, View holder) {
        return device.objects().get(VirtualCommandPool.class, holder.get("commandPool"));
    }

    @Executes({"vkBeginCommandBuffer", "vkResetCommandBuffer"})
    static void reset(VirtualCommandBuffer commands, View in) {
        commands.reset();
    }

    /** A secondary cannot change while a primary that executes it is valid, so its jobs are copied at once. */
    @Executes("vkCmdExecuteCommands")
    static Work executeSecondaries(VirtualCommandBuffer commands, View in) {
        for (long secondary : in.scalars("pCommandBuffers")) {
            commands.append(VirtualCommandBuffer.jobsOf(commands.device(), secondary));
        }
        return Work.NOTHING;
    }
}
