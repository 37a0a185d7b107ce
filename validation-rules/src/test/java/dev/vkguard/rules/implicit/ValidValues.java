package dev.vkguard.rules.implicit;

import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Vuids;
import dev.vkguard.rules.AllRules;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fills in arguments that pass every implicit rule. Each pointer leads to one element. A member that the registry says
 * may be ignored is given garbage, so that reading it shows.
 */
final class ValidValues {
    /** Is no enum value, no handle and no pointer. */
    private static final long GARBAGE = 0xBAD;

    private static final int SLACK = 64;

    private final Arena arena;
    private final Scene.Home home;

    ValidValues(Arena arena, Scene.Home home) {
        this.arena = arena;
        this.home = home;
    }

    Scene.Home home() {
        return home;
    }

    View struct(Struct type, boolean output) {
        View view = new View(type, arena.allocate(type.size()));
        fill(view, output);
        return view;
    }

    private void fill(View struct, boolean output) {
        Struct type = struct.type();
        if (type.hasSType()) {
            struct.set("sType", type.sType());
        }
        if (output || type.isUnion()) {
            return;
        }
        List<Member> members = type.members().stream()
                .filter(member -> member.bitWidth() == 0 && !member.name().matches("sType|pNext"))
                .toList();
        members.stream().filter(member -> member.pointers() == 0).forEach(member -> fill(struct, member));
        members.stream().filter(member -> member.pointers() > 0).forEach(member -> fill(struct, member));
        members.stream()
                .filter(member -> member.selector() != null)
                .forEach(union -> select(struct, union, cases(union).get(0)));
        makeRelevant(struct);
    }

    /** The members of a union that a selector can pick. */
    static List<Member> cases(Member union) {
        return ((Struct) union.type())
                .members().stream()
                        .filter(member -> !member.selection().isEmpty())
                        .toList();
    }

    /** Has a union's selector pick a member, fills that in, and returns the union. */
    @CanIgnoreReturnValue
    View select(View struct, Member union, Member chosen) {
        union.selector().write(struct.address(), chosen.selection().get(0));
        View inner = struct.struct(union.name());
        fill(inner, chosen);
        return inner;
    }

    /** Whether the spec generates no statement that has a member be read. */
    static boolean isIgnored(Struct owner, Member member) {
        return member.mayBeIgnored()
                && member.selector() == null
                && (member.pointers() == 0
                        || !AllRules.BOOK.implicit().pointers().mayBeFollowed(owner, member))
                && Vuids.of(owner.name()).stream()
                        .noneMatch(vuid -> vuid.matches(".*-" + member + "-(parameter|parent)"));
    }

    private void fill(View struct, Member member) {
        boolean scalar = member.type() instanceof Scalar && member.fixedLength() == 0;
        if ((member.pointers() > 0 || (scalar && !isInteger(member))) && isIgnored(struct.type(), member)) {
            member.write(struct.address(), GARBAGE);
        } else if (member.pointers() > 0) {
            member.write(struct.address(), pointee(struct, member));
        } else {
            for (int i = 0; i < Math.max(1, member.fixedLength()); i++) {
                element(member, struct.address() + member.offset() + (long) i * member.elementSize());
            }
        }
    }

    private static boolean isInteger(Member member) {
        return member.is(Scalar.Kind.UNSIGNED) || member.is(Scalar.Kind.SIGNED);
    }

    private long pointee(View struct, Member member) {
        if (member.count(struct.address()) == 0 && member.length().source().pointers() == 0) {
            // The count is in bytes.
            member.length().source().write(struct.address(), Integer.BYTES);
        }
        if (member.stride() != null) {
            member.stride().write(struct.address(), member.elementSize());
        }
        long count = member.count(struct.address());
        long first = arena.allocate(count * member.elementSize() + SLACK);
        for (long i = 0; i < count; i++) {
            long address = first + i * member.elementSize();
            if (member.pointers() > 1) {
                long target = arena.allocate(member.type().size() + SLACK);
                Native.write(address, Long.BYTES, target);
                address = target;
            }
            element(member, address);
        }
        return first;
    }

    private void element(Member member, long address) {
        if (member.type() instanceof Struct struct) {
            fill(new View(struct, address), member.isOutput());
        } else if (member.type().size() > 0 && !member.is(Scalar.Kind.VOID)) {
            Native.write(address, member.type().size(), scalar(member, (Scalar) member.type()));
        }
    }

    private long scalar(Member member, Scalar type) {
        return switch (type.kind()) {
            case HANDLE -> member.isOutput() ? 0 : home.object(type.name()).handle();
            case ENUM, BIT -> oldestValue(type);
            case FLAGS -> member.isOptional() && member.pointers() == 0 ? 0 : oldestValue(type);
            case UNSIGNED -> type.name().equals("VkDeviceAddress") ? home.address() : 1;
            case ADDRESS -> home.address();
            default -> 0;
        };
    }

    private static long oldestValue(Scalar type) {
        return type.values() == null
                ? 0
                : type.values().values().stream()
                        .filter(value -> value.value() != 0 || type.kind() == Scalar.Kind.ENUM)
                        .min(Comparator.comparing(value -> !value.providers().isEmpty()))
                        .map(EnumType.Value::value)
                        .orElse(0L);
    }

    /** Sets the values under which the spec's prose has a struct's conditional members be read. */
    private void makeRelevant(View struct) {
        switch (struct.type().name()) {
            case "VkWriteDescriptorSet" -> struct.set("descriptorType", VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER);
            case "VkGraphicsPipelineCreateInfo" -> {
                struct.set("flags", 0).set("subpass", 0).set("stageCount", 3);
                struct.set("renderPass", home.object("VkRenderPass").handle());
                fill(struct, struct.type().member("pStages"));
                // The vertex stage and the two tessellation stages are the lowest three bits.
                IntStream.range(0, 3)
                        .forEach(i -> struct.struct("pStages").at(i).set("stage", 1L << i));
                struct.struct("pRasterizationState").set("rasterizerDiscardEnable", 0);
            }
            default -> {}
        }
    }
}
