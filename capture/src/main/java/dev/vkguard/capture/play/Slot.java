package dev.vkguard.capture.play;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A member of a struct, with the way that captures treat it worked out once. */
public final class Slot {
    /** How a member is stored. */
    public enum Form {
        VALUE,
        STRUCT,
        /** A union of which a sibling says which member is in use. */
        UNION,
        /** An array that is stored in place. */
        FIXED,
        FIXED_TEXT,
        TEXT,
        /** A pointer to a struct that its {@code sType} identifies. */
        CHAIN,
        /** A pointer to one element or to an array. */
        POINTER,
        /** A pointer to an array of pointers. */
        POINTERS,
        /** A pointer to data that no rule looks into, such as shader code. */
        DATA,
        /** A pointer that is only a number to vkguard, and is never followed. */
        ADDRESS,
        /** A pointer to a struct of a video codec or of Windows, which the registry does not define. */
        FOREIGN
    }

    private static final Map<Struct, List<Slot>> SLOTS = new ConcurrentHashMap<>();

    private final Struct owner;
    private final Member member;
    private final Form form;
    private final Type element;
    private final int bitWidth;
    private final int bitShift;
    private final @Nullable Member stride;
    private final Supplier<Optional<EnumType>> values;

    private Slot(Struct owner, Member member) {
        this.owner = owner;
        this.member = member;
        boolean addresses = member.pointers() > 1 && isUntyped(member);
        form = addresses ? Form.POINTER : member.pointers() == 0 ? inPlace(member) : behindPointer(member);
        element = addresses ? Registry.type("uint64_t") : member.type();
        bitWidth = member.bitWidth();
        bitShift = member.bitShift();
        stride = member.stride();
        values = Suppliers.memoize(() -> Optional.ofNullable(element instanceof Scalar type ? type.values() : null));
    }

    /** The slots of a struct's members, in order. */
    public static List<Slot> of(Struct struct) {
        List<Slot> known = SLOTS.get(struct);
        return known != null
                ? known
                : SLOTS.computeIfAbsent(
                        struct,
                        owner -> owner.members().stream()
                                .map(member -> new Slot(owner, member))
                                .toList());
    }

    private static boolean isUntyped(Member member) {
        return member.is(Scalar.Kind.VOID) || member.is(Scalar.Kind.OPAQUE);
    }

    private static Form inPlace(Member member) {
        if (member.fixedLength() > 0) {
            return member.is(Scalar.Kind.CHAR) ? Form.FIXED_TEXT : Form.FIXED;
        }
        return member.type() instanceof Scalar ? Form.VALUE : member.selector() == null ? Form.STRUCT : Form.UNION;
    }

    private static Form behindPointer(Member member) {
        String type = member.type().name();
        if (member.name().equals("pNext") || type.equals("VkBaseOutStructure")) {
            return Form.CHAIN;
        }
        if (member.pointers() > 1) {
            return Form.POINTERS;
        }
        if (member.is(Scalar.Kind.OPAQUE)) {
            return type.startsWith("StdVideo") || type.equals("SECURITY_ATTRIBUTES") ? Form.FOREIGN : Form.ADDRESS;
        }
        if (member.is(Scalar.Kind.VOID) || member.name().equals("pCode")) {
            return member.length() == null ? Form.ADDRESS : Form.DATA;
        }
        return member.is(Scalar.Kind.CHAR) ? Form.TEXT : Form.POINTER;
    }

    public Struct owner() {
        return owner;
    }

    public Member member() {
        return member;
    }

    public String name() {
        return member.name();
    }

    public Form form() {
        return form;
    }

    /** The type of the value, or of each element. An untyped pointer in an array is a 64-bit number. */
    public Type element() {
        return element;
    }

    /** The names of the values, for an enum or a flags type. */
    public @Nullable EnumType values() {
        return values.get().orElse(null);
    }

    /** The parameter that gives the distance between elements, if they are not packed. */
    public @Nullable Member stride() {
        return stride;
    }

    /** For a {@link Form#UNION}: its member that is in use in the struct at an address, if any is. */
    public @Nullable Slot selected(long struct) {
        int selector = (int) requireNonNull(member.selector()).read(struct);
        return of((Struct) element).stream()
                .filter(slot -> slot.member.selection().contains(selector))
                .findFirst()
                .orElse(null);
    }

    /** Reads a {@link Form#VALUE}, which may be a bit field. */
    public long read(long struct) {
        return bitWidth == 0 ? member.read(struct) : member.read(struct) >>> bitShift & ((1L << bitWidth) - 1);
    }

    /** Writes a {@link Form#VALUE} into a struct that was zeroed. */
    public void write(long struct, long value) {
        member.write(
                struct, bitWidth == 0 ? value : member.read(struct) | (value & ((1L << bitWidth) - 1)) << bitShift);
    }

    @Override
    public String toString() {
        return name();
    }
}
