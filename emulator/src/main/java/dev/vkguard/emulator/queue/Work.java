package dev.vkguard.emulator.queue;

import java.util.List;

/** What a command or a semaphore operation does when its queue reaches it. */
@FunctionalInterface
public interface Work {
    Work NOTHING = () -> {};

    void run();

    /** Whether the queue can go on. Until it can, nothing behind this runs either. */
    default boolean isReady() {
        return true;
    }

    /** Whether a valid program may leave this unready for as long as it likes. */
    default boolean mayWaitForever() {
        return false;
    }

    static Work inOrder(List<? extends Work> parts) {
        return parts.size() == 1 ? parts.get(0) : () -> parts.forEach(Work::run);
    }
}
