package dev.vkguard.core.registry;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The values of an enum, or the bits of a flags type. */
public final class EnumType {
    /** A value with the versions and extensions that add it. With none, it is as old as its type. */
    public record Value(String name, long value, List<String> providers) {}

    private static final Map<String, EnumType> TYPES = new ConcurrentHashMap<>();

    private final String name;
    private final Map<Long, Value> byValue = new LinkedHashMap<>();
    private final Map<String, Long> byName = new HashMap<>();

    private EnumType(String name) {
        this.name = name;
        List<String> cells = Table.named("enums").cells(name);
        long mask = cells.get(0).equals("64") || name.equals("constants") ? -1L : 0xFFFF_FFFFL;
        for (String cell : cells.subList(1, cells.size())) {
            Words words = new Words(cell);
            long value = Long.parseLong(words.at(1)) & mask;
            byName.put(words.at(0), value);
            byValue.putIfAbsent(value, new Value(words.at(0), value, words.list("from")));
        }
    }

    public static EnumType named(String name) {
        return TYPES.computeIfAbsent(name, EnumType::new);
    }

    public String name() {
        return name;
    }

    /** The distinct values, each under its current name. A 32-bit value has no sign. */
    public Collection<Value> values() {
        return Collections.unmodifiableCollection(byValue.values());
    }

    public @Nullable Value find(long value) {
        return byValue.get(value);
    }

    /** The value of a name or an alias, or null. */
    public @Nullable Long valueOf(String constant) {
        return byName.get(constant);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    /** The value's name, or its number if it has none. */
    public String nameOf(long value) {
        Value known = byValue.get(value);
        return known == null ? Long.toUnsignedString(value) : known.name();
    }

    public String nameOf(int value) {
        return nameOf(Integer.toUnsignedLong(value));
    }

    /** The names of a mask's bits, joined as in C. */
    public String namesOf(long mask) {
        StringJoiner names = new StringJoiner(" | ").setEmptyValue("0");
        long unknown = 0;
        for (long rest = mask; rest != 0; rest &= rest - 1) {
            Value bit = byValue.get(Long.lowestOneBit(rest));
            if (bit == null) {
                unknown |= Long.lowestOneBit(rest);
            } else {
                names.add(bit.name());
            }
        }
        return (unknown == 0 ? names : names.add("0x" + Long.toHexString(unknown))).toString();
    }
}
