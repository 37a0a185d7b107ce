package dev.vkguard.capture.play;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.report.Tally;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/**
 * The native memory behind one decoded call. Rules take an array's length from the member that the registry names for
 * it, so {@link #finish} makes sure that no such member promises more than was allocated.
 */
public final class Arguments implements AutoCloseable {
    private record Array(Slot slot, long holder, long count) {}

    private record Absent(Slot slot, long holder, boolean output) {}

    private final Arena arena = new Arena();
    private final List<Array> arrays = new ArrayList<>();
    private final List<Absent> absent = new ArrayList<>();
    private @Nullable String flaw;
    private int depth;

    /** Releases the last call's memory. */
    public void reset() {
        arena.reset();
        arrays.clear();
        absent.clear();
        flaw = null;
        depth = 0;
    }

    /** Zeroed memory for some elements, and always for at least one. */
    public long allocate(long count, int size) throws DamageException {
        Limits.check("the length of an array", count, Limits.ARRAY_LENGTH);
        return allocateBytes(Math.max(1, count) * size);
    }

    private long allocateBytes(long bytes) throws DamageException {
        Limits.check("the size of the arguments", arena.used() + bytes, Limits.ARGUMENT_BYTES);
        return arena.allocate(bytes);
    }

    /** Allocates the elements that a member points at, and returns the address of the first. */
    public long allocateFor(Slot slot, long holder, long count) throws DamageException {
        long first = allocate(count, slot.member().elementSize());
        point(slot, holder, first, count);
        return first;
    }

    /** Makes a member point at elements that stay in place until the call is over. */
    public void point(Slot slot, long holder, long first, long count) {
        slot.member().write(holder, first);
        if (slot.member().length() != null) {
            arrays.add(new Array(slot, holder, count));
        }
    }

    /** Notes a pointer that was not null in the program, but whose target the capture does not hold. */
    public void markAbsent(Slot slot, long holder, boolean output) {
        absent.add(new Absent(slot, holder, output));
    }

    /** Notes why the call cannot be judged, although its effects can be tracked. */
    public void markFlawed(String reason) {
        flaw = flaw == null ? reason : flaw;
    }

    public @Nullable String flaw() {
        return flaw;
    }

    /** Goes one struct deeper. */
    public void enter() throws DamageException {
        Limits.check("the depth of nested structs", ++depth, Limits.NESTING);
    }

    public void leave() {
        depth--;
    }

    /**
     * Makes the arguments safe to read, once all of them are written.
     *
     * @param noOutputs whether the call failed or was dropped, so that its outputs are missing for a good reason
     */
    public void finish(boolean noOutputs) throws DamageException {
        for (Array array : arrays) {
            long promised = array.slot.member().count(array.holder);
            if (Long.compareUnsigned(promised, array.count) > 0) {
                throw new DamageException(array.slot + " has " + Tally.plural(array.count, "element")
                        + ", but its length is given as " + Long.toUnsignedString(promised));
            }
            spread(array);
        }
        for (Absent pointer : absent) {
            replace(pointer, noOutputs);
        }
    }

    /** A capture packs the elements that the program had a stride apart. */
    private void spread(Array array) throws DamageException {
        Member stride = array.slot.stride();
        Member member = array.slot.member();
        long step = stride == null ? 0 : stride.read(array.holder);
        int size = member.elementSize();
        if (step > size && array.count > 1) {
            long packed = member.read(array.holder);
            long spread = allocateBytes(array.count * step);
            for (long i = 0; i < array.count; i++) {
                MemoryUtil.memCopy(packed + i * size, spread + i * step, size);
            }
            member.write(array.holder, spread);
        }
    }

    private void replace(Absent pointer, boolean noOutputs) throws DamageException {
        Slot slot = pointer.slot;
        Member member = slot.member();
        long count = member.count(pointer.holder);
        if (slot.form() == Slot.Form.FOREIGN || slot.form() == Slot.Form.DATA) {
            // Nothing reads it, so its length need not be believed.
            member.write(pointer.holder, allocate(1, Long.BYTES));
        } else if (count == 0 || (pointer.output && noOutputs && slot.form() == Slot.Form.POINTER)) {
            blank(slot, pointer.holder, count);
        } else if (!member.mayBeIgnored()) {
            markFlawed("the capture does not hold what " + slot + " points at");
        }
    }

    /** Stands in for room that the program gave the driver to write in. */
    private void blank(Slot slot, long holder, long count) throws DamageException {
        int size = slot.member().elementSize();
        long first = allocate(count, size);
        for (long i = 0; slot.element() instanceof Struct type && type.hasSType() && i < count; i++) {
            Native.write(first + i * size, Integer.BYTES, type.sType());
        }
        slot.member().write(holder, first);
    }

    @Override
    public void close() {
        arena.close();
    }
}
