package dev.vkguard.core.sync;

import dev.vkguard.core.object.VulkanObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A queue, with what it has waited for through semaphores. A command buffer that is being recorded has one too. */
final class SyncQueue {
    /** Work that some stages wait for. A semaphore makes all of it visible, so only the order is kept. */
    private static final class Wait {
        Clock clock;
        long stages;
        long nextStages;

        Wait(Clock clock, long stages) {
            this.clock = clock;
            this.stages = stages;
        }
    }

    final int index;
    final @Nullable VulkanObject queue;

    /** The host knows that the work up to this time is over. */
    long completed;

    private final List<Wait> waits = new ArrayList<>();

    SyncQueue(int index, @Nullable VulkanObject queue) {
        this.index = index;
        this.queue = queue;
    }

    void await(Clock clock, long stages) {
        waits.add(new Wait(clock, stages));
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
            if ((waits.get(i).stages & dependency.first) != 0) {
                waits.get(i).nextStages |= dependency.second;
            }
        }
    }

    /** Ends a group of barriers, and merges the waits that became equal. */
    void settle() {
        for (int i = waits.size() - 1; i >= 0; i--) {
            Wait wait = waits.get(i);
            wait.stages |= wait.nextStages;
            for (int j = waits.size() - 1; j > i; j--) {
                if (waits.get(j).stages == wait.stages) {
                    wait.clock = wait.clock.join(waits.remove(j).clock);
                }
            }
        }
    }
}
