package dev.vkguard.codegen.processor;

import java.util.List;

/** A member or parameter as its table gives it: its name, type and offset, and then its attributes. */
record MemberCell(List<String> words) {
    static List<MemberCell> of(Tables tables, String table, String owner) {
        return tables.items(table, owner).stream()
                .map(cell -> new MemberCell(Tables.words(cell)))
                .toList();
    }

    String name() {
        return words.get(0);
    }

    String type() {
        return words.get(1);
    }

    String offset() {
        return words.get(2);
    }

    int pointers() {
        return number("pointers");
    }

    boolean isArray() {
        return number("fixed") > 0 || !get("len").isEmpty();
    }

    /** Whether a pointer can be null in a call that passed the implicit checks. */
    boolean mayBeNull() {
        return words.contains("optional") || words.contains("noautovalidity");
    }

    /** The value of an attribute, or an empty string. */
    String get(String key) {
        return words.stream()
                .filter(word -> word.startsWith(key + "="))
                .map(word -> word.substring(key.length() + 1))
                .findFirst()
                .orElse("");
    }

    /** The value of an attribute, or 0. */
    int number(String key) {
        return get(key).isEmpty() ? 0 : Integer.parseInt(get(key));
    }
}
