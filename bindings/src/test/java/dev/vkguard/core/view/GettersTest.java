package dev.vkguard.core.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.memory.StructView;
import dev.vkguard.core.memory.ViewType;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Table;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every generated getter must read what the registry says is there, from memory that is filled with noise. */
class GettersTest {
    private final Random random = new Random(1);

    @Test
    void everyGetterAgreesWithTheRegistry() throws ReflectiveOperationException {
        List<Struct> structs = Stream.concat(
                        Table.named("structs").names().stream().map(Registry::struct),
                        Registry.commands().stream().map(Command::parameters))
                .toList();
        int checked = 0;
        try (Arena arena = new Arena()) {
            for (Struct struct : structs) {
                for (Member member : struct.members()) {
                    check(ViewType.of(struct).at(noise(arena, struct.size())), member, arena);
                    checked++;
                    arena.reset();
                }
            }
        }
        assertThat(checked).isGreaterThan(9000);
    }

    private void check(StructView view, Member member, Arena arena) throws ReflectiveOperationException {
        String name = member.name();
        String getter = Set.of("type", "address", "index", "count").contains(name) ? name + "Value" : name;
        String where = view.type() + "." + name;
        assertThat(call(view, name + "Field")).hasToString(name).isSameAs(call(view, name + "Field"));
        if (member.pointers() > 0) {
            member.write(view.address(), noise(arena, 40L * Math.max(8, member.elementSize())));
        }
        long first = member.elements(view.address());
        boolean untyped = member.is(Scalar.Kind.VOID) || member.is(Scalar.Kind.OPAQUE);
        if (member.pointers() < 2 && member.is(Scalar.Kind.CHAR)) {
            Native.write(first, Integer.BYTES, 'o' | ('k' << 8));
            assertThat(call(view, getter)).as(where).isEqualTo("ok");
        } else if (member.pointers() == 1 && untyped) {
            assertThat(call(view, getter)).as(where).isEqualTo(first);
        } else if (member.length() != null
                || member.fixedLength() > 0
                || (member.pointers() > 0 && member.type() instanceof Scalar)) {
            checkLastElement(view, member, getter, arena);
        } else if (member.type() instanceof Struct) {
            assertThat(((Cursor) call(view, getter)).address()).as(where).isEqualTo(first);
        } else {
            long bits = member.read(view.address());
            if (member.bitWidth() > 0) {
                bits = (bits >>> member.bitShift()) % (1L << member.bitWidth());
            }
            assertThat(call(view, getter)).as(where).isEqualTo(boxed((Scalar) member.type(), bits));
            assertThat(((Field) call(view, name + "Field")).bits()).as(where).isEqualTo(bits);
        }
    }

    private void checkLastElement(StructView view, Member member, String getter, Arena arena)
            throws ReflectiveOperationException {
        String where = view.type() + "." + member;
        Member source = member.length() == null ? null : member.length().source();
        if (source != null && source.pointers() == 0) {
            source.write(view.address(), 12);
        } else if (source != null) {
            long holder = arena.allocate(source.type().size());
            source.write(view.address(), holder);
            Native.write(
                    holder
                            + (source.type() instanceof Struct info
                                    ? info.member(member.length().inner()).offset()
                                    : 0),
                    Integer.BYTES,
                    12);
        }
        if (member.stride() != null) {
            member.stride().write(view.address(), 20);
        }
        int last = (int) member.count(view.address()) - 1;
        assertThat(call(view, member + "Count")).as(where).isEqualTo(last + 1);
        long element =
                member.elements(view.address()) + (long) last * (member.stride() == null ? member.elementSize() : 20);
        long target = element;
        if (member.pointers() > 1) {
            target = arena.string("12345678");
            Native.write(element, Long.BYTES, target);
        }
        if (member.type() instanceof Struct) {
            assertThat(((Cursor) call(view, getter, last)).address()).as(where).isEqualTo(target);
        } else if (member.pointers() > 1 && member.is(Scalar.Kind.UNSIGNED)) {
            assertThat(view.getClass().getMethod(getter, int.class, int.class).invoke(view, last, 1))
                    .isEqualTo(Native.u32(target + 4));
            return;
        } else if (member.pointers() > 1) {
            assertThat(call(view, getter, last)).as(where).isEqualTo(member.is(Scalar.Kind.CHAR) ? "12345678" : target);
        } else {
            long bits = Native.read(element, member.elementSize());
            assertThat(call(view, getter, last)).as(where).isEqualTo(boxed((Scalar) member.type(), bits));
            assertThat(((Field) call(view, member + "Field", last)).bits())
                    .as(where)
                    .isEqualTo(bits);
        }
        assertThat(call(view, member + "Field", last)).hasToString(member + "[" + last + "]");
    }

    private static Object boxed(Scalar type, long bits) {
        if (type.name().equals("VkBool32")) {
            return bits != 0;
        }
        return switch (type.kind() + " " + type.size()) {
            case "FLOAT 4" -> Float.intBitsToFloat((int) bits);
            case "FLOAT 8" -> Double.longBitsToDouble(bits);
            case "SIGNED 1" -> (int) (byte) bits;
            case "SIGNED 2" -> (int) (short) bits;
            case "SIGNED 4", "ENUM 4", "BIT 4", "FLAGS 4", "UNSIGNED 1", "UNSIGNED 2" -> (int) bits;
            default -> bits;
        };
    }

    private long noise(Arena arena, long size) {
        long address = arena.allocate(size);
        for (long offset = 0; offset < size; offset += Long.BYTES) {
            Native.write(address + offset, Long.BYTES, random.nextLong());
        }
        return address;
    }

    private static Object call(StructView view, String method) throws ReflectiveOperationException {
        return view.getClass().getDeclaredMethod(method).invoke(view);
    }

    private static Object call(StructView view, String method, int index) throws ReflectiveOperationException {
        return view.getClass().getDeclaredMethod(method, int.class).invoke(view, index);
    }
}
