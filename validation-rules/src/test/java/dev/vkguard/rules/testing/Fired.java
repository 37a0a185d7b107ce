package dev.vkguard.rules.testing;

import dev.vkguard.core.testing.Needs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;

/** Keeps a list, across the tests of a build, of the VUIDs that a test has seen fire. */
public final class Fired {
    private static final Set<String> NOTED = new HashSet<>();

    private Fired() {}

    private static Path file() {
        return Needs.root().resolve("validation-rules/target/fired.txt");
    }

    /** Notes a VUID that a test has asserted. The first note of a test run drops the list of the run before. */
    public static synchronized void note(String vuid) {
        try {
            if (NOTED.isEmpty()) {
                Files.writeString(file(), "");
            }
            if (NOTED.add(vuid)) {
                Files.writeString(file(), vuid + "\n", StandardOpenOption.APPEND);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What the latest test run noted. */
    public static Set<String> all() throws IOException {
        return Set.copyOf(Files.readAllLines(file()));
    }
}
