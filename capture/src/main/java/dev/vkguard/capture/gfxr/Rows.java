package dev.vkguard.capture.gfxr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a table that lies beside this class: words separated by spaces, and comments that start with {@code #}. */
final class Rows {
    private Rows() {}

    /** The rest of each row, by its first word. */
    static Map<String, List<String>> read(String name) {
        Map<String, List<String>> rows = new HashMap<>();
        try (InputStream in = requireNonNull(Rows.class.getResourceAsStream(name), name)) {
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                if (!line.startsWith("#")) {
                    List<String> words = List.of(line.split(" ", -1));
                    rows.put(words.get(0), words.subList(1, words.size()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rows;
    }
}
