package dev.vkguard.core.registry;

import java.util.List;

/** A table cell: words that are positional, bare flags, or {@code key=value}. */
public final class Words {
    private final List<String> words;

    Words(String cell) {
        words = List.of(cell.split(" ", -1));
    }

    String at(int index) {
        return words.get(index);
    }

    public boolean has(String flag) {
        return words.contains(flag);
    }

    /** The value of a key, or an empty string. */
    public String get(String key) {
        for (String word : words) {
            if (word.startsWith(key) && word.startsWith("=", key.length())) {
                return word.substring(key.length() + 1);
            }
        }
        return "";
    }

    public int number(String key, int absent) {
        String value = get(key);
        return value.isEmpty() ? absent : Integer.parseInt(value);
    }

    public List<String> list(String key) {
        String value = get(key);
        return value.isEmpty() ? List.of() : List.of(value.split(",", -1));
    }
}
