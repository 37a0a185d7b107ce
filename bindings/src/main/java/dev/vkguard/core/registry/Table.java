package dev.vkguard.core.registry;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One registry table. Loading only finds the rows, because a program uses few of them and start-up counts. */
public final class Table {
    private static final Map<String, Table> LOADED = new ConcurrentHashMap<>();

    private final String text;
    private final Map<String, Integer> starts = new LinkedHashMap<>();

    private Table(Class<?> anchor, String name) {
        try (InputStream in = anchor.getResourceAsStream(name + ".tsv")) {
            text = new String(requireNonNull(in, name).readAllBytes(), ISO_8859_1).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (int start = 0; start < text.length(); start = text.indexOf('\n', start) + 1) {
            int tab = text.indexOf('\t', start);
            int end = text.indexOf('\n', start);
            starts.put(text.substring(start, tab < 0 ? end : Math.min(tab, end)), start);
        }
    }

    public static Table named(String name) {
        return LOADED.computeIfAbsent(name, key -> new Table(Table.class, key));
    }

    /** Reads a table of the same form that is no part of the registry, from the package of a class. */
    public static Table beside(Class<?> anchor, String name) {
        return new Table(anchor, name);
    }

    /** The rows' names, in sorted order. */
    public Set<String> names() {
        return Collections.unmodifiableSet(starts.keySet());
    }

    public boolean has(String name) {
        return starts.containsKey(name);
    }

    /** The cells that follow the name. There is always at least one, which holds the row's attributes. */
    public List<String> cells(String name) {
        Integer start = starts.get(name);
        if (start == null) {
            throw new IllegalArgumentException(name + " is not in the Vulkan registry");
        }
        int end = text.indexOf('\n', start);
        return List.of(
                text.substring(Math.min(end, start + name.length() + 1), end).split("\t", -1));
    }

    public Words attributes(String name) {
        return new Words(cells(name).get(0));
    }

    /** The name of the row that holds a word of attributes, or null. */
    @Nullable
    String nameOfRowWith(String word) {
        int at = text.indexOf(" " + word + " ");
        if (at < 0) {
            return null;
        }
        int start = text.lastIndexOf('\n', at) + 1;
        return text.substring(start, text.indexOf('\t', start));
    }
}
