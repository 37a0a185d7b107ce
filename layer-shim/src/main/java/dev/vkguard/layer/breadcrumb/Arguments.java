package dev.vkguard.layer.breadcrumb;

import com.google.common.base.Joiner;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.ObjectRegistry;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A copy of a command's arguments, made while they can be read. It becomes text only if the device is lost. */
final class Arguments {
    private static final int MAX_ELEMENTS = 4;
    private static final int MAX_DEPTH = 5;

    /** The first elements of a member. Each is a {@link Long}, a {@link String} or more {@link Arguments}. */
    private record Value(Member member, List<Object> elements, long count) {}

    private final List<Value> values = new ArrayList<>();

    private Arguments() {}

    /** All arguments but the command buffer. */
    static Arguments of(Call call) {
        List<Member> parameters = call.command().parameters().members();
        return of(parameters.subList(1, parameters.size()), call.arguments(), 0);
    }

    private static Arguments of(List<Member> members, long struct, int depth) {
        Arguments copy = new Arguments();
        for (Member member : members) {
            if (isShown(member) && Native.isPointer(member.elements(struct))) {
                copy.values.add(read(member, struct, depth));
            }
        }
        return copy;
    }

    /** A pointer that the driver may ignore may point anywhere, and only its user knows what a union holds. */
    private static boolean isShown(Member member) {
        boolean unreadable = member.pointers() > 1 || (member.pointers() == 1 && member.mayBeIgnored());
        boolean shapeless = member.is(Scalar.Kind.VOID)
                || member.is(Scalar.Kind.OPAQUE)
                || (member.type() instanceof Struct struct && struct.isUnion());
        return !unreadable && !shapeless && !member.name().equals("sType");
    }

    private static Value read(Member member, long struct, int depth) {
        long first = member.elements(struct);
        if (member.is(Scalar.Kind.CHAR)) {
            return new Value(member, List.of(Native.string(first)), 1);
        }
        long count = member.count(struct);
        Member stride = member.stride();
        long step = stride == null ? member.elementSize() : stride.read(struct);
        List<Object> elements = new ArrayList<>(1);
        for (int i = 0; i < Math.min(count, MAX_ELEMENTS) && depth < MAX_DEPTH; i++) {
            long address = first + i * step;
            elements.add(
                    member.type() instanceof Struct inner
                            ? of(inner.members(), address, depth + 1)
                            : (Object) Native.read(address, member.elementSize()));
        }
        return new Value(member, elements, count);
    }

    /** Each argument's text by its name. The object registry gives objects their names. */
    Map<String, String> describe(ObjectRegistry objects, @Nullable Device device) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Value value : values) {
            Member member = value.member();
            boolean array = member.fixedLength() > 0 || member.length() != null;
            StringJoiner text =
                    array && !member.is(Scalar.Kind.CHAR) ? new StringJoiner(", ", "[", "]") : new StringJoiner("");
            value.elements().forEach(element -> text.add(describe(member, element, objects, device)));
            if (value.count() > value.elements().size()) {
                text.add("and " + (value.count() - value.elements().size()) + " more");
            }
            texts.put(member.name(), text.toString());
        }
        return texts;
    }

    static String join(Map<String, String> texts) {
        return Joiner.on(", ").withKeyValueSeparator('=').join(texts);
    }

    private static String describe(Member member, Object element, ObjectRegistry objects, @Nullable Device device) {
        if (element instanceof Arguments struct) {
            return "{" + join(struct.describe(objects, device)) + "}";
        }
        if (!(element instanceof Long bits)) {
            return "\"" + element + "\"";
        }
        Scalar type = (Scalar) member.type();
        EnumType names = type.values();
        int unusedBits = Long.SIZE - Byte.SIZE * type.size();
        return switch (type.kind()) {
            case HANDLE -> bits == 0 ? "VK_NULL_HANDLE" : name(type, bits, objects, device);
            case ENUM -> names == null ? bits.toString() : names.nameOf(bits);
            case BIT, FLAGS -> names == null ? bits.toString() : names.namesOf(bits);
            case FLOAT ->
                unusedBits == 0
                        ? Double.toString(Double.longBitsToDouble(bits))
                        : Float.toString(Float.intBitsToFloat(bits.intValue()));
            case SIGNED -> Long.toString(bits << unusedBits >> unusedBits);
            default -> type.name().equals("VkDeviceAddress") ? Names.hex(bits) : Long.toUnsignedString(bits);
        };
    }

    /** An object's type and handle, with its name if it has one. */
    static String name(Scalar type, long handle, ObjectRegistry objects, @Nullable Device device) {
        VulkanObject object = objects.find(type, handle, device);
        return object != null ? object.toString() : type + " " + Names.hex(handle);
    }
}
