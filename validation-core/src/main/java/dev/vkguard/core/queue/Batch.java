package dev.vkguard.core.queue;

import dev.vkguard.core.commandbuffer.Recording;
import dev.vkguard.core.commandbuffer.Replay;
import dev.vkguard.core.commandbuffer.Step;
import dev.vkguard.core.math.Unsigned;
import java.util.ArrayList;
import java.util.List;

/** One batch of a submit: what it waits for, what it runs, and what it signals. Only timeline semaphores count. */
public final class Batch {
    private record Point(Semaphore semaphore, long value) {
        boolean isReached() {
            return !Unsigned.less(semaphore.reached(), value);
        }
    }

    private final Queue queue;
    private final List<Point> waits = new ArrayList<>();
    private final List<Point> signals = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    public Batch(Queue queue) {
        this.queue = queue;
    }

    Queue queue() {
        return queue;
    }

    public void await(Semaphore semaphore, long value) {
        waits.add(new Point(semaphore, value));
    }

    public void signal(Semaphore semaphore, long value) {
        signals.add(new Point(semaphore, value));
    }

    public void execute(Recording recording) {
        steps.add(new Recording.Secondary(recording, recording.generation()));
    }

    /** Adds a command buffer of which nothing is known. */
    public void executeUnknown() {
        steps.add(Replay::loseTrack);
    }

    public void add(Step step) {
        steps.add(step);
    }

    /** Whether all that it waits for has been submitted, or can come from where vkguard does not see. */
    boolean isReady() {
        for (Point wait : waits) {
            if (!wait.isReached() && !wait.semaphore().isExternal()) {
                return false;
            }
        }
        return true;
    }

    void replay(Replay replay) {
        for (Point wait : waits) {
            if (!wait.isReached()) {
                replay.goBlind();
            }
        }
        steps.forEach(step -> step.replay(replay));
    }

    /** Raises the semaphores, and adds to a list what lowers them again. */
    void signalAll(List<Runnable> undo) {
        for (Point signal : signals) {
            long earlier = signal.semaphore().reached();
            if (!signal.isReached()) {
                signal.semaphore().setReached(signal.value());
                undo.add(() -> signal.semaphore().setReached(earlier));
            }
        }
    }
}
