package dev.vkguard.core.memory;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.StringJoiner;

/**
 * What a device states for a limit. It is one scalar or several: an array, a list, or the members of a struct such as
 * {@code VkExtent2D}. A read of the wrong type throws, so a float is never compared as an integer.
 */
public final class LimitValue {
    private final Scalar type;
    private final long[] elements;

    /** @param elements the bits of each, without sign */
    public LimitValue(Scalar type, long... elements) {
        this.type = type;
        this.elements = elements.clone();
    }

    /** Copies a member of the properties struct at an address. A list whose pointer is null is empty. */
    public static LimitValue read(Member member, long struct) {
        long first = member.elements(struct);
        if (member.type() instanceof Struct parts) {
            long[] elements = new long[parts.members().size()];
            for (int i = 0; i < elements.length; i++) {
                elements[i] = parts.members().get(i).read(first);
            }
            return new LimitValue((Scalar) parts.members().get(0).type(), elements);
        }
        int size = member.elementSize();
        long[] elements = new long[Native.isPointer(first) ? Math.toIntExact(member.count(struct)) : 0];
        for (int i = 0; i < elements.length; i++) {
            elements[i] = Native.read(first + (long) i * size, size);
        }
        return new LimitValue((Scalar) member.type(), elements);
    }

    public int count() {
        return elements.length;
    }

    /** An unsigned number, an enum or a mask. */
    public long unsigned() {
        return unsigned(only());
    }

    public long unsigned(int index) {
        require(type.kind() != Scalar.Kind.FLOAT && type.kind() != Scalar.Kind.SIGNED, "unsigned");
        return elements[index];
    }

    public long signed() {
        require(type.kind() == Scalar.Kind.SIGNED, "signed");
        int unused = Long.SIZE - type.size() * Byte.SIZE;
        return (elements[only()] << unused) >> unused;
    }

    public float asFloat() {
        return asFloat(only());
    }

    public float asFloat(int index) {
        require(type.kind() == Scalar.Kind.FLOAT, "a float");
        return Float.intBitsToFloat((int) elements[index]);
    }

    public boolean isTrue() {
        require(type.name().equals("VkBool32"), "a boolean");
        return elements[only()] != 0;
    }

    /** Whether a list, such as that of the layouts for host copies, holds a value. */
    public boolean contains(long value) {
        for (long element : elements) {
            if (element == value) {
                return true;
            }
        }
        return false;
    }

    /** A copy of the elements' bits. */
    public long[] elements() {
        return elements.clone();
    }

    private int only() {
        require(elements.length == 1, "a single value");
        return 0;
    }

    private void require(boolean holds, String what) {
        if (!holds) {
            throw new IllegalStateException("the " + type + " " + this + " is not " + what);
        }
    }

    /** The value for a message, or the text of a name. */
    @Override
    public String toString() {
        if (type.kind() == Scalar.Kind.CHAR) {
            byte[] text = new byte[elements.length];
            int length = 0;
            for (; length < text.length && elements[length] != 0; length++) {
                text[length] = (byte) elements[length];
            }
            return new String(text, 0, length, StandardCharsets.UTF_8);
        }
        StringJoiner text = elements.length == 1 ? new StringJoiner("") : new StringJoiner(", ", "{", "}");
        Arrays.stream(elements).forEach(element -> text.add(ValueText.of(type, element)));
        return text.toString();
    }
}
