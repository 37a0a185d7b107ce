package dev.vkguard.core.profile;

import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.Marshaller;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.DeviceMembers;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.report.FileErrors;
import dev.vkguard.core.text.JsonValues;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a Vulkan Profiles file says of a device. It does not change once it is read. */
public final class Profile {
    /** A part of a capability block. */
    public enum Section {
        EXTENSIONS("extensions"),
        FEATURES("features"),
        PROPERTIES("properties"),
        FORMATS("formats"),
        QUEUE_FAMILIES("queueFamiliesProperties");

        private final String key;

        Section(String key) {
            this.key = key;
        }
    }

    /**
     * A format's {@code VkFormatFeatureFlags2}.
     *
     * @param wide whether the bits above the low 31 are stated too
     */
    public record FormatFeatures(long linear, long optimal, long buffer, boolean wide) {
        public static final FormatFeatures NONE = new FormatFeatures(0, 0, 0, true);

        private FormatFeatures plus(FormatFeatures other) {
            return new FormatFeatures(
                    linear | other.linear, optimal | other.optimal, buffer | other.buffer, wide || other.wide);
        }
    }

    private static final String FAMILY = "VkQueueFamilyProperties";
    private static final String PROPERTIES = "VkPhysicalDeviceProperties";

    private final Set<Section> stated = EnumSet.noneOf(Section.class);
    private final Map<String, Integer> extensions = new TreeMap<>();
    private final StatedStructs structs = new StatedStructs();
    private final Map<Integer, FormatFeatures> formats = new TreeMap<>();
    private final List<Map<String, Object>> queueFamilies = new ArrayList<>();
    private final int apiVersion;

    private Profile(List<? extends Map<String, ?>> blocks, int profileVersion) {
        for (Map<String, ?> block : blocks) {
            section(block, Section.EXTENSIONS).forEach(this::addExtension);
            structs.add(section(block, Section.FEATURES));
            structs.add(section(block, Section.PROPERTIES));
            section(block, Section.FORMATS).forEach(this::addFormat);
            addQueueFamilies(JsonValues.array(block.get(Section.QUEUE_FAMILIES.key), Section.QUEUE_FAMILIES.key));
        }
        Object version = structs.value(Registry.struct(PROPERTIES), "apiVersion");
        apiVersion = version == null ? profileVersion : (int) bits("uint32_t", version);
    }

    /**
     * Reads a file.
     *
     * @throws IllegalArgumentException with the file's name and the cause, if it cannot be read or is no profile
     */
    public static Profile read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot read the profile " + file + ": " + FileErrors.cause(e), e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("cannot use the profile " + file + ": " + e.getMessage(), e);
        }
    }

    public static Profile read(InputStream in) throws IOException {
        ProfileDocument document = new ProfileDocument(ProfileJson.read(in));
        Profile profile = new Profile(document.blocks(), document.apiVersion());
        if (document.isSupplement()) {
            profile.stated.removeAll(Set.of(Section.EXTENSIONS, Section.FEATURES, Section.FORMATS));
        }
        return profile;
    }

    /** A profile of one capability block, given as maps and lists. */
    public static Profile of(Map<String, ?> block) {
        return new Profile(List.of(block), 0);
    }

    private Map<String, Object> section(Map<String, ?> block, Section section) {
        if (block.containsKey(section.key)) {
            stated.add(section);
        }
        return JsonValues.object(block.get(section.key), "\"" + section.key + "\"");
    }

    private void addExtension(String name, Object version) {
        if (!(version instanceof Number number)) {
            throw new IllegalArgumentException("the version of " + name + " is \"" + version + "\", not a number");
        }
        extensions.merge(name, number.intValue(), Math::max);
    }

    private void addFormat(String name, Object descriptions) {
        Long format = EnumType.named("VkFormat").valueOf(name);
        if (format == null) {
            return; // It is newer than the registry, so no call that vkguard understands can name it.
        }
        JsonValues.object(descriptions, name).forEach((struct, members) -> {
            if (struct.startsWith("VkFormatProperties")) {
                Map<String, Object> flags = unwrap(members, "formatProperties", name);
                boolean wide = struct.startsWith("VkFormatProperties3");
                try {
                    formats.merge(
                            format.intValue(),
                            new FormatFeatures(
                                    features(flags, "linearTilingFeatures"),
                                    features(flags, "optimalTilingFeatures"),
                                    features(flags, "bufferFeatures"),
                                    wide),
                            FormatFeatures::plus);
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
                }
            }
        });
    }

    private static long features(Map<String, Object> flags, String member) {
        // Files use the names of either flags type in either struct. The two agree on the bits that they share.
        Object names = flags.getOrDefault(member, 0);
        return bits("VkFormatFeatureFlags", names) | bits("VkFormatFeatureFlags2", names);
    }

    private void addQueueFamilies(List<?> families) {
        // Equal families in one block are distinct. One that an earlier block stated is only a repeat.
        List<Map<String, Object>> earlier = new ArrayList<>(queueFamilies);
        for (Object family : families) {
            JsonValues.object(family, "a queue family").forEach((struct, members) -> {
                if (struct.startsWith(FAMILY)) {
                    Map<String, Object> properties = unwrap(members, "queueFamilyProperties", struct);
                    if (!earlier.remove(properties)) {
                        addQueueFamily(properties);
                    }
                }
            });
        }
    }

    private void addQueueFamily(Map<String, Object> properties) {
        stated.add(Section.QUEUE_FAMILIES);
        queueFamilies.add(properties);
        try (Arena arena = new Arena()) {
            fillQueueFamily(queueFamilies.size() - 1, arena.struct(FAMILY));
        }
    }

    /** The members of a struct, or of the one that its extensible version wraps. */
    private static Map<String, Object> unwrap(Object struct, String inner, String what) {
        Map<String, Object> members = JsonValues.object(struct, what);
        return members.containsKey(inner) ? JsonValues.object(members.get(inner), what) : members;
    }

    private static long bits(String type, Object value) {
        try (Arena arena = new Arena()) {
            return new Marshaller(arena, false).scalar(Registry.scalar(type), value);
        }
    }

    /** Whether the file has all of a section, so that the device lacks what it does not list. A file can leave a section out, or build on a profile in another file. */
    public boolean states(Section section) {
        return stated.contains(section);
    }

    /** The device's packed version, or 0 if it is not stated. */
    public int apiVersion() {
        return apiVersion;
    }

    /** The extensions with their versions, by name. */
    public Map<String, Integer> extensions() {
        return Collections.unmodifiableMap(extensions);
    }

    /** The listed formats, by their {@code VkFormat}. */
    public Map<Integer, FormatFeatures> formats() {
        return Collections.unmodifiableMap(formats);
    }

    /**
     * A member of a features or properties struct as the JSON has it, or null if it is not stated. A promoted struct
     * and the struct of its whole version answer for each other.
     */
    public @Nullable Object value(Struct struct, String member) {
        return structs.value(struct, member);
    }

    /** Whether a member of a features struct is stated to be on. */
    public boolean hasFeature(Struct struct, String member) {
        Object value = value(struct, member);
        return value instanceof Number number
                ? number.intValue() != 0
                : Boolean.TRUE.equals(value) || "VK_TRUE".equals(value);
    }

    /** The members of a struct that name features. */
    public static List<String> featuresIn(Struct struct) {
        return DeviceMembers.features(struct).stream()
                .map(feature -> feature.member().name())
                .toList();
    }

    /** The elements of an array that a member points at, such as {@code pCopySrcLayouts}; none if it is not stated. */
    public long[] list(Struct struct, String member) {
        String type = struct.member(member).type().name();
        return value(struct, member) instanceof List<?> elements
                ? elements.stream().mapToLong(element -> bits(type, element)).toArray()
                : new long[0];
    }

    /** Writes the stated members of a features or properties struct, and leaves the others and all pointers alone. */
    public void fill(View struct) {
        structs.fill(struct);
        if (apiVersion != 0 && struct.type().name().equals(PROPERTIES)) {
            struct.set("apiVersion", apiVersion);
        }
    }

    public int queueFamilyCount() {
        return queueFamilies.size();
    }

    public boolean statesQueueCount(int index) {
        return queueFamilies.get(index).containsKey("queueCount");
    }

    /** Writes a {@code VkQueueFamilyProperties}. Unless it is stated otherwise, there is one queue that can copy any texel. */
    public void fillQueueFamily(int index, View properties) {
        properties.set("queueFlags", 0).set("queueCount", 1).set("timestampValidBits", 0);
        properties
                .struct("minImageTransferGranularity")
                .set("width", 1)
                .set("height", 1)
                .set("depth", 1);
        try (Arena arena = new Arena()) {
            new Marshaller(arena, false).write(properties, queueFamilies.get(index));
        }
    }
}
