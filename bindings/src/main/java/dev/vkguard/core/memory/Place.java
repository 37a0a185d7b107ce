package dev.vkguard.core.memory;

import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Struct;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a {@link Cursor} is among a call's arguments, which decides how its path is written. */
public final class Place {
    final Struct type;
    final @Nullable Cursor parent;
    final @Nullable Member member;

    /** Whether the cursor stays at one address, so that threads may share it. */
    final boolean fixed;

    private final @Nullable Supplier<String> prefix;
    private final String label;
    private final boolean indexed;
    private final String separator;

    private Place(
            Struct type,
            @Nullable Cursor parent,
            @Nullable Member member,
            boolean fixed,
            @Nullable Supplier<String> prefix,
            String label,
            boolean indexed,
            String separator) {
        this.type = type;
        this.parent = parent;
        this.member = member;
        this.fixed = fixed;
        this.prefix = prefix;
        this.label = label;
        this.indexed = indexed;
        this.separator = separator;
    }

    /** A struct that is reached from no other. Without a prefix, its paths start at its members. */
    static Place root(Struct type, boolean fixed, @Nullable Supplier<String> prefix) {
        return new Place(type, null, null, fixed, prefix, "", false, "");
    }

    /** An element of an array that is not reached through the arguments. */
    static Place array(Struct type, String name) {
        return new Place(type, null, null, false, null, name, !name.isEmpty(), name.isEmpty() ? "" : ".");
    }

    /** The struct, or an element of the array, that a member holds or points at. */
    static Place member(Cursor parent, Member member, boolean fixed) {
        boolean indexed = member.length() != null || member.fixedLength() > 0;
        boolean pointer = member.pointers() > (indexed ? 1 : 0);
        return new Place(
                (Struct) member.type(), parent, member, fixed, null, member.name(), indexed, pointer ? "->" : ".");
    }

    /** An element of the array that starts at another struct. */
    static Place row(Cursor first, boolean fixed) {
        return new Place(first.type(), first, null, fixed, null, "", true, ".");
    }

    /** A struct in a {@code pNext} chain. A repeat has its number in its path. */
    static Place chained(Cursor head, Struct type, boolean repeat, boolean fixed) {
        return new Place(type, head, null, fixed, null, "pNext<" + type.name() + ">", repeat, ".");
    }

    /** The C expression for a member, or with an empty path for the struct itself. */
    String path(int element, String memberPath) {
        if (prefix != null) {
            return afterPrefix(prefix.get(), memberPath);
        }
        String self =
                (parent == null ? label : parent.path(parent.index(), label)) + (indexed ? "[" + element + "]" : "");
        return memberPath.isEmpty() ? self : self + separator + memberPath;
    }

    private static String afterPrefix(String prefix, String memberPath) {
        int separator = prefix.endsWith("->") ? 2 : prefix.endsWith(".") ? 1 : 0;
        if (memberPath.isEmpty()) {
            return prefix.substring(0, prefix.length() - separator);
        }
        return prefix + (separator > 0 || prefix.isEmpty() ? "" : ".") + memberPath;
    }
}
