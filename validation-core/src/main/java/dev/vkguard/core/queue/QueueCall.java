package dev.vkguard.core.queue;

import dev.vkguard.core.call.Call;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A submit in either form, a sparse bind or a present, as batches with their objects resolved. */
public final class QueueCall {
    private final Queue queue;
    private final List<Batch> batches;
    private final @Nullable Fence fence;
    private final boolean overtaken;

    boolean validated;
    boolean committed;

    /** A fence adds a batch to the list. */
    QueueCall(Queue queue, List<Batch> batches, @Nullable Fence fence, boolean live) {
        this.queue = queue;
        this.batches = batches;
        this.fence = fence;
        overtaken = !live && (signalsSeenValue(batches) || (fence != null && fence.wasObservedEarly()));
        if (fence != null) {
            Batch last = new Batch(Batch.Kind.FENCE, queue, List.of(), List.of(Signal.afterAllCommands()));
            last.fence = fence;
            batches.add(last);
        }
    }

    /** The present call, which is read once. Null if its queue is unknown. */
    public static @Nullable QueueCall of(Call call) {
        return QueueCallReader.read(call);
    }

    private static boolean signalsSeenValue(List<Batch> batches) {
        return batches.stream()
                .flatMap(batch -> batch.signals().stream())
                .map(Signal::semaphore)
                .anyMatch(semaphore -> semaphore != null && semaphore.signals().isAheadOfSubmits());
    }

    public Queue queue() {
        return queue;
    }

    /** The batches in the call's array, and then that of the fence if there is one. */
    public List<Batch> batches() {
        return batches;
    }

    public @Nullable Fence fence() {
        return fence;
    }

    /**
     * Whether its work was seen to complete before the call was seen. A capture holds a call where it returned, so
     * another thread's wait, and what that thread then did, can come first.
     */
    public boolean isOvertaken() {
        return overtaken;
    }
}
