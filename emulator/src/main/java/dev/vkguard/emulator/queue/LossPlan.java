package dev.vkguard.emulator.queue;

import java.util.concurrent.atomic.AtomicLong;

/** Counts executed commands down to the one at which a test wants the device lost. */
public final class LossPlan {
    private final AtomicLong left = new AtomicLong();

    /** Chooses the n-th command from now on, or with 0 none. */
    public void loseAt(long command) {
        left.set(command);
    }

    /** Counts a command, and says whether it is the chosen one. */
    boolean isDue() {
        return left.get() > 0 && left.decrementAndGet() == 0;
    }
}
