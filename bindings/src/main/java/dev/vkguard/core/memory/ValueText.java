package dev.vkguard.core.memory;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Type;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes values for messages. It follows no pointer, since one that is ignored may hold anything. */
public final class ValueText {
    private ValueText() {}

    static String at(Type type, long address) {
        if (type instanceof Scalar scalar) {
            return of(scalar, Native.read(address, scalar.size()));
        }
        StringJoiner members = new StringJoiner(", ", "{", "}");
        for (Member member : ((Struct) type).members()) {
            members.add(member.name() + " = " + ofMember(member, address));
        }
        return members.toString();
    }

    static String ofMember(Member member, long struct) {
        long address = struct + member.offset();
        if (member.pointers() > 0) {
            long target = Native.i64(address);
            return target == 0 ? "NULL" : Names.hex(target);
        }
        if (member.bitWidth() > 0) {
            return of((Scalar) member.type(), Integer.toUnsignedLong(member.extract(Native.i32(address))));
        }
        if (member.fixedLength() == 0) {
            return at(member.type(), address);
        }
        if (member.is(Scalar.Kind.CHAR)) {
            return '"' + Native.string(address, member.fixedLength()) + '"';
        }
        StringJoiner elements = new StringJoiner(", ", "{", "}");
        for (long i = 0; i < member.count(struct); i++) {
            elements.add(at(member.type(), address + i * member.elementSize()));
        }
        return elements.toString();
    }

    /** A scalar, given as its bits without sign. */
    public static String of(Scalar type, long bits) {
        EnumType values = type.values();
        int unused = Long.SIZE - type.size() * Byte.SIZE;
        return switch (type.kind()) {
            case FLOAT ->
                type.size() == Float.BYTES
                        ? Float.toString(Float.intBitsToFloat((int) bits))
                        : Double.toString(Double.longBitsToDouble(bits));
            case SIGNED -> Long.toString((bits << unused) >> unused);
            case ENUM -> values == null ? Long.toString(bits) : values.nameOf(bits);
            case BIT, FLAGS -> mask(values, bits, type.kind() == Scalar.Kind.BIT);
            case HANDLE -> bits == 0 ? "VK_NULL_HANDLE" : Names.hex(bits);
            case ADDRESS -> bits == 0 ? "NULL" : Names.hex(bits);
            default -> unsigned(type, bits);
        };
    }

    private static String mask(@Nullable EnumType values, long bits, boolean single) {
        if (values == null) {
            return bits == 0 ? "0" : Names.hex(bits);
        }
        return single && values.find(bits) != null ? values.nameOf(bits) : values.namesOf(bits);
    }

    private static String unsigned(Scalar type, long bits) {
        if (type.name().equals("VkBool32") && bits <= 1) {
            return bits == 0 ? "VK_FALSE" : "VK_TRUE";
        }
        return type.name().equals("VkDeviceAddress") ? Names.hex(bits) : Long.toUnsignedString(bits);
    }
}
