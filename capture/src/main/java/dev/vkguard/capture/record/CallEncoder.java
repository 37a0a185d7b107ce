package dev.vkguard.capture.record;

import static dev.vkguard.core.math.Unsigned.unsigned;
import static dev.vkguard.core.registry.Vk.VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO;
import static dev.vkguard.core.registry.Vk.VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.google.common.base.Strings;
import dev.vkguard.capture.json.RecordingFormat;
import dev.vkguard.capture.play.Limits;
import dev.vkguard.capture.play.Slot;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Chains;
import dev.vkguard.core.pointer.PointerHost;
import dev.vkguard.core.pointer.PointerUse;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** Writes a call's arguments as the newer converter does. It follows only the pointers that the driver would. */
final class CallEncoder {
    private static final String DATA = RecordingFormat.NO_DATA;
    private static final EnumType STRUCTURE_TYPES = EnumType.named("VkStructureType");
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();

    private final JsonGenerator json;
    private final Call call;

    /** Whether the present parameter is room for the driver to write in, of which only the heads of structs are set. */
    private boolean blank;

    private CallEncoder(JsonGenerator json, Call call) {
        this.json = json;
        this.call = call;
    }

    /** The {@code args} object. */
    static String arguments(Call call, boolean outputsWritten) {
        return text(call, encoder -> {
            encoder.json.writeStartObject();
            for (Slot slot : Slot.of(call.command().parameters())) {
                encoder.blank = slot.member().isOutput() && !outputsWritten;
                encoder.field(slot, call.arguments());
            }
            encoder.json.writeEndObject();
        });
    }

    /** The {@code return} value, if the command has one. */
    static Optional<String> result(Call call) {
        return call.command().returns() instanceof Scalar type && type.kind() != Scalar.Kind.VOID
                ? Optional.of(text(call, encoder -> encoder.scalar(type, type.values(), call.result())))
                : Optional.empty();
    }

    private interface Part {
        void write(CallEncoder encoder) throws IOException;
    }

    private static String text(Call call, Part part) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            part.write(new CallEncoder(json, call));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Writes a struct, and so many of the structs that are chained to it. */
    private void struct(Struct type, long address, int links) throws IOException {
        json.writeStartObject();
        List<Slot> slots = Slot.of(type);
        // With an sType that is no VkStructureType, the struct was never cleared and its pointers may lead anywhere.
        boolean garbage = type.hasSType() && STRUCTURE_TYPES.find(Native.u32(address)) == null;
        for (Slot slot : slots) {
            boolean isSType = type.hasSType() && slot == slots.get(0);
            if (slot.form() != Slot.Form.CHAIN && (isSType || (!blank && !garbage))) {
                field(slot, address);
            }
        }
        if (type.hasSType()) {
            json.writeFieldName("pNext");
            chain(garbage ? 0 : address, links);
        }
        json.writeEndObject();
    }

    /** Writes what follows a struct. A negative number of links means that they are yet to be counted. */
    private void chain(long struct, int links) throws IOException {
        int left = struct == 0 ? 0 : links < 0 ? Math.min(Chains.length(struct), Limits.NESTING / 2) : links;
        if (left == 0) {
            json.writeNull();
        } else {
            link(Chains.next(struct), left - 1);
        }
    }

    private void link(long address, int links) throws IOException {
        int sType = Native.i32(address);
        Struct type = Registry.structOf(sType);
        if (sType == VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO
                || sType == VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO) {
            chain(address, links);
        } else if (type != null && sType != 0) {
            struct(type, address, links);
        } else {
            // An sType of 0 is a struct whose type was never set, far more often than a VkApplicationInfo.
            json.writeStartObject();
            json.writeStringField("sType", Names.hex(Integer.toUnsignedLong(sType)));
            json.writeFieldName("pNext");
            chain(address, links);
            json.writeEndObject();
        }
    }

    private void field(Slot slot, long holder) throws IOException {
        json.writeFieldName(slot.name());
        Member member = slot.member();
        long place = holder + member.offset();
        switch (slot.form()) {
            case VALUE -> scalar((Scalar) slot.element(), slot.values(), slot.read(holder));
            case STRUCT -> element(slot, place);
            case UNION -> {
                json.writeStartObject();
                Slot selected = slot.selected(holder);
                if (selected != null
                        && !(member.mayBeIgnored() && selected.member().pointers() > 0)) {
                    field(selected, place);
                }
                json.writeEndObject();
            }
            case FIXED -> array(slot, place, member.count(holder), member.elementSize());
            case FIXED_TEXT -> {
                ByteBuffer text = MemoryUtil.memByteBufferNT1(place, member.fixedLength());
                json.writeString(UTF_8.decode(text).toString());
            }
            case ADDRESS -> json.writeString(Names.hex(member.read(holder)));
            default -> pointer(slot, holder);
        }
    }

    private void pointer(Slot slot, long holder) throws IOException {
        Member member = slot.member();
        long target = member.read(holder);
        boolean holdsHeads = slot.element() instanceof Struct type && type.hasSType();
        if (!Native.isPointer(target)) {
            json.writeNull();
        } else if (slot.form() == Slot.Form.DATA || slot.form() == Slot.Form.FOREIGN) {
            json.writeString(DATA);
        } else if ((blank && !(holdsHeads && member.length() == null))
                || (member.mayBeIgnored() && !isRead(slot, holder, CheckContext.of(call)))) {
            json.writeString(DATA);
        } else if (slot.form() == Slot.Form.TEXT) {
            json.writeString(Native.string(target));
        } else if (slot.form() == Slot.Form.CHAIN) {
            link(target, -1);
        } else if (member.length() == null) {
            element(slot, target);
        } else if (Long.compareUnsigned(member.count(holder), Limits.ARRAY_LENGTH) > 0) {
            json.writeString(DATA);
        } else {
            Member stride = slot.stride();
            array(slot, target, member.count(holder), stride == null ? member.elementSize() : stride.read(holder));
        }
    }

    private void array(Slot slot, long first, long count, long step) throws IOException {
        json.writeStartArray();
        for (long i = 0; i < count; i++) {
            long at = slot.form() == Slot.Form.POINTERS ? Native.i64(first + i * step) : first + i * step;
            if (!Native.isPointer(at)) {
                json.writeNull();
            } else if (slot.member().is(Scalar.Kind.CHAR)) {
                json.writeString(Native.string(at));
            } else {
                element(slot, at);
            }
        }
        json.writeEndArray();
    }

    private void element(Slot slot, long address) throws IOException {
        if (slot.element() instanceof Struct type) {
            struct(type, address, -1);
        } else {
            scalar(
                    (Scalar) slot.element(),
                    slot.values(),
                    Native.read(address, slot.element().size()));
        }
    }

    private void scalar(Scalar type, @Nullable EnumType names, long value) throws IOException {
        int spare = Long.SIZE - type.size() * Byte.SIZE;
        long bits = value << spare >>> spare;
        switch (type.kind()) {
            case ENUM, BIT -> {
                EnumType.Value known = names == null ? null : names.find(bits);
                json.writeString(known == null ? Names.hex(bits) : known.name());
            }
            case FLAGS -> json.writeString("0x" + Strings.padStart(Long.toHexString(bits), 2 * type.size(), '0'));
            case FLOAT -> {
                if (type.size() == Float.BYTES) {
                    json.writeNumber(Float.intBitsToFloat((int) bits));
                } else {
                    json.writeNumber(Double.longBitsToDouble(bits));
                }
            }
            case SIGNED -> json.writeNumber(value << spare >> spare);
            case ADDRESS -> json.writeString(Names.hex(bits));
            default -> unsigned(type, bits);
        }
    }

    private void unsigned(Scalar type, long bits) throws IOException {
        if (type.name().equals("VkBool32") && bits <= 1) {
            json.writeBoolean(bits == 1);
        } else if (type.name().equals("VkDeviceAddress")) {
            json.writeString(Names.hex(bits));
        } else {
            json.writeNumber(Long.toUnsignedString(bits));
        }
    }

    private static boolean isRead(Slot slot, long holder, CheckContext context) {
        return PointerHost.of(context)
                        .pointers()
                        .of(slot.owner(), slot.member())
                        .use(holder, context)
                == PointerUse.READ;
    }
}
