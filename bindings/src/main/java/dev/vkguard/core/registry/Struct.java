package dev.vkguard.core.registry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A struct, a union, or a command's parameters laid out in 8-byte slots. */
public final class Struct extends Type {
    /** Where {@code pNext} is in every struct that has one. */
    public static final int NEXT_OFFSET = 8;

    private final Words attributes;
    private final List<Member> members;
    private final Map<String, Member> byName = new HashMap<>();
    private final int sType;
    private final List<String> providers;
    private final Set<String> extensions;

    Struct(String name, List<String> cells) {
        this(name, new Words(cells.get(0)).number("size", 0), cells);
    }

    Struct(String name, int size, List<String> cells) {
        super(name, size);
        attributes = new Words(cells.get(0));
        sType = attributes.number("sType", -1);
        providers = attributes.list("from");
        extensions = Collections.unmodifiableSet(new LinkedHashSet<>(attributes.list("next")));
        List<Member> parsed = new ArrayList<>();
        for (String cell : cells.subList(1, cells.size())) {
            Member member = new Member(new Words(cell), byName);
            parsed.add(member);
            byName.put(member.name(), member);
        }
        members = List.copyOf(parsed);
    }

    public List<Member> members() {
        return members;
    }

    public @Nullable Member find(String name) {
        return byName.get(name);
    }

    public Member member(String name) {
        Member member = byName.get(name);
        if (member == null) {
            throw new IllegalArgumentException(name() + " has no member " + name);
        }
        return member;
    }

    public boolean hasSType() {
        return sType >= 0;
    }

    public int sType() {
        return sType;
    }

    public boolean isUnion() {
        return attributes.has("union");
    }

    /** Whether a {@code pNext} chain may hold this struct more than once. */
    public boolean isRepeatable() {
        return attributes.has("repeatable");
    }

    /** The names of the structs that may be in this struct's {@code pNext} chain. */
    public Set<String> extensions() {
        return extensions;
    }

    public boolean isExtendedBy(Struct other) {
        return extensions.contains(other.name());
    }

    /** The versions and extensions that define this struct. */
    public List<String> providers() {
        return providers;
    }
}
