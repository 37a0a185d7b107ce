package dev.vkguard.core.memory;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A struct at a fixed place in a command's arguments. It is set up once, and then moved to each call and each array
 * element without allocating. Its {@link Field}s read the values, and can say where they are.
 */
public final class Cursor {
    private final Struct type;
    private final @Nullable Cursor parent;
    private final @Nullable Member member;
    private final String label;
    private long address;
    private int index;

    private Cursor(Struct type, @Nullable Cursor parent, @Nullable Member member, String label) {
        this.type = type;
        this.parent = parent;
        this.member = member;
        this.label = label;
    }

    /** The arguments of a command, which stay at one address. */
    public static Cursor arguments(Command command, long address) {
        Cursor cursor = new Cursor(command.parameters(), null, null, "");
        cursor.address = address;
        return cursor;
    }

    /** An element of an array that is not reached through the arguments. Move it with {@link #moveTo}. */
    public static Cursor detached(Struct type, String arrayName) {
        return new Cursor(type, null, null, arrayName);
    }

    /** The struct or array of structs that a member points at. Move it with {@link #select}. */
    public Cursor follow(String name) {
        Member pointer = type.member(name);
        return new Cursor((Struct) pointer.type(), this, pointer, name);
    }

    /** A struct that may be in this struct's {@code pNext} chain. Move it with {@link #findInChain}. */
    public Cursor chained(String name) {
        return new Cursor(Registry.struct(name), this, null, "pNext<" + name + ">");
    }

    /** Moves to the struct in the parent's present chain. Returns false if there is none, or no chain at all. */
    public boolean findInChain() {
        Cursor head = requireNonNull(parent);
        address = head.type.hasSType() ? Chains.find(head.address, type.sType()) : 0;
        return address != 0;
    }

    public Struct type() {
        return type;
    }

    public boolean has(String name) {
        return type.find(name) != null;
    }

    /** The first of the names that this struct has. Versions of a struct call the same thing differently. */
    public Field field(String... names) {
        for (String name : names) {
            Member found = type.find(name);
            if (found != null) {
                return new Field(
                        this, found.pointers() > 0 ? Registry.type("uint64_t") : found.type(), found.offset(), name);
            }
        }
        throw new IllegalArgumentException(type + " has none of " + Arrays.toString(names));
    }

    /** The elements of the array of scalars that a member points at; none if it is null. */
    public long[] scalars(String name) {
        return new View(type, address).scalars(name);
    }

    /** The whole struct. */
    public Field self() {
        return new Field(this, type, 0, "");
    }

    /** The number of elements, in the parent's present place. */
    public long count() {
        return requireNonNull(member).count(requireNonNull(parent).address);
    }

    /** Moves to an element, in the parent's present place. Returns false if the pointer is null. */
    @CanIgnoreReturnValue
    public boolean select(int element) {
        long first = requireNonNull(member).elements(requireNonNull(parent).address);
        moveTo(first + (long) element * type.size(), element);
        return first != 0;
    }

    public void moveTo(long newAddress, int element) {
        address = newAddress;
        index = element;
    }

    public long address() {
        return address;
    }

    public int index() {
        return index;
    }

    /** The C expression for a member of this struct, at one element of its array. */
    public String path(int element, String memberPath) {
        if (label.isEmpty()) {
            return memberPath;
        }
        boolean array = member == null ? parent == null : member.length() != null;
        String self = (parent == null ? label : parent.path(parent.index, label)) + (array ? "[" + element + "]" : "");
        return memberPath.isEmpty() ? self : self + (array || member == null ? "." : "->") + memberPath;
    }
}
