package dev.vkguard.core.pointer;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Chains;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.StructView;
import dev.vkguard.core.memory.ViewType;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import java.lang.ref.Cleaner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** Copies a struct with all that it leads to, so that rules can read it after its call has returned. */
public final class Kept {
    private static final Cleaner CLEANER = Cleaner.create();

    private final List<Long> blocks = new ArrayList<>();
    private final CheckContext context;
    private final Pointers pointers;

    private Kept(CheckContext context, Pointers pointers) {
        this.context = context;
        this.pointers = pointers;
    }

    /**
     * A copy that threads may share. It lives as long as the returned view. A pointer that is not known to be read is
     * null in it, and so is an output. Its chains hold only structs that the registry and the device have.
     *
     * @return null if the call's arguments are not readable
     */
    public static <V extends StructView> @Nullable V copy(V original, ViewType<V> type, CheckContext context) {
        if (context.isUnreadable()) {
            return null;
        }
        Kept kept = new Kept(context, PointerHost.of(context).pointers());
        Cursor place = original;
        long copy = kept.duplicate(place.address(), type.struct().size());
        V view = type.at(copy);
        List<Long> blocks = kept.blocks;
        CLEANER.register(view, () -> blocks.forEach(MemoryUtil::nmemFree));
        kept.deepen(type.struct(), place.address(), copy);
        return view;
    }

    private long duplicate(long from, long bytes) {
        long block = MemoryUtil.nmemAllocChecked(Math.max(1, bytes));
        blocks.add(block);
        MemoryUtil.memCopy(from, block, bytes);
        return block;
    }

    /** Gives a shallow copy of a struct its own copies of what the original leads to. */
    private void deepen(Struct type, long original, long copy) {
        if (type.hasSType()) {
            copyChain(original, copy);
        }
        deepenMembers(type, original, copy);
    }

    private void copyChain(long original, long copy) {
        Device device = context.device();
        long tail = copy;
        long link = original;
        for (int left = Chains.length(original); left > 0; left--) {
            link = Chains.next(link);
            Struct type = Registry.structOf(Native.i32(link));
            if (type != null
                    && (device == null
                            || device.capabilities().hasAny(type.providers())
                            || device.capabilities().exceedsRegistry())) {
                long next = duplicate(link, type.size());
                deepenMembers(type, link, next);
                Native.write(tail + Struct.NEXT_OFFSET, Long.BYTES, next);
                tail = next;
            }
        }
        Native.write(tail + Struct.NEXT_OFFSET, Long.BYTES, 0);
    }

    private void deepenMembers(Struct type, long original, long copy) {
        for (Member member : type.members()) {
            Member selector = member.selector();
            if (selector != null && member.type() instanceof Struct union) {
                int selected = (int) selector.read(original);
                union.members().stream()
                        .filter(each -> each.selection().contains(selected))
                        .findFirst()
                        .ifPresent(
                                each -> deepenMember(union, each, original + member.offset(), copy + member.offset()));
            } else if (!type.isUnion() && !member.name().equals("pNext")) {
                deepenMember(type, member, original, copy);
            }
        }
    }

    private void deepenMember(Struct owner, Member member, long original, long copy) {
        long from = member.elements(original);
        if (member.pointers() == 0) {
            if (member.type() instanceof Struct) {
                deepenElements(member, from, copy + member.offset(), member.count(original));
            }
        } else if (member.length() == null && (member.is(Scalar.Kind.VOID) || member.is(Scalar.Kind.OPAQUE))) {
            // User data and the objects of a platform are only ever compared, so the address is the value.
            member.write(copy, from);
        } else if (!Native.isPointer(from)
                || member.isOutput()
                || member.count(original) == 0
                || pointers.of(owner, member).use(original, context) != PointerUse.READ) {
            member.write(copy, 0);
        } else if (member.pointers() == 1 && member.length() == null) {
            member.write(copy, copyOne(member, from));
        } else {
            long count = member.count(original);
            long to = duplicate(from, count * Math.max(1, member.elementSize()));
            member.write(copy, to);
            deepenElements(member, from, to, count);
        }
    }

    private void deepenElements(Member array, long from, long to, long count) {
        for (long i = 0; i < count && (array.pointers() > 1 || array.type() instanceof Struct); i++) {
            long offset = i * array.elementSize();
            if (array.pointers() > 1) {
                Native.write(to + offset, Long.BYTES, copyOne(array, Native.i64(from + offset)));
            } else {
                deepen((Struct) array.type(), from + offset, to + offset);
            }
        }
    }

    /** Copies the string or the single value at an address. */
    private long copyOne(Member member, long from) {
        if (!Native.isPointer(from)) {
            return 0;
        }
        long to = duplicate(
                from,
                member.is(Scalar.Kind.CHAR)
                        ? MemoryUtil.memByteBufferNT1(from).remaining() + 1L
                        : member.type().size());
        if (member.type() instanceof Struct struct) {
            deepen(struct, from, to);
        }
        return to;
    }
}
