package dev.vkguard.core.queue;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.RecordsFailure;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.check.Validates;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.resource.SubmittedState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Turns submits into batches for the device's {@link ExecutionOrder}, and tracks the timeline values they wait for. */
final class SubmitTracker {
    private SubmitTracker() {}

    @RecordsResult({"vkSignalSemaphore", "vkGetSemaphoreCounterValue"})
    static void reached(Call call, CheckContext context) {
        reach(call.view().unwrap("pSignalInfo"), context);
    }

    @Validates({"vkQueueSubmit2?", "vkQueueBindSparse"})
    static void submit(Call call, CheckContext context) {
        QueueCall submit = QueueCall.of(call.view(), context);
        if (submit != null) {
            // The command buffers of such a call may hold their next recording already.
            boolean overtaken = !context.objects().source().isLive()
                    && Progress.of(requireNonNull(context.device())).isOvertaken(submit);
            List<Batch> batches = new ArrayList<>();
            submit.parts().forEach(part -> batches.add(batch(submit.queue(), part, overtaken, context)));
            boolean undoable = context.host().skipsErrors();
            Runnable undo = submissions(context).submit(batches, context, undoable);
            if (undoable) {
                context.setUndo(undo);
            }
        }
    }

    private static Batch batch(Queue queue, QueueCall.Part part, boolean overtaken, CheckContext context) {
        Batch batch = new Batch(queue);
        timelinePoints(part.waits(), batch::await);
        timelinePoints(part.signals(), batch::signal);
        if (part.info().has("pBufferBinds")) {
            sparseBinds(batch, part.info(), context);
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

    private static void sparseBinds(Batch batch, View info, CheckContext context) {
        for (View binds : Iterables.concat(info.structs("pBufferBinds"), info.structs("pImageOpaqueBinds"))) {
            Resource resource = context.find(binds, binds.has("buffer") ? "buffer" : "image", Resource.class);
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
            Image image = context.find(binds, "image", Image.class);
            if (image != null) {
                image.markSparseResident();
            }
        }
    }

    @RecordsResult({"vkQueueSubmit2?", "vkQueueBindSparse"})
    @RecordsFailure("vkQueueSubmit2?")
    static void submitted(Call call, CheckContext context) {
        if (call.failed()) {
            SubmittedState.of(requireNonNull(context.device())).forgetAll();
        }
        submissions(context).replayHeld(context);
    }

    private static void reach(View holder, CheckContext context) {
        Semaphore semaphore = context.find(holder, "semaphore", Semaphore.class);
        if (semaphore != null) {
            submissions(context)
                    .reach(semaphore, holder.has("value") ? holder.get("value") : holder.element("pValue", 0), context);
        }
    }

    @RecordsResult("vkImportSemaphore.*")
    static void imported(Call call, CheckContext context) {
        View info =
                call.view().struct(call.command().parameters().members().get(1).name());
        Semaphore semaphore = context.find(info, "semaphore", Semaphore.class);
        if (semaphore != null) {
            semaphore.markExternal();
        }
    }

    private static ExecutionOrder submissions(CheckContext context) {
        return ExecutionOrder.of(requireNonNull(context.device()));
    }
}
