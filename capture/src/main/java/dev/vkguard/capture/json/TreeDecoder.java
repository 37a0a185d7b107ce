package dev.vkguard.capture.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkguard.capture.play.Arguments;
import dev.vkguard.capture.play.DamageException;
import dev.vkguard.capture.play.Playback;
import dev.vkguard.capture.play.Slot;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** Turns the {@code args} of a call into C structs. No value from the file ever becomes a pointer that is followed. */
final class TreeDecoder {
    /** Stands for an enum whose value is not known. No Vulkan enum of an input has it, and as a layout it means unknown. */
    private static final long UNKNOWN_VALUE = -1;

    private static final Scalar STRUCTURE_TYPE = Registry.scalar("VkStructureType");
    private static final EnumType STRUCTURE_TYPES = EnumType.named("VkStructureType");
    private static final int BASE_STRUCT_BYTES = 16;

    private final Arguments arguments;
    private final boolean forwarded;
    private final Deque<String> path = new ArrayDeque<>();
    private boolean output;

    private TreeDecoder(Arguments arguments, boolean forwarded) {
        this.arguments = arguments;
        this.forwarded = forwarded;
    }

    /** Fills in a call's zeroed arguments. */
    static void decode(Map<?, ?> values, Call call, Arguments arguments, Playback.Fate fate) throws DamageException {
        arguments.reset();
        TreeDecoder decoder = new TreeDecoder(arguments, fate != Playback.Fate.SKIPPED);
        for (Slot slot : Slot.of(call.command().parameters())) {
            decoder.output = slot.member().isOutput();
            try {
                if (isMissing(slot, values)) {
                    throw new DamageException("it is missing");
                }
                decoder.member(slot, call.arguments(), values);
            } catch (DamageException e) {
                String inner = decoder.path.peekLast();
                throw e.in(decoder.path.size() > 1 ? slot + ", in " + inner : slot);
            }
        }
    }

    private static boolean isMissing(Slot parameter, Map<?, ?> values) {
        // The old converter forgets the set of vkCmdPushDescriptorSetWithTemplateKHR.
        return !values.containsKey(parameter.name())
                && !parameter.member().isOptional()
                && !parameter.name().equals("set")
                && !hasStrangeKey(parameter.owner(), values);
    }

    private static boolean hasStrangeKey(Struct type, Map<?, ?> values) {
        return values.keySet().stream().anyMatch(key -> type.find(String.valueOf(key)) == null);
    }

    private void struct(Struct type, long address, @Nullable Object value) throws DamageException {
        if (!(value instanceof Map<?, ?> values)) {
            throw Scalars.unexpected("the members of a " + type, value);
        }
        arguments.enter();
        if (type.isUnion()) {
            plainUnion(type, address, values);
        } else {
            for (Slot slot : Slot.of(type)) {
                member(slot, address, values);
            }
        }
        arguments.leave();
    }

    /** The converter prints every reading of a union that has no selector, and the one in integers is exact. */
    private void plainUnion(Struct type, long address, Map<?, ?> values) throws DamageException {
        for (Slot slot : Slot.of(type)) {
            if (values.containsKey("uint32") ? slot.name().equals("uint32") : values.containsKey(slot.name())) {
                member(slot, address, values);
                return;
            }
        }
    }

    private void member(Slot slot, long holder, Map<?, ?> values) throws DamageException {
        Object value = values.get(slot.name());
        if (value != null) {
            path.addLast(slot.name());
            write(slot, holder, value);
            path.removeLast();
        } else if (!values.containsKey(slot.name())) {
            leftOut(slot, holder, values);
        } else if (output
                && forwarded
                && slot.member().pointers() > 0
                && !slot.member().isOptional()) {
            // The driver would have crashed on a null one, so this is an output that the capture has no data for.
            arguments.markAbsent(slot, holder, true);
        }
    }

    private void leftOut(Slot slot, long holder, Map<?, ?> values) {
        if (slot.name().equals("sType") && slot.owner().hasSType()) {
            slot.write(holder, slot.owner().sType());
        } else if (hasStrangeKey(slot.owner(), values)) {
            flaw("the capture has no " + slot + " in a " + slot.owner() + ", or has another name for it");
        }
    }

    private void flaw(String reason) {
        // What the driver wrote is not judged.
        if (!output) {
            arguments.markFlawed(reason);
        }
    }

    private void write(Slot slot, long holder, Object value) throws DamageException {
        long place = holder + slot.member().offset();
        switch (slot.form()) {
            case VALUE -> slot.write(holder, scalar(slot, value));
            case STRUCT -> struct((Struct) slot.element(), place, value);
            case UNION -> union(slot.selected(holder), place, value);
            case FIXED -> fixed(slot, place, value);
            case FIXED_TEXT -> {
                byte[] text = text(value);
                int length = Math.min(text.length, slot.member().fixedLength() - 1);
                MemoryUtil.memByteBuffer(place, length).put(text, 0, length);
            }
            case TEXT -> slot.member().write(holder, string(value));
            case CHAIN -> slot.member().write(holder, link(value));
            case ADDRESS -> slot.member().write(holder, address(value));
            case POINTER, POINTERS -> pointer(slot, holder, value);
            case DATA, FOREIGN -> absent(slot, holder, value);
        }
    }

    private long scalar(Slot slot, @Nullable Object value) throws DamageException {
        OptionalLong bits = Scalars.read((Scalar) slot.element(), slot.values(), value);
        if (bits.isEmpty()) {
            flaw(slot + " is " + Scalars.describe(value) + ", which vkguard does not know");
        }
        return bits.orElse(slot.name().equals("sType") ? slot.owner().sType() : UNKNOWN_VALUE);
    }

    /** Only the member that the selector names is written, since another could put a number where a pointer is read. */
    private void union(@Nullable Slot selected, long place, Object value) throws DamageException {
        if (selected != null && value instanceof Map<?, ?> members) {
            if (members.containsKey(selected.name())) {
                member(selected, place, members);
            } else {
                write(selected, place, members);
            }
        }
    }

    private void fixed(Slot slot, long place, Object value) throws DamageException {
        if (value instanceof String && slot.element().size() == 1) {
            return; // a UUID, which no rule reads
        }
        if (!(value instanceof List<?> list)) {
            throw Scalars.unexpected("an array", value);
        }
        // A matrix may come row by row.
        List<?> flat = list.stream()
                .<@Nullable Object>flatMap(row -> row instanceof List<?> cells ? cells.stream() : Stream.of(row))
                .toList();
        if (flat.size() > slot.member().fixedLength()) {
            throw new DamageException(flat.size() + " elements are given, but there is room for "
                    + slot.member().fixedLength());
        }
        elements(slot, place, flat);
    }

    private void pointer(Slot slot, long holder, Object value) throws DamageException {
        boolean takesOneScalar = slot.member().length() == null && slot.element() instanceof Scalar;
        if (value.equals(RecordingFormat.NO_DATA) || (value instanceof String && !takesOneScalar)) {
            absent(slot, holder, value);
            return;
        }
        List<?> values = asList(value);
        long first = arguments.allocateFor(slot, holder, values.size());
        if (slot.form() == Slot.Form.POINTER) {
            elements(slot, first, values);
            return;
        }
        long at = first;
        for (Object inner : values) {
            Native.write(at, Long.BYTES, inner == null ? 0 : innerArray(slot, inner));
            at += Long.BYTES;
        }
    }

    private long innerArray(Slot slot, Object value) throws DamageException {
        if (slot.member().is(Scalar.Kind.CHAR)) {
            return string(value);
        }
        List<?> values = asList(value);
        long first = arguments.allocate(values.size(), slot.element().size());
        elements(slot, first, values);
        return first;
    }

    private static List<?> asList(Object value) {
        return value instanceof List<?> list ? list : List.of(value);
    }

    private void elements(Slot slot, long first, List<?> values) throws DamageException {
        int size = slot.element().size();
        long at = first;
        for (Object value : values) {
            if (slot.element() instanceof Struct type) {
                struct(type, at, value);
            } else {
                Native.write(at, size, scalar(slot, value));
            }
            at += size;
        }
    }

    /** The file has an address, a file name or a note in place of the data. */
    private void absent(Slot slot, long holder, Object value) {
        if (!value.equals("0x0")) {
            arguments.markAbsent(slot, holder, output);
        }
    }

    private long address(Object value) throws DamageException {
        if (value instanceof Number) {
            return Scalars.integer(value);
        }
        OptionalLong address = value instanceof String text ? Scalars.number(text) : OptionalLong.empty();
        return address.isPresent() ? address.getAsLong() : arguments.allocate(1, 1);
    }

    private static byte[] text(Object value) throws DamageException {
        if (value instanceof String text) {
            return text.getBytes(UTF_8);
        }
        throw Scalars.unexpected("a string", value);
    }

    private long string(Object value) throws DamageException {
        byte[] text = text(value);
        long address = arguments.allocate(text.length + 1L, 1);
        MemoryUtil.memByteBuffer(address, text.length).put(text);
        return address;
    }

    private long link(@Nullable Object value) throws DamageException {
        if (value == null) {
            return 0;
        }
        if (!(value instanceof Map<?, ?> members) || members.get("sType") == null) {
            flaw("the capture does not say which struct is in a pNext chain");
            return 0;
        }
        OptionalLong sType = Scalars.read(STRUCTURE_TYPE, STRUCTURE_TYPES, members.get("sType"));
        Struct type = sType.isEmpty() ? null : Registry.structOf((int) sType.getAsLong());
        if (type == null) {
            return unknownLink(sType, members);
        }
        long address = arguments.allocate(1, type.size());
        struct(type, address, members);
        return address;
    }

    /** A struct that the registry lacks is kept as its head alone, which is all that the live layer reads of one. */
    private long unknownLink(OptionalLong sType, Map<?, ?> members) throws DamageException {
        arguments.enter();
        long next = link(members.get("pNext"));
        arguments.leave();
        if (sType.isEmpty()) {
            flaw("a chained struct has the sType " + Scalars.describe(members.get("sType"))
                    + ", which vkguard does not know");
            return next;
        }
        long head = arguments.allocate(1, BASE_STRUCT_BYTES);
        Native.write(head, Integer.BYTES, sType.getAsLong());
        Native.write(head + Struct.NEXT_OFFSET, Long.BYTES, next);
        return head;
    }
}
