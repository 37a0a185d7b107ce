package dev.vkguard.core.sync;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.object.Slot;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.queue.Semaphore;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * Plays the work of one device's queues against its access history, and follows what orders queues with each other and with the
 * host. Where an order may come from something unseen, all work so far counts as over. Thread-safe.
 */
final class Schedule {
    static final Slot<Schedule> SLOT = new Slot<>(Schedule.class);

    private static final Slot<Line> LINE = new Slot<>(Line.class);

    private static final int MIN_SWEEP = 1 << 10;

    /** A program that never waits for this much work has its older half forgotten. */
    private static final int MAX_ENTRIES = 1 << 16;

    /** A program that holds back more batches than this is signalling in a way that vkguard does not see. */
    private static final int MAX_HELD = 4096;

    /** A queue, with the batches that wait for a timeline value which nothing has been seen to signal. */
    private static final class Line {
        final SyncQueue queue;
        final Deque<SyncBatch> held = new ArrayDeque<>();

        /** A signal follows the queue's earlier signals. */
        Clock signalled = Clock.ZERO;

        long lastPlayed;

        @Nullable
        Journal journal;

        int heldBeforeSubmit;
        boolean submitting;

        Line(SyncQueue queue) {
            this.queue = queue;
        }
    }

    private final List<Line> lines = new ArrayList<>();
    private final HazardDetector detector = new HazardDetector(new SyncQueue(0, null), true);
    private final boolean live;
    private int sweepAt = MIN_SWEEP;

    Schedule(boolean live) {
        this.live = live;
    }

    private Line lineOf(VulkanObject queue) {
        if ((Object) LINE.find(queue) instanceof Line known) {
            return known;
        }
        Line line = new Line(new SyncQueue(lines.size(), queue));
        lines.add(line);
        LINE.set(queue, line);
        return line;
    }

    /** Plays the batches that are ready and holds back the rest. {@link #commit} or {@link #undo} must follow. */
    synchronized void submit(
            VulkanObject queue, List<SyncBatch> batches, @Nullable Findings findings, boolean undoable) {
        Line line = lineOf(queue);
        line.journal = undoable ? new Journal(line.queue, detector.time()) : null;
        line.heldBeforeSubmit = line.held.size();
        line.submitting = true;
        for (SyncBatch work : batches) {
            if (line.held.isEmpty() && isReady(work)) {
                play(line, work, findings);
            } else {
                line.held.add(work);
            }
        }
    }

    synchronized void commit(VulkanObject queue, @Nullable Findings findings) {
        lineOf(queue).journal = null;
        playHeld(findings);
        if (detector.history().size() > sweepAt) {
            sweep();
        }
    }

    synchronized void undo(VulkanObject queue) {
        Line line = lineOf(queue);
        line.submitting = false;
        if (line.journal != null) {
            line.journal.undo(detector.history());
            line.journal = null;
            while (line.held.size() > line.heldBeforeSubmit) {
                line.held.removeLast();
            }
        }
    }

    /** Ends a submit. One that failed or that could not be read leaves the order of all work so far unknown. */
    synchronized void close(VulkanObject queue, boolean failed) {
        Line line = lineOf(queue);
        if (failed || !line.submitting) {
            completeAll();
        }
        line.submitting = false;
    }

    private static boolean isReady(SyncBatch work) {
        for (SyncBatch.Point wait : work.waits()) {
            if (wait.object() instanceof Semaphore semaphore
                    && semaphore.isTimeline()
                    && !semaphore.isExternal()
                    && Signal.of(semaphore).at(wait.value()) == null) {
                return false;
            }
        }
        return true;
    }

    private void playHeld(@Nullable Findings findings) {
        for (boolean progress = true; progress; ) {
            progress = false;
            for (Line line : lines) {
                while (!line.held.isEmpty() && (isReady(line.held.element()) || line.held.size() > MAX_HELD)) {
                    play(line, line.held.remove(), findings);
                    progress = true;
                }
            }
        }
    }

    private void play(Line line, SyncBatch work, @Nullable Findings findings) {
        boolean late = work.signals().stream().anyMatch(Schedule::wasAwaitedAlready);
        for (SyncBatch.Point wait : work.waits()) {
            line.queue.await(awaited(wait), StageSets.second(wait.stages()));
        }
        detector.enter(line.queue, line.journal);
        for (SyncOps.Snapshot take : work.commandBuffers()) {
            // Late work has run before some of what was played already, and it is not known before how much.
            detector.play(take, late ? null : findings);
            line.lastPlayed = detector.time();
        }
        for (SyncBatch.Point signal : work.signals()) {
            line.signalled = line.signalled.join(covered(line, StageSets.first(signal.stages())));
            if (signal.object() != null) {
                Signal.of(signal.object()).early = false;
                Signal.of(signal.object()).set(signal.value(), line.signalled);
            }
        }
        if (late || work.signals().stream().anyMatch(Schedule::isSeenOutside)) {
            complete(line.signalled);
        }
    }

    private static boolean wasAwaitedAlready(SyncBatch.Point point) {
        return point.object() != null && Signal.of(point.object()).early;
    }

    /** Another API can wait for such a signal, and the host can then wait for that API. */
    private static boolean isSeenOutside(SyncBatch.Point point) {
        return point.object() == null || (point.object() instanceof Semaphore semaphore && semaphore.isExternal());
    }

    /** The work that a wait follows. A binary semaphore's signal is used up by it. */
    private Clock awaited(SyncBatch.Point wait) {
        if (!(wait.object() instanceof Semaphore semaphore)) {
            return everything();
        }
        Signal signal = Signal.of(semaphore);
        Clock clock = semaphore.isExternal() ? null : signal.at(wait.value());
        if (!signal.isTimeline()) {
            signal.reset();
            signal.early = clock == null && !live && !semaphore.isExternal();
        }
        return clock != null ? clock : everything();
    }

    /** The work that a first synchronization scope on a queue holds. */
    private Clock covered(Line line, long firstScope) {
        long time = firstScope == StageSets.ALL ? line.lastPlayed : 0;
        BarrierGroups groups = detector.history().groups();
        for (int i = 0; firstScope != StageSets.ALL && i < groups.size(); i++) {
            BarrierGroup group = groups.get(i);
            // Programs signal at the stage that they drew in, and count on the transition after it being covered.
            boolean transitions = group.writeStage == 0 && group.scope == StageSets.ALL;
            if (group.queue == line.queue && (transitions || group.isIn(firstScope))) {
                time = Math.max(time, group.newest);
            }
        }
        return line.queue.awaited(firstScope).with(line.queue, time);
    }

    private Clock everything() {
        Clock clock = Clock.ZERO;
        for (Line line : lines) {
            clock = clock.with(line.queue, line.lastPlayed);
        }
        return clock;
    }

    /** Notes a signal that no queue makes, and plays the work that waited for it. */
    synchronized void signalFromHost(VulkanObject semaphore, long value, @Nullable Findings findings) {
        Signal.of(semaphore).set(value, Clock.ZERO);
        playHeld(findings);
    }

    /** Notes that the host has seen a fence signalled, or a timeline semaphore at a value. */
    synchronized void observe(@Nullable VulkanObject object, long value, boolean surely) {
        Signal signal = object == null ? null : Signal.of(object);
        boolean external = object instanceof Semaphore semaphore && semaphore.isExternal();
        Clock clock = signal == null || external ? null : signal.at(value);
        if (clock != null) {
            complete(clock);
        } else if (surely || external) {
            if (signal != null && !external) {
                signal.set(value, everything());
                signal.early = !live;
                playHeld(null);
            }
            completeAll();
        }
    }

    synchronized void reset(VulkanObject fence) {
        Signal.of(fence).reset();
    }

    /** Notes that a queue, or with null the device, is idle. What it held back was signalled unseen, and has run. */
    synchronized void idle(@Nullable VulkanObject queue) {
        boolean unseen = queue == null;
        for (Line line : lines) {
            while ((queue == null || line.queue.queue == queue) && !line.held.isEmpty()) {
                play(line, line.held.remove(), null);
                unseen = true;
            }
        }
        complete(unseen || queue == null ? everything() : covered(lineOf(queue), StageSets.ALL));
    }

    /** The work that a present follows. Acquiring the image again follows that present. */
    synchronized Clock present(VulkanObject queue, List<SyncBatch.Point> waits) {
        Clock clock = covered(lineOf(queue), StageSets.ALL);
        for (SyncBatch.Point wait : waits) {
            clock = clock.join(awaited(wait));
        }
        return clock;
    }

    synchronized void signalAfter(VulkanObject object, Clock clock) {
        Signal.of(object).reset();
        Signal.of(object).set(0, clock);
    }

    synchronized void completeAll() {
        complete(everything());
    }

    private void complete(Clock clock) {
        boolean idle = true;
        for (Line line : lines) {
            line.queue.completed = Math.max(line.queue.completed, clock.of(line.queue));
            idle &= line.queue.completed >= line.lastPlayed;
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
