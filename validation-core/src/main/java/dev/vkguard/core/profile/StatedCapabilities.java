package dev.vkguard.core.profile;

import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.DeviceMembers;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Table;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Reads a profile's structs as {@link Limit}s and {@link Feature}s. */
public final class StatedCapabilities {
    private StatedCapabilities() {}

    /** The limits that a profile states. */
    public static Map<Limit, LimitValue> limits(Profile profile) {
        Map<Limit, LimitValue> limits = new EnumMap<>(Limit.class);
        try (Arena arena = new Arena()) {
            View core = arena.struct("VkPhysicalDeviceProperties");
            read(profile, core, limits);
            for (String inner : List.of("limits", "sparseProperties")) {
                if (profile.value(core.type(), inner) instanceof Map<?, ?> stated) {
                    copy(profile, core.struct(inner), member -> stated.containsKey(member.name()), limits);
                }
            }
            for (String name : Registry.struct("VkPhysicalDeviceProperties2").extensions()) {
                read(profile, arena.struct(name), limits);
            }
        }
        return limits;
    }

    private static void read(Profile profile, View struct, Map<Limit, LimitValue> limits) {
        profile.fill(struct);
        copy(
                profile,
                struct,
                member -> {
                    Object value = profile.value(struct.type(), member.name());
                    return value != null && !StatedStructs.isUnnamedConstant(member, value);
                },
                limits);
    }

    private static void copy(Profile profile, View struct, Predicate<Member> stated, Map<Limit, LimitValue> limits) {
        for (DeviceMembers.Held<Limit> limit : DeviceMembers.limits(struct.type())) {
            Member member = limit.member();
            if (stated.test(member)) {
                limits.put(
                        limit.constant(),
                        member.pointers() == 0
                                ? LimitValue.read(member, struct.address())
                                : new LimitValue((Scalar) member.type(), profile.list(struct.type(), member.name())));
            }
        }
    }

    /** The features that a profile states to be on. */
    public static Set<Feature> features(Profile profile) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        for (String name : Table.named("features").names()) {
            Struct struct = Registry.struct(name);
            for (DeviceMembers.Held<Feature> feature : DeviceMembers.features(struct)) {
                if (profile.hasFeature(struct, feature.member().name())) {
                    features.add(feature.constant());
                }
            }
        }
        return features;
    }
}
