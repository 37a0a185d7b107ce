package dev.vkguard.layer.loader;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.Set;

/**
 * Tells {@code vkguard run} what happened in the processes that it started. Each appends to one file as things happen, so
 * that nothing is lost when a process crashes or calls {@code _exit}.
 */
public final class RunStatus {
    /** The variable that names the file. It is not among {@code VKGUARD_*}, since those are all settings. */
    public static final String VARIABLE = "VK_VKGUARD_STATUS";

    /** What a process can tell. */
    public enum Event {
        STARTED,
        FOUND_ERROR
    }

    private final Path file;
    private final Set<Event> told = EnumSet.noneOf(Event.class);

    public RunStatus(Path file) {
        this.file = file;
    }

    synchronized void tell(Event event) {
        try {
            if (told.add(event)) {
                Files.writeString(file, event.name().concat("\n"), StandardOpenOption.APPEND);
            }
        } catch (IOException gone) {
            // The process has outlived the run, and nobody is waiting for the answer.
        }
    }

    public boolean has(Event event) throws IOException {
        return Files.readAllLines(file).contains(event.name());
    }
}
