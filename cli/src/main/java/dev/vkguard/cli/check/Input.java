package dev.vkguard.cli.check;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A capture to check.
 *
 * @param path where it is, or null for standard input
 * @param size the bytes to read, or 0 if that is not known
 * @param problem why it cannot be read, if that is known already
 */
record Input(
        String name,
        @Nullable Path path,
        long size,
        @Nullable String problem) {
    Input(String name, @Nullable Path path, @Nullable String problem) {
        this(name, path, path == null ? 0 : path.toFile().length(), problem);
    }

    InputStream open() throws IOException {
        if (problem != null) {
            throw new IOException(problem);
        }
        if (path == null) {
            return System.in;
        }
        // A channel's stream asks for its position, which a pipe does not have.
        return Files.isRegularFile(path) || !Files.exists(path)
                ? Files.newInputStream(path)
                : new FileInputStream(path.toFile());
    }

    boolean isAt(Path other) {
        try {
            return path != null && Files.isSameFile(path, other);
        } catch (IOException e) {
            return false;
        }
    }
}
