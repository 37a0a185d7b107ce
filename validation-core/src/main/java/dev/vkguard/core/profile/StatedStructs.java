package dev.vkguard.core.profile;

import com.google.common.collect.ImmutableBiMap;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.Marshaller;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Length;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Table;
import dev.vkguard.core.text.JsonValues;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The members of feature or property structs that a profile states, whichever name it gives the struct. */
final class StatedStructs {
    private static final Pattern VENDOR = Pattern.compile("(KHR|EXT|NV|AMD|ARM|VALVE|QCOM)$");
    private static final Pattern WHOLE_VERSION = Pattern.compile("VkPhysicalDeviceVulkan1\\d.*");

    /** The only members that were renamed when they joined the struct of a whole version. */
    private static final ImmutableBiMap<String, String> SUBGROUP_NAMES = ImmutableBiMap.of(
            "supportedStages", "subgroupSupportedStages",
            "supportedOperations", "subgroupSupportedOperations",
            "quadOperationsInAllStages", "subgroupQuadOperationsInAllStages");

    private final Map<Struct, Map<String, Object>> structs = new LinkedHashMap<>();

    /** The members of structs that the registry lacks. Most are old names of promoted structs. */
    private final Map<String, Object> unplaced = new HashMap<>();

    /** Takes in the {@code features} or {@code properties} of a capability block. */
    void add(Map<String, Object> section) {
        section.forEach((name, members) -> add(name, JsonValues.object(members, name)));
    }

    private void add(String name, Map<String, Object> members) {
        Struct type = resolve(name);
        if (type == null) {
            members.forEach((member, value) -> {
                if (value instanceof Boolean) {
                    unplaced.put(member, value);
                }
            });
        } else if (type.name().matches("VkPhysicalDevice(Features|Properties)2")) {
            Member inner = type.members().get(type.members().size() - 1);
            add(inner.type().name(), JsonValues.object(members.get(inner.name()), name));
        } else {
            Map<String, Object> known = structs.computeIfAbsent(type, unused -> new HashMap<>());
            members.forEach((member, value) -> known.merge(member, value, JsonValues::overlay));
            check(type, name);
        }
    }

    /** Writes the struct once, so that a wrong value shows when the file is read. */
    private void check(Struct type, String name) {
        try (Arena arena = new Arena()) {
            fill(arena.struct(type.name()));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
        }
    }

    /** The struct that a name or one of its aliases stands for. Aliases differ in their vendor suffix. */
    static @Nullable Struct resolve(String name) {
        String stem = VENDOR.matcher(name).replaceFirst("");
        return Stream.of(name, stem, stem + "KHR", stem + "EXT")
                .filter(Table.named("structs")::has)
                .findFirst()
                .map(Registry::struct)
                .orElse(null);
    }

    @Nullable
    Object value(Struct type, String member) {
        Object own = structs.getOrDefault(type, Map.of()).get(member);
        if (own != null) {
            return own;
        }
        if (isCore(type)) {
            String otherName =
                    SUBGROUP_NAMES.getOrDefault(member, SUBGROUP_NAMES.inverse().getOrDefault(member, member));
            for (Map.Entry<Struct, Map<String, Object>> other : structs.entrySet()) {
                Object value = other.getValue().get(otherName);
                if (value != null && isCore(other.getKey()) && isWholeVersion(type) != isWholeVersion(other.getKey())) {
                    return value;
                }
            }
        }
        return unplaced.get(member);
    }

    private static boolean isCore(Struct type) {
        return type.hasSType() && type.providers().stream().anyMatch(provider -> Registry.versionOf(provider) != 0);
    }

    private static boolean isWholeVersion(Struct type) {
        return WHOLE_VERSION.matcher(type.name()).matches();
    }

    /** Writes the stated members, but for pointers and the lengths of their arrays, which are the caller's. */
    void fill(View struct) {
        Map<String, Object> values = new HashMap<>();
        for (Member member : struct.type().members()) {
            Object value = value(struct.type(), member.name());
            if (value != null
                    && !isUnnamedConstant(member, value)
                    && member.pointers() == 0
                    && !member.name().equals("sType")) {
                values.put(member.name(), value);
            }
        }
        for (Member member : struct.type().members()) {
            Length length = member.length();
            if (member.pointers() > 0 && length != null) {
                values.remove(String.valueOf(length.source()));
            }
        }
        try (Arena arena = new Arena()) {
            new Marshaller(arena, false).write(struct, values);
        }
    }

    /** For an enum value that is newer than itself, an exporter writes a stand-in such as {@code _KHR}. */
    static boolean isUnnamedConstant(Member member, Object value) {
        return member.is(Scalar.Kind.ENUM) && value instanceof String name && !name.startsWith("VK_");
    }
}
