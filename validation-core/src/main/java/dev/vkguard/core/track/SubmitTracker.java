package dev.vkguard.core.track;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.engine.Inspection;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.state.CommandBuffer;
import dev.vkguard.core.state.Image;
import dev.vkguard.core.state.Queue;
import dev.vkguard.core.state.Resource;
import dev.vkguard.core.state.Semaphore;
import dev.vkguard.core.state.Types;
import dev.vkguard.core.submit.Batch;
import dev.vkguard.core.submit.Submissions;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Turns submits into batches for the device's {@link Submissions}, and tracks the timeline values they wait for. */
final class SubmitTracker {
    private SubmitTracker() {}

    static @Nullable Tracker check(String command) {
        return switch (command) {
            case "vkQueueSubmit", "vkQueueSubmit2" ->
                (call, inspection) -> submit(call.view().structs("pSubmits"), inspection);
            case "vkQueueBindSparse" -> (call, inspection) -> submit(call.view().structs("pBindInfo"), inspection);
            default -> null;
        };
    }

    static @Nullable Tracker after(String command) {
        return switch (command) {
            case "vkQueueSubmit", "vkQueueSubmit2", "vkQueueBindSparse" -> SubmitTracker::submitted;
            case "vkSignalSemaphore" -> (call, inspection) -> reach(call.view().struct("pSignalInfo"), inspection);
            case "vkGetSemaphoreCounterValue" -> (call, inspection) -> reach(call.view(), inspection);
            case "vkImportSemaphoreFdKHR", "vkImportSemaphoreWin32HandleKHR", "vkImportSemaphoreZirconHandleFUCHSIA" ->
                SubmitTracker::imported;
            default -> null;
        };
    }

    private static void submit(List<View> infos, Inspection inspection) {
        if (inspection.receiver() instanceof Queue queue) {
            List<Batch> batches =
                    infos.stream().map(info -> batch(queue, info, inspection)).toList();
            boolean undoable = inspection.engine().skipsErrors();
            Runnable undo = submissions(inspection).submit(batches, inspection, undoable);
            if (undoable) {
                inspection.setUndo(undo);
            }
        }
    }

    private static Batch batch(Queue queue, View info, Inspection inspection) {
        Batch batch = new Batch(queue);
        timelinePoints(info, "Wait", inspection, batch::await);
        timelinePoints(info, "Signal", inspection, batch::signal);
        if (info.has("pBufferBinds")) {
            sparseBinds(batch, info, inspection);
            return batch;
        }
        long[] handles = info.has("pCommandBuffers")
                ? info.scalars("pCommandBuffers")
                : info.structs("pCommandBufferInfos").stream()
                        .mapToLong(each -> each.get("commandBuffer"))
                        .toArray();
        for (long handle : handles) {
            CommandBuffer commandBuffer = inspection.find(Types.COMMAND_BUFFER, handle, CommandBuffer.class);
            if (commandBuffer != null && commandBuffer.state() == CommandBuffer.State.EXECUTABLE) {
                batch.execute(commandBuffer.recording());
            } else {
                batch.executeUnknown();
            }
        }
        return batch;
    }

    /** Gives each timeline semaphore that a batch waits for or signals, with its value. */
    private static void timelinePoints(
            View info, String kind, Inspection inspection, BiConsumer<Semaphore, Long> into) {
        long[] handles;
        long[] values;
        if (info.has("pWaitSemaphoreInfos")) {
            List<View> points = info.structs("p" + kind + "SemaphoreInfos");
            handles = points.stream().mapToLong(point -> point.get("semaphore")).toArray();
            values = points.stream().mapToLong(point -> point.get("value")).toArray();
        } else {
            View timeline = info.chained("VkTimelineSemaphoreSubmitInfo");
            if (timeline == null) {
                return;
            }
            handles = info.scalars("p" + kind + "Semaphores");
            values = timeline.scalars("p" + kind + "SemaphoreValues");
        }
        for (int i = 0; i < Math.min(handles.length, values.length); i++) {
            Semaphore semaphore = inspection.find(Types.SEMAPHORE, handles[i], Semaphore.class);
            if (semaphore != null && semaphore.isTimeline()) {
                into.accept(semaphore, values[i]);
            }
        }
    }

    private static void sparseBinds(Batch batch, View info, Inspection inspection) {
        for (View binds : Iterables.concat(info.structs("pBufferBinds"), info.structs("pImageOpaqueBinds"))) {
            Resource resource = inspection.find(binds, binds.has("buffer") ? "buffer" : "image", Resource.class);
            for (View bind : binds.structs("pBinds")) {
                long offset = bind.get("resourceOffset");
                long size = bind.get("size");
                boolean bound = bind.get("memory") != 0;
                if (resource != null) {
                    batch.add(replay -> resource.bindSparse(offset, size, bound));
                }
            }
        }
        for (View binds : info.structs("pImageBinds")) {
            Image image = inspection.find(binds, "image", Image.class);
            if (image != null) {
                image.markSparseResident();
            }
        }
    }

    private static void submitted(Call call, Inspection inspection) {
        if (call.failed()) {
            submissions(inspection).forgetAll();
        }
        submissions(inspection).replayHeld(inspection);
    }

    private static void reach(View holder, Inspection inspection) {
        Semaphore semaphore = inspection.find(holder, "semaphore", Semaphore.class);
        if (semaphore != null) {
            submissions(inspection)
                    .reach(
                            semaphore,
                            holder.has("value") ? holder.get("value") : holder.element("pValue", 0),
                            inspection);
        }
    }

    private static void imported(Call call, Inspection inspection) {
        View info =
                call.view().struct(call.command().parameters().members().get(1).name());
        Semaphore semaphore = inspection.find(info, "semaphore", Semaphore.class);
        if (semaphore != null) {
            semaphore.markExternal();
        }
    }

    private static Submissions submissions(Inspection inspection) {
        return requireNonNull(inspection.device()).submissions();
    }
}
