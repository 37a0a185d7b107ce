package dev.vkguard.codegen.importer;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Collection;
import java.util.StringJoiner;

/** Builds a table cell of {@code key=value} words and bare flags. Empty values are left out. */
final class Attributes {
    private final StringJoiner words = new StringJoiner(" ");

    @CanIgnoreReturnValue
    Attributes add(String key, String value) {
        return flag(key + "=" + value, !value.isEmpty());
    }

    @CanIgnoreReturnValue
    Attributes add(String key, Collection<String> values) {
        return add(key, String.join(",", values));
    }

    @CanIgnoreReturnValue
    Attributes flag(String word, boolean present) {
        if (present) {
            words.add(word);
        }
        return this;
    }

    @Override
    public String toString() {
        return words.toString();
    }
}
