package dev.vkguard.core.registry;

import dev.vkguard.core.ffi.Native;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A member of a struct, or a parameter of a command. */
public final class Member {
    private final Words words;
    private final Map<String, Member> siblings;
    private final String name;
    private final int offset;
    private final int pointers;
    private final int fixedLength;
    private final int bitShift;
    private final int bitWidth;
    private final boolean optional;
    private final boolean output;
    private final @Nullable Length length;

    // Resolved on first use, since types can refer to each other. A race only repeats the look-up.
    private @Nullable Type type;

    Member(Words words, Map<String, Member> siblings) {
        this.words = words;
        this.siblings = siblings;
        name = words.at(0);
        offset = Integer.parseInt(words.at(2));
        pointers = words.number("pointers", 0);
        fixedLength = words.number("fixed", 0);
        bitShift = words.number("shift", 0);
        bitWidth = words.number("width", 0);
        optional = words.has("optional");
        output = words.has("out");
        length = words.get("len").isEmpty() ? null : new Length(words.get("len"), siblings);
    }

    public String name() {
        return name;
    }

    /** The type without its pointers and array bounds. */
    public Type type() {
        Type resolved = type;
        if (resolved == null) {
            resolved = Registry.type(words.at(1));
            type = resolved;
        }
        return resolved;
    }

    public boolean is(Scalar.Kind kind) {
        return type() instanceof Scalar scalar && scalar.kind() == kind;
    }

    public int offset() {
        return offset;
    }

    /** The number of stars in the declaration. */
    public int pointers() {
        return pointers;
    }

    /** Whether this is a pointer that the driver writes through. */
    public boolean isOutput() {
        return output;
    }

    /** The number of elements of an array that is stored in place, or 0. */
    public int fixedLength() {
        return fixedLength;
    }

    /** How many elements an array holds, or null if this is no array with a count. */
    public @Nullable Length length() {
        return length;
    }

    /** The bytes from one element to the next. */
    public int elementSize() {
        return pointers > 1 ? Long.BYTES : type().size();
    }

    /** The parameter that gives the distance between elements, if they are not packed. */
    public @Nullable Member stride() {
        return siblings.get(words.get("stride"));
    }

    public boolean isOptional() {
        return optional;
    }

    public boolean hasOptionalElements() {
        return words.has("optionalElements");
    }

    /** Whether the spec's prose decides if this member is read at all. If so, it may hold anything. */
    public boolean mayBeIgnored() {
        return words.has("noautovalidity");
    }

    /** Whether the program must keep other threads from using this handle during the call. */
    public boolean isExternallySynchronized() {
        return words.get("externsync").equals("true");
    }

    /** Whether that depends on how the object was created. */
    public boolean mayBeExternallySynchronized() {
        return words.get("externsync").equals("maybe");
    }

    /** For a union in a struct: the sibling whose value says which of its members is in use. */
    public @Nullable Member selector() {
        return siblings.get(words.get("selector"));
    }

    /** For a member of a union: the selector's values under which it is in use. */
    public List<Integer> selection() {
        return words.list("selection").stream().map(Integer::valueOf).toList();
    }

    /** The width of a bit field, or 0. */
    public int bitWidth() {
        return bitWidth;
    }

    public int bitShift() {
        return bitShift;
    }

    /** This member's part of the 32 bits at its offset, which is all of them unless it is a bit field. */
    public int extract(int word) {
        return bitWidth == 0 ? word : (word >>> bitShift) & (-1 >>> -bitWidth);
    }

    /** Reads the member of the struct at an address: a pointer's address, or a scalar's bits without sign. */
    public long read(long struct) {
        return Native.read(struct + offset, pointers > 0 ? Long.BYTES : type().size());
    }

    public void write(long struct, long value) {
        Native.write(struct + offset, pointers > 0 ? Long.BYTES : type().size(), value);
    }

    /** The address of the first element: where a pointer points, or where a member is stored in place. */
    public long elements(long struct) {
        return pointers > 0 ? Native.i64(struct + offset) : struct + offset;
    }

    /** The number of elements, which is 1 for a member that is no array. */
    public long count(long struct) {
        if (length == null) {
            return Math.max(1, fixedLength);
        }
        long count = length.of(struct);
        return fixedLength > 0 ? Math.min(count, fixedLength) : count;
    }

    @Override
    public String toString() {
        return name;
    }
}
