package dev.vkguard.core.queue;

import dev.vkguard.core.math.Unsigned;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The semaphores as the batches of one call leave them. It is an overlay on their {@link Signals}. */
final class StagedSignals {
    private static final Signal CONSUMED = Signal.byHost(0);

    /** The latest signal of each semaphore. Those of a timeline lead to the earlier ones. */
    private final Map<Semaphore, Signal> latest = new HashMap<>();

    /** Gives each binary wait its signal. That follows the order of submission, even if the batch is held back. */
    void submit(Batch batch) {
        for (int i = 0; i < batch.waits().size(); i++) {
            Wait wait = batch.waits().get(i);
            Semaphore semaphore = wait.semaphore();
            if (semaphore != null && !semaphore.isTimeline()) {
                Signal staged = latest.put(semaphore, CONSUMED);
                wait.match = staged == null ? semaphore.signals().unconsumed() : staged == CONSUMED ? null : staged;
            }
        }
        for (int i = 0; i < batch.signals().size(); i++) {
            Signal signal = batch.signals().get(i);
            Semaphore semaphore = signal.semaphore();
            signal.executed = false;
            if (semaphore != null && !semaphore.isTimeline()) {
                latest.put(semaphore, signal);
                batch.late |= semaphore.signals().awaitedEarly;
            }
        }
    }

    /** Gives each timeline wait its signal, and returns whether the batch can execute. */
    boolean resolve(Batch batch) {
        boolean ready = true;
        batch.ordered = true;
        for (int i = 0; i < batch.waits().size(); i++) {
            Wait wait = batch.waits().get(i);
            Semaphore semaphore = wait.semaphore();
            if (semaphore != null && semaphore.isTimeline()) {
                wait.match = reaching(semaphore, wait.value());
            }
            ready &= !wait.blocks();
            batch.ordered &= !wait.isAhead();
        }
        return ready;
    }

    private @Nullable Signal reaching(Semaphore timeline, long value) {
        Signal found = timeline.signals().reaching(value);
        if (found == null) {
            for (Signal staged = latest.get(timeline); staged != null; staged = staged.previous) {
                found = Unsigned.less(staged.value(), value) ? found : staged;
            }
        }
        return found;
    }

    /** Makes the signals of a batch that executes. */
    void execute(Batch batch) {
        for (int i = 0; i < batch.signals().size(); i++) {
            Signal signal = batch.signals().get(i);
            Semaphore semaphore = signal.semaphore();
            signal.executed = true;
            if (semaphore != null && semaphore.isTimeline()) {
                Signal staged = latest.put(semaphore, signal);
                signal.previous = staged != null ? staged : semaphore.signals().highest();
            }
        }
    }

    /** Raises the timelines that an executed batch signals. */
    static void commit(Batch batch) {
        for (int i = 0; i < batch.signals().size(); i++) {
            Signal signal = batch.signals().get(i);
            Semaphore semaphore = signal.semaphore();
            signal.previous = null;
            if (semaphore != null && semaphore.isTimeline()) {
                semaphore.signals().noteExecuted(signal);
            }
        }
    }

    void clear() {
        latest.clear();
    }
}
