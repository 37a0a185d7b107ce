package dev.vkguard.core.memory;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Type;

/** A value in a call's arguments. {@link #toString} gives its C expression, and is only called on a finding. */
public final class Field {
    private final Cursor cursor;
    private final Type type;
    private final int offset;
    private final String path;

    Field(Cursor cursor, Type type, int offset, String path) {
        this.cursor = cursor;
        this.type = type;
        this.offset = offset;
        this.path = path;
    }

    /** A member of this field, which is a struct stored in place. */
    public Field dot(String name) {
        Member member = ((Struct) type).member(name);
        return new Field(cursor, member.type(), offset + member.offset(), path.isEmpty() ? name : path + "." + name);
    }

    /** An element of this field, which is an array stored in place. */
    public Field at(int index) {
        return new Field(cursor, type, offset + index * type.size(), path + "[" + index + "]");
    }

    public Type type() {
        return type;
    }

    /** The index of the array element that the field is in at present. */
    public int element() {
        return cursor.index();
    }

    public int i32() {
        return Native.i32(cursor.address() + offset);
    }

    public long u32() {
        return Native.u32(cursor.address() + offset);
    }

    public long i64() {
        return Native.i64(cursor.address() + offset);
    }

    /** The value without sign, for a field whose width depends on the spelling. */
    public long bits() {
        return Native.read(cursor.address() + offset, type.size());
    }

    /** The C expression for this field in another element of its array. */
    public String in(int element) {
        return cursor.path(element, path);
    }

    @Override
    public String toString() {
        return in(cursor.index());
    }
}
