package dev.vkguard.rules.testing.differential;

import com.google.common.base.Preconditions;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Type;
import dev.vkguard.core.testing.Shorthand;
import dev.vkguard.core.testing.Tree;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;

/** Changes single values of a call, each to another of its type. Pointers and counts stay, so that the call can be read. */
final class Mutator {
    /** A value of no enum. */
    private static final long UNKNOWN_ENUM = 0x7FFF_0000;

    /** A scalar in the arguments. One that they leave out is zero. */
    private record Site(String path, Scalar type, Object value) {}

    private final Random random;
    private final Handles handles;

    Mutator(Random random, Handles handles) {
        this.random = random;
        this.handles = handles;
    }

    /** A copy with one value changed.  */
    TestCall mutate(TestCall call) {
        Struct parameters = Registry.command(call.command()).parameters();
        List<Site> sites = new ArrayList<>();
        addMembers(parameters, call.arguments(), "", sites);
        // The loader dispatches on the first parameter before any layer sees it.
        sites.removeIf(site -> site.path().equals(parameters.members().get(0).name()));
        Preconditions.checkArgument(!sites.isEmpty(), "%s has no value to change", call);
        Site site = pick(sites);
        return new TestCall(call.command(), new Tree().merge(call.arguments()).with(site.path(), changed(site)));
    }

    private static void addMembers(Struct struct, Tree values, String prefix, List<Site> sites) {
        for (Member member : struct.members()) {
            Object value = values.get(member.name());
            String path = prefix + member.name();
            if (isFixed(struct, member) || (value == null && (member.pointers() > 0 || struct.isUnion()))) {
                continue;
            }
            if (member.name().equals("pNext") && value instanceof Tree next) {
                addMembers(Registry.struct((String) next.get("sType")), next, path + ".", sites);
            } else if (value instanceof List<?> elements) {
                for (int i = 0; i < elements.size(); i++) {
                    add(member.type(), elements.get(i), path + "[" + i + "]", sites);
                }
            } else if (value instanceof Tree || (member.pointers() == 0 && member.fixedLength() == 0)) {
                add(member.type(), value, path, sites);
            }
        }
    }

    private static boolean isFixed(Struct struct, Member member) {
        return member.name().equals("sType")
                || member.bitWidth() > 0
                || struct.members().stream()
                        .anyMatch(other ->
                                member == other.selector() || member == other.stride() || isCountOf(member, other));
    }

    private static boolean isCountOf(Member member, Member array) {
        return array.length() != null && array.length().source() == member && member.pointers() == 0;
    }

    private static void add(Type type, Object value, String path, List<Site> sites) {
        if (type instanceof Struct struct) {
            addMembers(struct, value == null ? new Tree() : (Tree) value, path + ".", sites);
        } else if (type instanceof Scalar scalar
                && !EnumSet.of(Scalar.Kind.VOID, Scalar.Kind.CHAR, Scalar.Kind.ADDRESS, Scalar.Kind.OPAQUE)
                        .contains(scalar.kind())) {
            sites.add(new Site(path, scalar, value == null ? 0 : value));
        }
    }

    private Object changed(Site site) {
        Scalar type = site.type();
        long old = Shorthand.bits(type.name(), site.value());
        return switch (type.kind()) {
            case FLOAT ->
                nearFloat(type.size() == Float.BYTES ? Float.intBitsToFloat((int) old) : Double.longBitsToDouble(old));
            case HANDLE -> rarely() || handles.of(type).isEmpty() ? 0L : pick(handles.of(type));
            case ENUM -> rarely() ? UNKNOWN_ENUM : named(type, constant(type));
            case BIT -> named(type, rarely() ? old ^ constant(type) : constant(type));
            case FLAGS -> named(type, rarely() ? 0 : random.nextBoolean() ? old ^ constant(type) : constant(type));
            default -> type.name().equals("VkBool32") ? (old == 0 ? 1L : 0L) : nearInteger(old);
        };
    }

    private long nearInteger(long old) {
        return rarely() ? pick(List.of(0L, -1L, 2 * old, 1L << 16, 1L << 31)) : old + pick(List.of(-4, -1, 1, 1, 2, 4));
    }

    private double nearFloat(double old) {
        return pick(List.of(0.0, 0.5, 1.0, -1.0, old - 1, old + 1, 2 * old, 1e6));
    }

    /** Mostly one that is as old as its type, since the others are nearly all from extensions that are off. */
    private long constant(Scalar type) {
        List<EnumType.Value> all =
                type.values() == null ? List.of() : List.copyOf(type.values().values());
        List<EnumType.Value> core =
                all.stream().filter(value -> value.providers().isEmpty()).toList();
        return all.isEmpty()
                ? 1
                : pick(core.isEmpty() || random.nextInt(4) == 0 ? all : core).value();
    }

    /** By name, so that a failure can be read and a difference can name the value. */
    static Object named(Scalar type, long value) {
        EnumType names = type.values();
        return names == null
                ? value
                : type.kind() == Scalar.Kind.ENUM
                        ? names.nameOf(value)
                        : names.namesOf(value).replace(" ", "");
    }

    private boolean rarely() {
        return random.nextInt(6) == 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
