package dev.vkguard.core.queue;

import com.google.common.collect.Lists;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.commandbuffer.Replay;
import dev.vkguard.core.math.Unsigned;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Replays one device's submitted work in an order in which it can execute. That is the order of submission, except
 * that a batch which waits for a timeline value is held back, with the rest of its queue, until the signal is seen.
 *
 * <p>Its monitor guards the layouts of the device's images and the values of its semaphores.
 */
public final class ExecutionOrder {
    /** A program that holds back more batches than this is signalling in a way that vkguard does not see. */
    private static final int MAX_HELD = 4096;

    private final List<Batch> held = new ArrayList<>();
    private volatile long epoch;
    private boolean unmodelledWrites;

    /** Replays the batches that are ready and holds back the rest. Returns what takes all of that back. */
    public synchronized Runnable submit(List<Batch> batches, CheckContext context, boolean undoable) {
        Replay replay = new Replay(this, context, undoable);
        List<Runnable> undo = new ArrayList<>();
        for (Batch batch : batches) {
            if (batch.isReady()
                    && (held.isEmpty() || held.stream().noneMatch(other -> other.queue() == batch.queue()))) {
                batch.replay(replay);
                batch.signalAll(undo);
            } else {
                held.add(batch);
            }
        }
        return () -> {
            synchronized (this) {
                held.removeAll(batches);
                Lists.reverse(undo).forEach(Runnable::run);
                replay.undo();
            }
        };
    }

    /** Notes that a timeline semaphore has a value, and replays the work that waited for it. */
    public synchronized void reach(Semaphore semaphore, long value, CheckContext context) {
        if (Unsigned.less(semaphore.reached(), value)) {
            semaphore.setReached(value);
            replayHeld(context);
        }
    }

    /** Replays the batches that were held back and are now ready. */
    public synchronized void replayHeld(CheckContext context) {
        for (Batch batch; (batch = takeReady()) != null; ) {
            batch.replay(new Replay(this, context, false));
            batch.signalAll(new ArrayList<>());
        }
        if (held.size() > MAX_HELD) {
            held.forEach(batch -> batch.signalAll(new ArrayList<>()));
            held.clear();
            forgetAll();
        }
    }

    private @Nullable Batch takeReady() {
        Set<Queue> blocked = held.isEmpty() ? Set.of() : new HashSet<>();
        for (int i = 0; i < held.size(); i++) {
            if (blocked.add(held.get(i).queue()) && held.get(i).isReady()) {
                return held.remove(i);
            }
        }
        return null;
    }

    /** Whether all submitted work has been replayed, so that layouts are as the host would find them. */
    public synchronized boolean isCaughtUp() {
        return held.isEmpty();
    }

    /** A number that changes whenever every layout becomes unknown. */
    public long epoch() {
        return epoch;
    }

    public synchronized void forgetAll() {
        epoch++;
        unmodelledWrites = true;
    }

    public synchronized void markUnmodelledWrites() {
        unmodelledWrites = true;
    }

    public synchronized boolean hasUnmodelledWrites() {
        return unmodelledWrites;
    }
}
