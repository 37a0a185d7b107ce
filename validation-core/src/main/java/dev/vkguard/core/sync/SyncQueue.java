package dev.vkguard.core.sync;

import dev.vkguard.core.object.VulkanObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A queue, with what it has waited for through semaphores. A command buffer that is being recorded has one too. */
final class SyncQueue {

    /** Work that some stages wait for. A semaphore makes all of it visible, so only the order is kept. */
    private record Wait(Clock clock, long stages, long nextStages) {}

    final int index;
    final @Nullable VulkanObject queue;

    /** The host knows that the work up to this time is over. */
    long completed;

    long lastExecuted;

    /** The work that its last signal followed, since a signal follows the queue's earlier ones. */
    Clock signalled = Clock.ZERO;

    private final List<Wait> waits = new ArrayList<>();
    private @Nullable SyncQueue saved;

    SyncQueue(int index, @Nullable VulkanObject queue) {
        this.index = index;
        this.queue = queue;
    }

    void await(Clock clock, long stages) {
        waits.add(new Wait(clock, stages, 0));
        settle();
    }

    /** Whether any of some stages waits for an access through a semaphore. */
    boolean waitsFor(Entry entry, long stages) {
        for (int i = 0; i < waits.size(); i++) {
            Wait wait = waits.get(i);
            if ((wait.stages & stages) != 0 && entry.time <= wait.clock.of(entry.group().queue)) {
                return true;
            }
        }
        return false;
    }

    /** The work that a first synchronization scope holds through semaphores. */
    Clock awaited(long firstScope) {
        Clock clock = Clock.ZERO;
        for (Wait wait : waits) {
            if ((wait.stages & firstScope) != 0) {
                clock = clock.join(wait.clock);
            }
        }
        return clock;
    }

    void apply(Dependency dependency) {
        for (int i = 0; i < waits.size(); i++) {
            Wait wait = waits.get(i);
            if ((wait.stages & dependency.first) != 0
                    && !StageSets.within(dependency.second, wait.stages | wait.nextStages)) {
                waits.set(i, new Wait(wait.clock, wait.stages, wait.nextStages | dependency.second));
            }
        }
    }

    /** Ends a unit of barriers, and merges the waits that became equal. */
    void settle() {
        for (int i = waits.size() - 1; i >= 0; i--) {
            Wait wait = waits.get(i);
            long stages = wait.stages | wait.nextStages;
            Clock clock = wait.clock;
            boolean changed = wait.nextStages != 0;
            for (int j = waits.size() - 1; j > i; j--) {
                if (waits.get(j).stages == stages) {
                    clock = clock.join(waits.remove(j).clock);
                    changed = true;
                }
            }
            if (changed) {
                waits.set(i, new Wait(clock, stages, 0));
            }
        }
    }

    /** Keeps the state for {@link #restore}. */
    void save() {
        if (saved == null) {
            saved = new SyncQueue(index, queue);
        }
        saved.copyFrom(this);
    }

    /** A queue that was never saved goes back to having done nothing. */
    void restore() {
        copyFrom(saved != null ? saved : new SyncQueue(index, queue));
    }

    private void copyFrom(SyncQueue other) {
        completed = other.completed;
        lastExecuted = other.lastExecuted;
        signalled = other.signalled;
        waits.clear();
        for (int i = 0; i < other.waits.size(); i++) {
            waits.add(other.waits.get(i));
        }
    }
}
