package dev.vkguard.layer;

import java.io.PrintStream;

/** Standard error as it was when this was made. Programs redirect it into loggers that are gone by the time they exit. */
public final class Console {
    private final PrintStream stream = System.err;

    /** Tells the user something that is no finding. */
    public void say(String text) {
        stream.println("vkguard: " + text);
    }
}
