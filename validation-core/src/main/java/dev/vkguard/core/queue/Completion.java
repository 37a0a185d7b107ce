package dev.vkguard.core.queue;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.CheckContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides what the host has learnt of one device's work, and tells the listeners. Thread-safe.
 *
 * <p>A {@link Submission} stops being pending wherever a call may prove any of it complete, since work that is wrongly
 * held to be pending would be a false alarm. A listener that tells stages apart is told which signal was seen.
 */
public final class Completion {
    private final Queues queues;
    private final boolean live;
    private final Deque<Submission> proven = new ArrayDeque<>();
    private volatile boolean lost;

    Completion(Queues queues, boolean live) {
        this.queues = queues;
        this.live = live;
    }

    /** Whether a failure has left the state of fences, semaphores and command buffers unknown. */
    public boolean isLost() {
        return lost;
    }

    /** Whether the queue's pending work waits for a semaphore, which may order it after any other queue's. */
    public boolean hasDependentWork(Queue queue) {
        synchronized (queues.lock) {
            return queue.progress().hasDependentWork();
        }
    }

    /** Makes a batch pending, with its waits and signals. The caller holds the lock. */
    Submission start(Batch batch) {
        Submission work = batch.queue().progress().next(batch.queue());
        for (int i = 0; i < batch.waits().size(); i++) {
            await(batch.waits().get(i), work);
        }
        if (work.hasDependencies()) {
            complete(batch.queue().progress().keep(work));
        }
        boolean over = batch.isOvertaken();
        for (int i = 0; i < batch.signals().size(); i++) {
            Signal signal = batch.signals().get(i);
            Semaphore semaphore = signal.semaphore();
            signal.work = work;
            over |= signal.isSeenOutside();
            if (semaphore != null && semaphore.isTimeline()) {
                semaphore.signals().signalTimeline(signal);
            } else if (semaphore != null) {
                semaphore.signals().signalBinary(signal);
            } else if (batch.fence != null) {
                batch.fence.submit(signal);
                over |= batch.fence.isExternal();
            }
        }
        if (over) {
            complete(work);
        }
        return work;
    }

    private void await(Wait wait, Submission work) {
        Semaphore semaphore = wait.semaphore();
        if (semaphore != null && semaphore.isTimeline()) {
            work.await(new Submission.Point(semaphore, wait.value()));
        } else if (semaphore != null) {
            Submission signaller = wait.match == null ? null : wait.match.work;
            if (signaller != null && signaller.isPending()) {
                work.follow(signaller);
            }
            semaphore.signals().awaitBinary(work);
            semaphore.signals().awaitedEarly = wait.match == null && !live && semaphore.isFollowed();
        }
    }

    /** Has a binary semaphore follow a signal of the presentation engine. */
    void signalBinary(Semaphore semaphore, Signal signal) {
        synchronized (queues.lock) {
            semaphore.signals().signalBinary(signal);
        }
    }

    /** Signals a timeline from the host, and releases the batches that waited for it. */
    void signalOnHost(Semaphore timeline, long value, CheckContext context) {
        synchronized (queues.lock) {
            timeline.signals().proveUpTo(value, proven);
            drain();
            Signal signal = Signal.byHost(value);
            timeline.signals().signalTimeline(signal);
            execute(timeline, signal);
            queues.releaseReady(context, false);
        }
    }

    private void execute(Semaphore timeline, Signal byHost) {
        byHost.previous = timeline.signals().highest();
        for (QueueListener listener : queues.listeners) {
            listener.signalledByHost(byHost);
        }
        byHost.previous = null;
        timeline.signals().noteExecuted(byHost);
    }

    /** Notes that the host has seen a fence signalled. After a wait for any of several, that is not sure. */
    void observe(@Nullable Fence fence, boolean surely, CheckContext context) {
        synchronized (queues.lock) {
            Signal signal = fence == null ? null : fence.signal();
            if (signal != null) {
                complete(signal.work);
                observe(signal, surely, context);
            } else if (surely) {
                anyMayBeComplete();
            }
            if (fence != null && surely) {
                fence.observe();
            }
        }
    }

    /** The same for a value of a timeline. */
    void observe(@Nullable Semaphore timeline, long value, boolean surely, CheckContext context) {
        synchronized (queues.lock) {
            Signal signal = null;
            if (timeline != null) {
                timeline.signals().observe(value, proven);
                drain();
                signal = timeline.signals().reaching(value);
                signal = signal != null ? signal : timeline.signals().at(value);
            }
            if (timeline != null && signal == null && surely) {
                reachUnseen(timeline, value, context);
            } else if (signal != null && timeline != null && timeline.isFollowed()) {
                observe(signal, surely, context);
            } else if (surely || (timeline != null && !timeline.isFollowed())) {
                anyMayBeComplete();
            }
        }
    }

    private void reachUnseen(Semaphore timeline, long value, CheckContext context) {
        Signal signal = Signal.byHost(value);
        timeline.signals().add(signal);
        execute(timeline, signal);
        if (timeline.isFollowed()) {
            loseTrack();
            queues.releaseReady(context, true);
        }
        anyMayBeComplete();
    }

    private void observe(Signal signal, boolean surely, CheckContext context) {
        if (signal.executed) {
            for (QueueListener listener : queues.listeners) {
                listener.seen(signal);
            }
        } else if (surely) {
            Queue queue = requireNonNull(signal.work).queue();
            releaseUnseen(queue, () -> signal.executed, context);
        }
    }

    /** Releases batches that have run although the signal that they waited for was not seen. */
    private void releaseUnseen(Queue queue, BooleanSupplier enough, CheckContext context) {
        loseTrack();
        while (!queue.held.isEmpty() && !enough.getAsBoolean()) {
            queues.release(queue, context, true);
        }
        queues.releaseReady(context, true);
        anyMayBeComplete();
    }

    void observeIdle(Queue queue, CheckContext context) {
        synchronized (queues.lock) {
            completeQueue(queue);
            if (!queue.held.isEmpty()) {
                releaseUnseen(queue, () -> false, context);
            }
            for (QueueListener listener : queues.listeners) {
                listener.idle(queue);
            }
        }
    }

    void observeDeviceIdle(CheckContext context) {
        synchronized (queues.lock) {
            queues.used.forEach(queue -> observeIdle(queue, context));
        }
    }

    /** Notes a lost device, which has completed all work, or a failed call whose effects were recorded too early. */
    void lose(boolean ofSubmit) {
        synchronized (queues.lock) {
            lost = true;
            queues.used.forEach(this::completeQueue);
            if (ofSubmit) {
                loseTrack();
            }
            anyMayBeComplete();
        }
    }

    private void loseTrack() {
        for (QueueListener listener : queues.listeners) {
            listener.lostTrack();
        }
    }

    /** Notes that the host has learnt of progress in a way that is not traced to a signal. */
    void anyMayBeComplete() {
        synchronized (queues.lock) {
            for (QueueListener listener : queues.listeners) {
                listener.anyMayBeComplete();
            }
        }
    }

    /** Notes that work is no longer pending, with all that it had to wait for. */
    void complete(@Nullable Submission work) {
        if (work != null) {
            synchronized (queues.lock) {
                proven.add(work);
                drain();
            }
        }
    }

    void completeQueue(Queue queue) {
        synchronized (queues.lock) {
            queue.progress().completeAll(proven);
            drain();
        }
    }

    private void drain() {
        for (Submission work; (work = proven.poll()) != null; ) {
            work.queue().progress().completeUpTo(work.number(), proven);
        }
    }
}
