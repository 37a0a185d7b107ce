package dev.vkguard.core.queue;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Scratch;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A submit in either form, or a sparse bind, with its objects resolved. Unknown semaphores are left out. */
public record QueueCall(
        Queue queue, List<Part> parts, @Nullable Fence fence) {
    /** An element of a batch's semaphores to wait for or to signal. The value counts only for a timeline. */
    public record Point(Semaphore semaphore, long value, int index) {}

    /** One batch. A command buffer of which nothing is known is absent. */
    public record Part(
            View info, List<Point> waits, List<Optional<CommandBuffer>> commandBuffers, List<Point> signals) {
        List<CommandBuffer> known() {
            List<CommandBuffer> known = new ArrayList<>(commandBuffers.size());
            commandBuffers.forEach(each -> each.ifPresent(known::add));
            return known;
        }
    }

    /** What a context has read last. */
    private static final class Latest {
        static final Scratch<Latest> KEY = new Scratch<>(context -> new Latest());

        long number;

        @Nullable
        QueueCall call;
    }

    /** The batches of the present submit or sparse bind, which are read once. Null if the queue is unknown. */
    public static @Nullable QueueCall of(View arguments, CheckContext context) {
        Latest latest = context.scratch(Latest.KEY);
        if (latest.number != context.number()) {
            latest.call = context.receiver() instanceof Queue queue ? read(queue, arguments, context) : null;
            latest.number = context.number();
        }
        return latest.call;
    }

    private static QueueCall read(Queue queue, View arguments, CheckContext context) {
        List<Part> parts = new ArrayList<>();
        for (View info : arguments.structs(arguments.has("pSubmits") ? "pSubmits" : "pBindInfo")) {
            parts.add(new Part(info, waits(info, context), commandBuffers(info, context), signals(info, context)));
        }
        return new QueueCall(queue, parts, context.find(arguments, "fence", Fence.class));
    }

    /** The semaphores that a batch or a presentation waits for. */
    public static List<Point> waits(View info, CheckContext context) {
        return points(info, "pWaitSemaphoreInfos", "pWaitSemaphores", "pWaitSemaphoreValues", context);
    }

    private static List<Point> signals(View info, CheckContext context) {
        return points(info, "pSignalSemaphoreInfos", "pSignalSemaphores", "pSignalSemaphoreValues", context);
    }

    private static List<Point> points(View info, String structs, String handles, String values, CheckContext context) {
        boolean second = info.has(structs);
        int count = info.count(second ? structs : handles);
        if (count == 0) {
            return List.of();
        }
        View timeline = second ? null : info.chained("VkTimelineSemaphoreSubmitInfo");
        List<Point> points = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            long handle = second ? info.struct(structs).at(i).get("semaphore") : info.element(handles, i);
            Semaphore semaphore = context.find(Types.SEMAPHORE, handle, Semaphore.class);
            if (semaphore == null) {
                continue;
            }
            // The values may dangle if no semaphore is a timeline.
            boolean listed = semaphore.isTimeline() && timeline != null && i < timeline.count(values);
            long value = second
                    ? info.struct(structs).at(i).get("value")
                    : listed ? requireNonNull(timeline).element(values, i) : 0;
            points.add(new Point(semaphore, value, i));
        }
        return points;
    }

    private static List<Optional<CommandBuffer>> commandBuffers(View info, CheckContext context) {
        boolean second = info.has("pCommandBufferInfos");
        int count = second
                ? info.count("pCommandBufferInfos")
                : info.has("pBufferBinds") ? 0 : info.count("pCommandBuffers");
        List<Optional<CommandBuffer>> found = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            long handle = second
                    ? info.struct("pCommandBufferInfos").at(i).get("commandBuffer")
                    : info.element("pCommandBuffers", i);
            found.add(Optional.ofNullable(context.find(Types.COMMAND_BUFFER, handle, CommandBuffer.class)));
        }
        return found;
    }
}
