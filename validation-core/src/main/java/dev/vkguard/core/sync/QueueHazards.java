package dev.vkguard.core.sync;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.Slot;
import dev.vkguard.core.queue.Batch;
import dev.vkguard.core.queue.ListensToQueues;
import dev.vkguard.core.queue.Queue;
import dev.vkguard.core.queue.QueueListener;
import dev.vkguard.core.queue.Signal;
import dev.vkguard.core.queue.Wait;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * Runs the batches of one device's queues against its access history. Each signal carries the {@link Clock} of the work
 * in its first synchronization scope, which the waits for it and the host then follow.
 */
final class QueueHazards implements QueueListener {
    private static final Slot<SyncQueue> STATE = new Slot<>(SyncQueue.class);
    private static final int MIN_SWEEP = 1 << 10;

    /** A program that never waits for this much work has its older half forgotten. */
    private static final int MAX_ENTRIES = 1 << 16;

    private final List<SyncQueue> queues = new ArrayList<>();
    private final HazardDetector detector = new HazardDetector(new SyncQueue(0, null), true);
    private @Nullable CheckContext context;
    private boolean tentative;
    private int sweepAt = MIN_SWEEP;

    private QueueHazards() {}

    @ListensToQueues("VkDevice")
    static @Nullable QueueListener create(Device device, CheckContext context) {
        return HazardMonitor.isOn(context) ? new QueueHazards() : null;
    }

    private SyncQueue stateOf(Queue queue) {
        SyncQueue state = STATE.find(queue);
        if (state == null) {
            state = new SyncQueue(queues.size(), queue);
            queues.add(state);
            STATE.set(queue, state);
        }
        return state;
    }

    @Override
    public void begin(CheckContext call, boolean undoable) {
        context = call;
        tentative = undoable;
        if (undoable) {
            detector.openJournal();
            queues.forEach(SyncQueue::save);
        }
    }

    @Override
    public void commit() {
        detector.closeJournal();
        if (detector.history().size() > sweepAt) {
            sweep();
        }
    }

    @Override
    public void discard() {
        detector.rollBack();
        if (tentative) {
            queues.forEach(SyncQueue::restore);
        }
    }

    @Override
    public void execute(Batch batch, boolean check) {
        SyncQueue queue = stateOf(batch.queue());
        if (batch.kind() == Batch.Kind.PRESENT) {
            present(batch, queue);
            return;
        }
        for (int i = 0; i < batch.waits().size(); i++) {
            Wait wait = batch.waits().get(i);
            queue.await(awaited(wait), StageSets.second(wait.stages()));
        }
        // It is not known before how much of the history a late batch has run.
        Findings findings = check && !batch.isLate() ? HazardMonitor.findingsOf(requireNonNull(context)) : null;
        detector.enter(queue);
        for (int i = 0; i < batch.commandBuffers().size(); i++) {
            detector.execute(SyncRecorder.finished(batch.commandBuffers().get(i).executable()), findings);
            queue.lastExecuted = detector.time();
        }
        boolean seen = batch.isLate();
        for (int i = 0; i < batch.signals().size(); i++) {
            Signal signal = batch.signals().get(i);
            queue.signalled = queue.signalled.join(covered(queue, StageSets.first(signal.stages())));
            signal.setNote(queue.signalled.join(clockOf(signal.previous())));
            seen |= signal.isSeenOutside();
        }
        if (seen) {
            complete(queue.signalled);
        }
    }

    private void present(Batch batch, SyncQueue queue) {
        Clock clock = covered(queue, StageSets.ALL);
        for (Wait wait : batch.waits()) {
            clock = clock.join(awaited(wait));
        }
        batch.signals().get(0).setNote(clock);
    }

    private Clock awaited(Wait wait) {
        Signal signal = wait.signal();
        return signal == null ? everything() : clockOf(signal);
    }

    private static Clock clockOf(@Nullable Signal signal) {
        Clock clock = signal == null ? null : signal.note(Clock.class);
        return clock == null ? Clock.ZERO : clock;
    }

    /** The work that a first synchronization scope on a queue holds. */
    private Clock covered(SyncQueue queue, long firstScope) {
        long time = firstScope == StageSets.ALL ? queue.lastExecuted : 0;
        BarrierGroups groups = detector.history().groups();
        for (int i = 0; firstScope != StageSets.ALL && i < groups.size(); i++) {
            BarrierGroup group = groups.get(i);
            // Programs signal at the stage that they drew in, and count on the transition after it being covered.
            boolean transitions = group.writeStage == 0 && group.scope == StageSets.ALL;
            if (group.queue == queue && (transitions || group.isIn(firstScope))) {
                time = Math.max(time, group.newest);
            }
        }
        return queue.awaited(firstScope).with(queue, time);
    }

    private Clock everything() {
        Clock clock = Clock.ZERO;
        for (SyncQueue queue : queues) {
            clock = clock.with(queue, queue.lastExecuted);
        }
        return clock;
    }

    @Override
    public void signalledByHost(Signal signal) {
        signal.setNote(clockOf(signal.previous()));
    }

    @Override
    public void seen(Signal signal) {
        complete(clockOf(signal));
    }

    @Override
    public void idle(Queue queue) {
        complete(covered(stateOf(queue), StageSets.ALL));
    }

    @Override
    public void anyMayBeComplete() {
        complete(everything());
    }

    private void complete(Clock clock) {
        boolean idle = true;
        for (SyncQueue queue : queues) {
            queue.completed = Math.max(queue.completed, clock.of(queue));
            idle &= queue.completed >= queue.lastExecuted;
        }
        if (idle) {
            detector.history().clear();
        }
    }

    /** Drops the entries that are over. It runs when their number has doubled, so it costs each a constant. */
    private void sweep() {
        AccessHistory history = detector.history();
        LongSummaryStatistics times = new LongSummaryStatistics();
        history.removeIf(entry -> {
            if (!entry.isOver()) {
                times.accept(entry.time);
            }
            return entry.isOver();
        });
        if (history.size() > MAX_ENTRIES) {
            history.removeIf(entry -> entry.time <= times.getAverage());
        }
        sweepAt = Math.max(MIN_SWEEP, Math.min(2 * history.size(), history.size() + MAX_ENTRIES / 2));
    }
}
