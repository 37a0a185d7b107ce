package dev.vkguard.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What release 0.1.0 wrote or listed, in {@code src/test/resources/released}. Those files never change. */
final class Released {
    private Released() {}

    static Path file(String name) {
        return Needs.root().resolve("cli/src/test/resources/released").resolve(name);
    }

    /** Asserts that a listing has all lines of the released one, and saves it in {@code target/released} for the next release. */
    static void assertKept(String name, Set<String> current) throws IOException {
        Path folder = Files.createDirectories(Needs.root().resolve("cli/target/released"));
        Files.write(folder.resolve(name), new TreeSet<>(current));
        List<String> released = Files.readAllLines(file(name));
        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(line -> !current.contains(line)))
                .as("what is lost of %s", name)
                .isEmpty();
    }
}
