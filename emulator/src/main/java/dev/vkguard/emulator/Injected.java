package dev.vkguard.emulator;

/** Tells the commands that vkguard adds to a command buffer from the program's own. */
public final class Injected {
    private static final ThreadLocal<Boolean> ACTIVE = ThreadLocal.withInitial(() -> false);

    private Injected() {}

    /** Runs code whose commands the emulator executes as usual, but leaves out when it counts to a device loss. */
    public static void during(Runnable recording) {
        boolean before = ACTIVE.get();
        ACTIVE.set(true);
        try {
            recording.run();
        } finally {
            ACTIVE.set(before);
        }
    }

    /** Whether this thread is inside {@link #during}. */
    public static boolean isActive() {
        return ACTIVE.get();
    }
}
