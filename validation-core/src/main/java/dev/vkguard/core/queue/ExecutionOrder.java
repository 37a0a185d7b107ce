package dev.vkguard.core.queue;

import com.google.common.collect.Lists;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.commandbuffer.Replay;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.Slot;
import dev.vkguard.core.resource.SubmittedState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Replays one device's submitted work in an order in which it can execute. That is the order of submission, except
 * that a batch which waits for a timeline value is held back, with the rest of its queue, until the signal is seen.
 *
 * <p>The monitor of the device's {@link SubmittedState} guards it, and the values of its semaphores.
 */
public final class ExecutionOrder {
    /** A program that holds back more batches than this is signalling in a way that vkguard does not see. */
    private static final int MAX_HELD = 4096;

    private static final Slot<ExecutionOrder> SLOT = new Slot<>(ExecutionOrder.class);

    private final List<Batch> held = new ArrayList<>();
    private final SubmittedState state;

    private ExecutionOrder(SubmittedState state) {
        this.state = state;
    }

    public static ExecutionOrder of(Device device) {
        ExecutionOrder known = SLOT.find(device);
        return known != null ? known : SLOT.get(device, () -> new ExecutionOrder(SubmittedState.of(device)));
    }

    /** Replays the batches that are ready and holds back the rest. Returns what takes all of that back. */
    public Runnable submit(List<Batch> batches, CheckContext context, boolean undoable) {
        synchronized (state) {
            Replay replay = new Replay(state, context, undoable);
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
                synchronized (state) {
                    held.removeAll(batches);
                    Lists.reverse(undo).forEach(Runnable::run);
                    replay.undo();
                }
            };
        }
    }

    /** Notes that a timeline semaphore has a value, and replays the work that waited for it. */
    public void reach(Semaphore semaphore, long value, CheckContext context) {
        synchronized (state) {
            if (Unsigned.less(semaphore.reached(), value)) {
                semaphore.setReached(value);
                replayHeld(context);
            }
        }
    }

    /** Replays the batches that were held back and are now ready. */
    public void replayHeld(CheckContext context) {
        synchronized (state) {
            for (Batch batch; (batch = takeReady()) != null; ) {
                batch.replay(new Replay(state, context, false));
                batch.signalAll(new ArrayList<>());
            }
            if (held.size() > MAX_HELD) {
                held.forEach(batch -> batch.signalAll(new ArrayList<>()));
                held.clear();
                state.forgetAll();
            }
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
    public boolean isCaughtUp() {
        synchronized (state) {
            return held.isEmpty();
        }
    }
}
