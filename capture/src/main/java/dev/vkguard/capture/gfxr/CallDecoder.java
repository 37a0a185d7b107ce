package dev.vkguard.capture.gfxr;

import com.google.common.collect.Range;
import dev.vkguard.capture.play.Arguments;
import dev.vkguard.capture.play.DamageException;
import dev.vkguard.capture.play.LostCallException;
import dev.vkguard.capture.play.Slot;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Type;
import dev.vkguard.core.report.Tally;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** Turns the parameters in a call's block into C structs, by the registry's tables. */
final class CallDecoder {
    /** Extensions number their structs in this range. Outside it, an {@code sType} that is unknown is damage. */
    private static final Range<Integer> EXTENSION_TYPES = Range.closedOpen(1_000_000_000, 1_010_000_000);

    private record Step(Slot slot, EncodingExceptions.@Nullable Reader oddity) {}

    private static final Map<Struct, Step[]> STEPS = new ConcurrentHashMap<>();

    private final Bytes in;
    private final Arguments arguments;
    private boolean output;

    private CallDecoder(Bytes in, Arguments arguments) {
        this.in = in;
        this.arguments = arguments;
    }

    /** Fills in a call's zeroed arguments and its result. Data stays in the buffer, which must outlive the call. */
    static void decode(Bytes in, Call call, Arguments arguments) throws IOException {
        arguments.reset();
        CallDecoder decoder = new CallDecoder(in, arguments);
        for (Step step : steps(call.command().parameters())) {
            decoder.output = step.slot.member().isOutput();
            decoder.step(step, call.arguments());
        }
        if (call.command().returns() instanceof Scalar result && result.kind() != Scalar.Kind.VOID) {
            call.setResult(in.read(result.size()));
        }
        if (in.remaining() != 0) {
            throw new DamageException(
                    "the block goes on for " + Tally.plural(in.remaining(), "byte") + " after the call");
        }
    }

    private static Step[] steps(Struct type) {
        Step[] known = STEPS.get(type);
        if (known == null) {
            known = Slot.of(type).stream()
                    .map(slot -> new Step(slot, EncodingExceptions.of(slot)))
                    .toArray(Step[]::new);
            STEPS.put(type, known);
        }
        return known;
    }

    private void step(Step step, long holder) throws IOException {
        if (step.oddity != null) {
            step.oddity.read(in, step.slot, holder, arguments);
        } else {
            member(step.slot, holder);
        }
    }

    private void struct(Struct type, long address) throws IOException {
        arguments.enter();
        Step[] steps = steps(type);
        // A union without a selector is written as its first member, which is also its widest.
        for (int i = 0; i < (type.isUnion() ? 1 : steps.length); i++) {
            step(steps[i], address);
        }
        arguments.leave();
    }

    private void member(Slot slot, long holder) throws IOException {
        Member member = slot.member();
        long place = holder + member.offset();
        switch (slot.form()) {
            case VALUE -> slot.write(holder, in.read(slot.element().size()));
            case ADDRESS -> member.write(holder, in.u64());
            case STRUCT -> struct((Struct) slot.element(), place);
            case UNION -> union(slot, holder);
            case FIXED, FIXED_TEXT -> fixed(slot, place);
            default -> pointer(slot, holder);
        }
    }

    private void union(Slot slot, long holder) throws IOException {
        long place = holder + slot.member().offset();
        Slot selected = slot.selected(holder);
        boolean holdsNumbers = slot.element().name().contains("Value");
        if (holdsNumbers && (selected == null || selected.form() == Slot.Form.VALUE)) {
            // Statistics and performance values are written as 64 bits, whichever width they have.
            Native.write(place, Long.BYTES, in.u64());
        } else if (selected != null) {
            member(selected, place);
        }
    }

    private void fixed(Slot slot, long place) throws IOException {
        Pointee pointee = Pointee.read(in);
        long count = pointee.present(in);
        int room = slot.member().fixedLength();
        if (slot.form() == Slot.Form.FIXED_TEXT) {
            MemoryUtil.memCopy(in.take(count), place, Math.min(count, room - 1));
        } else if (count > room) {
            throw new DamageException(slot + " has " + count + " elements, but there is room for " + room);
        } else {
            elements(slot.element(), place, count);
        }
    }

    private void pointer(Slot slot, long holder) throws IOException {
        Pointee pointee = Pointee.read(in);
        long count = pointee.present(in);
        if (pointee.isNull()) {
            return;
        }
        if (!pointee.hasData()) {
            arguments.markAbsent(slot, holder, output);
            return;
        }
        switch (slot.form()) {
            case TEXT -> slot.member().write(holder, text(count));
            case CHAIN -> slot.member().write(holder, link());
            case DATA ->
                arguments.point(slot, holder, pointee.take(in, slot.element().size()), count);
            case POINTERS -> pointers(slot, arguments.allocateFor(slot, holder, count), count);
            case FOREIGN -> {
                ForeignStructs.skip(in, pointee, slot.element().name());
                arguments.markAbsent(slot, holder, output);
            }
            default -> elements(slot.element(), arguments.allocateFor(slot, holder, count), count);
        }
    }

    private void elements(Type type, long first, long count) throws IOException {
        if (type instanceof Struct struct) {
            for (long i = 0; i < count; i++) {
                struct(struct, first + i * type.size());
            }
        } else {
            MemoryUtil.memCopy(in.take(count * type.size()), first, count * type.size());
        }
    }

    private void pointers(Slot slot, long first, long count) throws IOException {
        for (long i = 0; i < count; i++) {
            Pointee inner = Pointee.read(in);
            long length = inner.present(in);
            if (inner.isNull()) {
                continue;
            }
            boolean isText = slot.member().is(Scalar.Kind.CHAR);
            long target = isText
                    ? text(length)
                    : arguments.allocate(length, slot.element().size());
            elements(slot.element(), target, isText ? 0 : length);
            Native.write(first + i * Long.BYTES, Long.BYTES, target);
        }
    }

    private long text(long length) throws DamageException {
        long text = arguments.allocate(length + 1, 1);
        MemoryUtil.memCopy(in.take(length), text, length);
        return text;
    }

    private long link() throws IOException {
        int sType = in.peekI32();
        Struct type = Registry.structOf(sType);
        if (type == null) {
            String problem = "a chained struct has the sType " + sType + ", which Vulkan " + Registry.version()
                    + " does not have";
            throw EXTENSION_TYPES.contains(sType) ? new LostCallException(problem) : new DamageException(problem);
        }
        long address = arguments.allocate(1, type.size());
        struct(type, address);
        return address;
    }
}
