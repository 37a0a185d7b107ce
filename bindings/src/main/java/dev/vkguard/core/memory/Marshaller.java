package dev.vkguard.core.memory;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Length;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Type;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryUtil;

/**
 * Writes a tree of values, as JSON gives it, into C structs. A struct is a map and an array is a list. A scalar is a
 * number, a boolean, or the names of constants joined by {@code |}; a mask may also be a list of names.
 */
public final class Marshaller {
    private final Arena arena;
    private final boolean strict;

    /** A strict marshaller refuses names that the registry lacks. A lenient one leaves them out. */
    public Marshaller(Arena arena, boolean strict) {
        this.arena = arena;
        this.strict = strict;
    }

    /** Writes the members that the map names. Counts follow their arrays, unless the map gives them too. */
    public void write(View struct, Map<?, ?> values) {
        for (Map.Entry<?, ?> entry : values.entrySet()) {
            Member member = struct.type().find(String.valueOf(entry.getKey()));
            Object value = entry.getValue();
            if (member == null && strict) {
                throw new IllegalArgumentException(struct.type() + " has no member " + entry.getKey());
            }
            if (member != null && value != null) {
                try {
                    write(struct, member, value, values);
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException(member + ": " + e.getMessage(), e);
                }
            }
        }
    }

    private void write(View struct, Member member, Object value, Map<?, ?> siblings) {
        long place = struct.address() + member.offset();
        if (member.pointers() > 0) {
            member.write(struct.address(), pointee(member, value));
            Length length = member.length();
            Member count = length == null ? null : length.source();
            if (value instanceof List<?> list
                    && count != null
                    && count.pointers() == 0
                    && !siblings.containsKey(count.name())) {
                count.write(struct.address(), list.size());
            }
        } else if (member.fixedLength() == 0) {
            element(member.type(), place, value);
        } else if (member.is(Scalar.Kind.CHAR)) {
            byte[] text = value.toString().getBytes(UTF_8);
            int length = Math.min(text.length, member.fixedLength() - 1);
            MemoryUtil.memByteBuffer(place, length + 1).put(text, 0, length).put((byte) 0);
        } else if (value instanceof List<?> list && list.size() <= member.fixedLength()) {
            elements(member, place, list);
        } else {
            throw new IllegalArgumentException(
                    "expected a list of up to " + member.fixedLength() + " values, not " + value);
        }
    }

    private long pointee(Member member, Object value) {
        if (value instanceof Number address) {
            return address.longValue();
        }
        if (member.is(Scalar.Kind.CHAR) && value instanceof String text) {
            return arena.string(text);
        }
        if (member.name().equals("pNext") && value instanceof Map<?, ?> next) {
            Struct type = Registry.structOf(
                    (int) scalar(Registry.scalar("VkStructureType"), String.valueOf(next.get("sType"))));
            if (type == null) {
                throw new IllegalArgumentException("no struct has the sType " + next.get("sType"));
            }
            View view = arena.struct(type.name());
            write(view, next);
            return view.address();
        }
        List<?> list = value instanceof List<?> many ? many : List.of(value);
        long address = arena.allocate((long) member.elementSize() * list.size());
        elements(member, address, list);
        return address;
    }

    private void elements(Member member, long address, List<?> values) {
        long at = address;
        for (Object value : values) {
            if (value == null) {
                throw new IllegalArgumentException("a list holds null");
            }
            if (member.pointers() < 2) {
                element(member.type(), at, value);
            } else if (value instanceof Map<?, ?>) {
                long struct = arena.allocate(member.type().size());
                element(member.type(), struct, value);
                Native.write(at, Long.BYTES, struct);
            } else {
                Native.write(at, Long.BYTES, pointee(member, value));
            }
            at += member.elementSize();
        }
    }

    private void element(Type type, long address, Object value) {
        if (type instanceof Scalar scalar) {
            Native.write(address, scalar.size(), scalar(scalar, value));
        } else if (type instanceof Struct struct && value instanceof Map<?, ?> members) {
            if (struct.hasSType()) {
                Native.write(address, Integer.BYTES, struct.sType());
            }
            write(new View(struct, address), members);
        } else {
            throw new IllegalArgumentException("expected the members of a " + type + ", not " + value);
        }
    }

    /** The bits of a scalar. */
    public long scalar(Scalar type, Object value) {
        if (value instanceof Number number) {
            if (type.kind() != Scalar.Kind.FLOAT) {
                return number.longValue();
            }
            return type.size() == Float.BYTES
                    ? Float.floatToRawIntBits(number.floatValue())
                    : Double.doubleToRawLongBits(number.doubleValue());
        }
        if (value instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        Iterable<?> parts = value instanceof List<?> list
                ? list
                : Splitter.on('|').trimResults().split(value.toString());
        long bits = 0;
        for (Object part : parts) {
            bits |= part instanceof Number number ? number.longValue() : constant(type, String.valueOf(part));
        }
        return bits;
    }

    private long constant(Scalar type, String name) {
        if (name.matches("0x\\p{XDigit}{1,16}|\\d{1,19}")) {
            return name.startsWith("0x") ? Long.parseUnsignedLong(name.substring(2), 16) : Long.parseUnsignedLong(name);
        }
        EnumType values = type.values();
        Long value = values == null ? null : values.valueOf(name);
        if (value == null) {
            value = EnumType.named("constants").valueOf(name);
        }
        if (value == null && (strict || !name.startsWith("VK_"))) {
            throw new IllegalArgumentException("\"" + name + "\" is not a " + type);
        }
        return value == null ? 0 : value;
    }
}
