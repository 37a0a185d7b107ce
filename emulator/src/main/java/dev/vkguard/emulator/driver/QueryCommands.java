package dev.vkguard.emulator.driver;

import static dev.vkguard.core.registry.Vk.VK_NOT_READY;
import static dev.vkguard.core.registry.Vk.VK_QUERY_RESULT_WAIT_BIT;
import static dev.vkguard.core.registry.Vk.VK_TIMEOUT;

import dev.vkguard.core.memory.View;
import dev.vkguard.emulator.queue.Scheduler;
import dev.vkguard.emulator.queue.Work;
import dev.vkguard.emulator.resource.Bytes;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;

/** Queries, which programs wait for and copy into buffers. */
final class QueryCommands {

    private QueryCommands() {}

    @Executes("vkCreateQueryPool")
    static void create(VirtualDevice device, View in) {
        device.objects().create(in, "pQueryPool", handle -> new VirtualQueryPool(in.struct("pCreateInfo")));
    }

    @Executes("vkDestroyQueryPool")
    static void destroy(VirtualDevice device, View in) {
        device.objects().remove(VirtualQueryPool.class, in.get("queryPool"));
    }

    @Executes("vkResetQueryPool")
    static void resetOnHost(VirtualDevice device, View in) {
        reset(device, in).run();
    }

    @Executes("vkCmdResetQueryPool")
    static Work reset(VirtualDevice device, View in) {
        VirtualQueryPool pool = pool(device, in);
        long first = in.get("firstQuery");
        long count = in.get("queryCount");
        return () -> pool.reset(first, count);
    }

    @Executes({"vkCmdBeginQuery", "vkCmdBeginQueryIndexedEXT"})
    static Work begin(VirtualDevice device, View in) {
        return Work.NOTHING;
    }

    @Executes({"vkCmdEndQuery", "vkCmdEndQueryIndexedEXT"})
    static Work end(VirtualCommandBuffer commands, View in) {
        return finish(commands, in, () -> 0);
    }

    @Executes({"vkCmdWriteTimestamp", "vkCmdWriteTimestamp2"})
    static Work timestamp(VirtualCommandBuffer commands, View in) {
        return finish(commands, in, commands.device()::timestamp);
    }

    private static Work finish(VirtualCommandBuffer commands, View in, LongSupplier value) {
        VirtualQueryPool pool = pool(commands.device(), in);
        long first = in.get("query");
        int views = commands.renderPass().views();
        return () -> LongStream.range(first, first + views).forEach(query -> pool.finish(query, value.getAsLong()));
    }

    @Executes("vkGetQueryPoolResults")
    static int results(VirtualDevice device, View in) {
        VirtualQueryPool pool = pool(device, in);
        long first = in.get("firstQuery");
        long count = in.get("queryCount");
        int result = device.scheduler()
                .await(
                        () -> pool.areAvailable(first, count),
                        in.hasAny("flags", VK_QUERY_RESULT_WAIT_BIT) ? Scheduler.FOREVER : 0);
        pool.write(
                first,
                count,
                Bytes.onHost(in.get("pData")).limitedTo(in.get("dataSize")),
                in.get("stride"),
                in.get("flags"));
        return result == VK_TIMEOUT ? VK_NOT_READY : result;
    }

    @Executes("vkCmdCopyQueryPoolResults")
    static Work copyToBuffer(VirtualDevice device, View in) {
        return copy(
                device,
                in,
                device.buffer(in, "dstBuffer").from(in.get("dstOffset")),
                in.get("stride"),
                in.get("flags"));
    }

    @Executes("vkCmdCopyQueryPoolResultsToMemoryKHR")
    static Work copyToMemory(VirtualDevice device, View in) {
        View range = in.struct("pDstRange");
        return copy(device, in, device.addresses().range(range), range.get("stride"), in.get("queryResultFlags"));
    }

    private static Work copy(VirtualDevice device, View in, Bytes to, long stride, long flags) {
        VirtualQueryPool pool = pool(device, in);
        long first = in.get("firstQuery");
        long count = in.get("queryCount");
        return () -> pool.write(first, count, to, stride, flags);
    }

    private static VirtualQueryPool pool(VirtualDevice device, View in) {
        return device.objects().get(VirtualQueryPool.class, in.get("queryPool"));
    }
}
