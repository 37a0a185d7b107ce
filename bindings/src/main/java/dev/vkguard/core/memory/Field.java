package dev.vkguard.core.memory;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Type;
import org.jspecify.annotations.Nullable;

/** A value in a call's arguments. {@link #toString} gives its C expression, and is only called on a finding. */
public final class Field {
    private static final int IN_PLACE = -1;

    private final Cursor cursor;
    private final Type type;

    /** The offset of the pointer that leads to the value, if it is not stored in the struct itself. */
    private final int pointer;

    private final long offset;
    private final String path;

    /** The member whose whole value this is, or null for an element or for the struct itself. */
    private final @Nullable Member member;

    /** Whether the value fills its own bytes in the struct. Rules read hundreds of those in a call, so they come first. */
    private final boolean plain;

    private Field(Cursor cursor, Type type, int pointer, long offset, String path, @Nullable Member member) {
        this.cursor = cursor;
        this.type = type;
        this.pointer = pointer;
        this.offset = offset;
        this.path = path;
        this.member = member;
        plain = pointer == IN_PLACE && (member == null || member.bitWidth() == 0);
    }

    static Field whole(Cursor cursor) {
        return new Field(cursor, cursor.place.type, IN_PLACE, 0, "", null);
    }

    static Field of(Cursor cursor, Member member) {
        return new Field(cursor, typeOf(member, 0), IN_PLACE, member.offset(), member.name(), member);
    }

    /** An element of an array, or the one value that a pointer points at. */
    static Field element(Cursor cursor, Member array, int index) {
        long skipped = (long) index * array.elementSize();
        String path = array.name() + "[" + index + "]";
        return array.pointers() == 0
                ? new Field(cursor, array.type(), IN_PLACE, array.offset() + skipped, path, null)
                : new Field(cursor, typeOf(array, 1), array.offset(), skipped, path, null);
    }

    private static Type typeOf(Member member, int pointersFollowed) {
        return member.pointers() > pointersFollowed ? Registry.type("uint64_t") : member.type();
    }

    /** A member of this field, which is a struct stored in place. */
    public Field dot(String name) {
        Member inner = ((Struct) type).member(name);
        return new Field(
                cursor,
                typeOf(inner, 0),
                pointer,
                offset + inner.offset(),
                path.isEmpty() ? name : path + "." + name,
                inner);
    }

    /** An element of this field, which is an array stored in place. */
    public Field at(int index) {
        return new Field(cursor, type, pointer, offset + (long) index * type.size(), path + "[" + index + "]", null);
    }

    public Type type() {
        return type;
    }

    /** The index of the array element that the field is in at present. */
    public int element() {
        return cursor.index;
    }

    private long address() {
        return (pointer == IN_PLACE ? cursor.address : Native.checked(Native.i64(cursor.address + pointer))) + offset;
    }

    public int i32() {
        return plain ? Native.i32(cursor.address + offset) : anyI32();
    }

    private int anyI32() {
        int word = Native.i32(address());
        return member == null ? word : member.extract(word);
    }

    /** One member of a struct whose members all have 32 bits, such as an offset or an extent. */
    public int word(int index) {
        return Native.i32((plain ? cursor.address + offset : address()) + (long) index * Integer.BYTES);
    }

    public long u32() {
        return Integer.toUnsignedLong(i32());
    }

    public long i64() {
        return Native.i64(plain ? cursor.address + offset : address());
    }

    public float f32() {
        return Float.intBitsToFloat(i32());
    }

    /** The value without sign, for a field whose width depends on the spelling. */
    public long bits() {
        return type.size() == Integer.BYTES ? u32() : Native.read(address(), type.size());
    }

    /** The value as a programmer would write it: enums and flags by name, and structs and arrays in braces. */
    public String valueText() {
        if (member == null) {
            return ValueText.at(type, address());
        }
        return ValueText.ofMember(member, address() - member.offset());
    }

    /** The C expression for this field in another element of its array. */
    public String in(int element) {
        return cursor.path(element, path);
    }

    @Override
    public String toString() {
        return in(cursor.index);
    }
}
