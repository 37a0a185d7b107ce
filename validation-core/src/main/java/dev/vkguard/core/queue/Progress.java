package dev.vkguard.core.queue;

import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.Slot;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows how far the queues of one device are known to have come. Wherever a call may prove work complete, it is taken
 * to, since work that is wrongly held to be pending would be a false alarm. Thread-safe.
 */
public final class Progress {
    private static final Slot<Progress> SLOT = new Slot<>(Progress.class);

    private final Set<Queue> queues = new HashSet<>();
    private final Deque<Submission> proven = new ArrayDeque<>();
    private volatile boolean lost;

    public static Progress of(Device device) {
        return SLOT.get(device, Progress::new);
    }

    /** Whether a failure has left the state of fences, semaphores and command buffers unknown. */
    public boolean isLost() {
        return lost;
    }

    public synchronized void lose() {
        lost = true;
        completeAll();
    }

    /**
     * Whether the work of a call was seen to complete before the call was seen. A capture holds a call where it returned,
     * so another thread's wait, and what that thread then did, can come first.
     */
    public synchronized boolean isOvertaken(QueueCall call) {
        Fence fence = call.fence();
        if (fence != null && fence.wasObservedEarly()) {
            return true;
        }
        for (QueueCall.Part part : call.parts()) {
            for (QueueCall.Point signal : part.signals()) {
                if (signal.semaphore().signals().isAheadOfSubmits()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the queue's pending work waits for a semaphore, which may order it after any other queue's. */
    public synchronized boolean hasDependentWork(Queue queue) {
        return queue.progress().hasDependentWork();
    }

    /** Makes the work of a call pending, unless it is known to be complete already. */
    public synchronized void submit(QueueCall call, boolean complete) {
        queues.add(call.queue());
        for (QueueCall.Part part : call.parts()) {
            Submission work = start(call.queue(), part.waits());
            for (QueueCall.Point wait : part.waits()) {
                wait.semaphore().markPending(work);
            }
            for (CommandBuffer commandBuffer : part.known()) {
                commandBuffer.submit(work);
            }
            for (QueueCall.Point signal : part.signals()) {
                signal(signal, work);
            }
        }
        Submission last = start(call.queue(), List.of());
        Fence fence = call.fence();
        if (fence != null) {
            fence.markPending(last);
            fence.submit(last);
        }
        if (complete || (fence != null && fence.isExternal())) {
            complete(last);
        }
    }

    private Submission start(Queue queue, List<QueueCall.Point> waits) {
        Submission work = queue.progress().next(queue);
        for (QueueCall.Point wait : waits) {
            if (wait.semaphore().isTimeline()) {
                work.await(new Submission.Point(wait.semaphore(), wait.value()));
            } else {
                wait.semaphore().signals().awaitBinary(work);
            }
        }
        if (work.hasDependencies()) {
            complete(queue.progress().keep(work));
        }
        return work;
    }

    private void signal(QueueCall.Point signal, Submission work) {
        Semaphore semaphore = signal.semaphore();
        semaphore.markPending(work);
        if (semaphore.isTimeline()) {
            semaphore.signals().signalTimeline(signal.value(), work);
        } else {
            semaphore.signals().signalBinary(work);
        }
        if (semaphore.isExternal()) {
            // The program can learn of the signal outside Vulkan.
            complete(work);
        }
    }

    /** Starts a presentation. What it waits for is complete once its images have been acquired again. */
    public synchronized Submission present(Queue queue, List<QueueCall.Point> waits) {
        queues.add(queue);
        return start(queue, waits);
    }

    /** Notes that the presentation engine signals a semaphore, after some work if that is known. */
    public synchronized void signalAfter(Semaphore semaphore, @Nullable Submission work) {
        semaphore.signals().signalBinary(work);
    }

    public synchronized void signalOnHost(Semaphore semaphore, long value) {
        semaphore.signals().signalOnHost(value, proven);
        drain();
    }

    public synchronized void observe(Semaphore semaphore, long value) {
        semaphore.signals().observe(value, proven);
        drain();
    }

    /** Notes that work has completed, with all that it had to wait for. */
    public synchronized void complete(@Nullable Submission work) {
        if (work != null) {
            proven.add(work);
            drain();
        }
    }

    public synchronized void completeQueue(Queue queue) {
        queue.progress().completeAll(proven);
        drain();
    }

    public synchronized void completeAll() {
        queues.forEach(this::completeQueue);
    }

    private void drain() {
        for (Submission work; (work = proven.poll()) != null; ) {
            work.queue().progress().completeUpTo(work.number(), proven);
        }
    }
}
