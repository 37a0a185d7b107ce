package dev.vkguard.codegen.processor;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The registry tables, as much of them as the generators need. */
final class Tables {
    static final String OPTION = "vkguard.registry";

    /** A struct member or command parameter. */
    record Member(String type, boolean pointer) {}

    private final Path folder;
    private final Map<String, Map<String, List<String>>> loaded = new HashMap<>();

    Tables(Map<String, String> options) {
        folder = Path.of(requireNonNull(options.get(OPTION), "pass -A" + OPTION + "=FOLDER"));
    }

    /** The rows of a table by name. A row's first cell holds its attributes, and the rest its items. */
    Map<String, List<String>> table(String name) {
        return loaded.computeIfAbsent(name, this::read);
    }

    List<String> row(String table, String name) {
        return table(table).getOrDefault(name, List.of(""));
    }

    List<String> items(String table, String name) {
        List<String> row = row(table, name);
        return row.subList(1, row.size());
    }

    List<String> attribute(String table, String name, String key) {
        return words(row(table, name).get(0)).stream()
                .filter(word -> word.startsWith(key + "="))
                .flatMap(word -> Splitter.on(',').splitToStream(word.substring(key.length() + 1)))
                .toList();
    }

    List<Member> members(String table, String name) {
        return items(table, name).stream()
                .map(cell -> new Member(words(cell).get(1), cell.contains(" pointers=")))
                .toList();
    }

    List<String> vuids(String owner) {
        return items("vuids", owner).stream()
                .map(tail -> tail.startsWith("VUID-") ? tail : "VUID-" + owner + "-" + tail)
                .toList();
    }

    static List<String> words(String cell) {
        return Splitter.on(' ').splitToList(cell);
    }

    private Map<String, List<String>> read(String name) {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        try {
            for (String line : Files.readAllLines(folder.resolve(name + ".tsv"))) {
                List<String> cells = Splitter.on('\t').splitToList(line);
                rows.put(cells.get(0), cells.size() > 1 ? cells.subList(1, cells.size()) : List.of(""));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rows;
    }
}
