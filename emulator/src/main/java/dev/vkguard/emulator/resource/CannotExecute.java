package dev.vkguard.emulator.resource;

/** A valid operation needs something that the emulator does not have. It is thrown before any byte is written. */
public final class CannotExecute extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** @param what completes "the emulator cannot" */
    public CannotExecute(String what) {
        super(what);
    }
}
