package dev.vkguard.core.track;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.engine.Inspection;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.pending.QueueCall;
import dev.vkguard.core.state.CommandBuffer;
import dev.vkguard.core.state.Image;
import dev.vkguard.core.state.Queue;
import dev.vkguard.core.state.Resource;
import dev.vkguard.core.state.Semaphore;
import dev.vkguard.core.submit.Batch;
import dev.vkguard.core.submit.Submissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Turns submits into batches for the device's {@link Submissions}, and tracks the timeline values they wait for. */
final class SubmitTracker {
    private SubmitTracker() {}

    static @Nullable Tracker check(String command) {
        return switch (command) {
            case "vkQueueSubmit", "vkQueueSubmit2", "vkQueueBindSparse" -> SubmitTracker::submit;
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

    private static void submit(Call call, Inspection inspection) {
        QueueCall submit = inspection.queueCall(call.view());
        if (submit != null) {
            // The command buffers of such a call may hold their next recording already.
            boolean overtaken = !inspection.world().source().isLive()
                    && requireNonNull(inspection.device()).progress().isOvertaken(submit);
            List<Batch> batches = new ArrayList<>();
            submit.parts().forEach(part -> batches.add(batch(submit.queue(), part, overtaken, inspection)));
            boolean undoable = inspection.engine().skipsErrors();
            Runnable undo = submissions(inspection).submit(batches, inspection, undoable);
            if (undoable) {
                inspection.setUndo(undo);
            }
        }
    }

    private static Batch batch(Queue queue, QueueCall.Part part, boolean overtaken, Inspection inspection) {
        Batch batch = new Batch(queue);
        timelinePoints(part.waits(), batch::await);
        timelinePoints(part.signals(), batch::signal);
        if (part.info().has("pBufferBinds")) {
            sparseBinds(batch, part.info(), inspection);
        }
        for (Optional<CommandBuffer> entry : part.commandBuffers()) {
            CommandBuffer commandBuffer = entry.orElse(null);
            if (commandBuffer != null
                    && commandBuffer.state() == CommandBuffer.State.EXECUTABLE
                    && !commandBuffer.isGarbled()
                    && !overtaken) {
                batch.execute(commandBuffer.recording());
            } else {
                batch.executeUnknown();
            }
        }
        return batch;
    }

    private static void timelinePoints(List<QueueCall.Point> points, BiConsumer<Semaphore, Long> into) {
        for (QueueCall.Point point : points) {
            if (point.semaphore().isTimeline()) {
                into.accept(point.semaphore(), point.value());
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
