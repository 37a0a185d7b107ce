package dev.vkguard.core.sync;

import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.queue.Semaphore;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One batch of a submit: what it waits for, what it runs, and what it signals. */
record SyncBatch(List<Point> waits, List<SyncOps.Snapshot> commandBuffers, List<Point> signals) {
    /** A semaphore or fence with a value and a stage mask. The object is null if it was never seen. */
    record Point(@Nullable VulkanObject object, long value, long stages) {}

    /** Reads a {@code VkSubmitInfo}, a {@code VkSubmitInfo2} or a {@code VkBindSparseInfo}. */
    static SyncBatch of(View info, CheckContext context) {
        List<SyncOps.Snapshot> takes = new ArrayList<>();
        if (info.has("pCommandBuffers")) {
            for (long handle : info.scalars("pCommandBuffers")) {
                takes.add(take(handle, context));
            }
        } else if (info.has("pCommandBufferInfos")) {
            info.structs("pCommandBufferInfos").forEach(each -> takes.add(take(each.get("commandBuffer"), context)));
        }
        return new SyncBatch(
                points(info, "pWaitSemaphores", "pWaitSemaphoreValues", "pWaitSemaphoreInfos", context),
                takes,
                points(info, "pSignalSemaphores", "pSignalSemaphoreValues", "pSignalSemaphoreInfos", context));
    }

    /** The signal of a submit's fence, which follows all of its batches. */
    static SyncBatch ofFence(VulkanObject fence) {
        return new SyncBatch(List.of(), List.of(), List.of(new Point(fence, 0, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT)));
    }

    private static SyncOps.Snapshot take(long handle, CheckContext context) {
        return SyncRecorder.finished(context.find(Types.COMMAND_BUFFER, handle, CommandBuffer.class));
    }

    private static List<Point> points(View info, String handles, String values, String infos, CheckContext context) {
        List<Point> points = new ArrayList<>();
        if (info.has(infos)) {
            for (View each : info.structs(infos)) {
                points.add(point(each.get("semaphore"), each.get("value"), each.get("stageMask"), context));
            }
            return points;
        }
        View timeline = info.chained("VkTimelineSemaphoreSubmitInfo");
        boolean staged = handles.equals("pWaitSemaphores") && info.has("pWaitDstStageMask");
        for (int i = 0; i < info.count(handles); i++) {
            points.add(point(
                    info.element(handles, i),
                    timeline != null && i < timeline.count(values) ? timeline.element(values, i) : 0,
                    staged ? info.element("pWaitDstStageMask", i) : VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                    context));
        }
        return points;
    }

    private static Point point(long handle, long value, long stages, CheckContext context) {
        Semaphore semaphore = context.find(Types.SEMAPHORE, handle, Semaphore.class);
        return new Point(semaphore == null || semaphore.isAmbiguous() ? null : semaphore, value, stages);
    }
}
