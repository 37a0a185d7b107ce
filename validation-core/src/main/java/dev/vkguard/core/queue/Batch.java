package dev.vkguard.core.queue;

import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Resource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One batch on a queue: what it waits for, what it executes, and what it signals. The lists are in the order of the
 * call's arrays. It holds no pointer into the call, so it can be held back.
 */
public final class Batch {
    /** What made the batch. */
    public enum Kind {
        SUBMIT,
        BIND_SPARSE,
        /** Its waits do not block later commands. Its one signal is what the next acquire of its images follows. */
        PRESENT,
        /** Only the signal of a call's fence, after the call's other batches. */
        FENCE
    }

    /** A command buffer, which is null if it was never seen, with the recording that it held at submit. */
    public record Commands(@Nullable CommandBuffer buffer, long generation) {
        static Commands of(@Nullable CommandBuffer buffer) {
            boolean executable = buffer != null && buffer.state() == CommandBuffer.State.EXECUTABLE;
            return new Commands(
                    buffer, buffer != null && executable ? buffer.recording().generation() : -1);
        }

        /** The command buffer, if it was executable at submit and still holds that recording. */
        public @Nullable CommandBuffer executable() {
            return buffer != null && buffer.recording().generation() == generation ? buffer : null;
        }
    }

    /** A range of a resource that is bound to memory, or unbound. */
    record SparseBind(Resource resource, long offset, long size, boolean bound) {}

    private final Kind kind;
    private final Queue queue;
    private final List<Wait> waits;
    private final List<Signal> signals;

    List<Commands> commandBuffers = List.of();
    List<SparseBind> sparseBinds = List.of();

    /** The images of which it binds or unbinds single blocks. */
    List<Image> residentImages = List.of();

    @Nullable
    Fence fence;

    boolean isProtected;
    boolean executed;
    boolean overtaken;
    boolean late;
    boolean ordered;

    Batch(Kind kind, Queue queue, List<Wait> waits, List<Signal> signals) {
        this.kind = kind;
        this.queue = queue;
        this.waits = waits;
        this.signals = signals;
    }

    public Kind kind() {
        return kind;
    }

    public Queue queue() {
        return queue;
    }

    public List<Wait> waits() {
        return waits;
    }

    public List<Commands> commandBuffers() {
        return commandBuffers;
    }

    public List<Signal> signals() {
        return signals;
    }

    public boolean isProtected() {
        return isProtected;
    }

    /** As {@link QueueCall#isOvertaken}. Its command buffers may hold their next recording already. */
    public boolean isOvertaken() {
        return overtaken;
    }

    /** Whether it has run before some of the work that listeners were shown earlier, and is complete. */
    public boolean isLate() {
        return late;
    }

    /** Whether listeners have been shown all the work that it waits for. */
    public boolean isOrdered() {
        return ordered;
    }
}
