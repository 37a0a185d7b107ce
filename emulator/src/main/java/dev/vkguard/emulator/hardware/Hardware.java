package dev.vkguard.emulator.hardware;

import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.profile.Profile;
import dev.vkguard.core.profile.Profile.Section;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Table;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The emulated GPU's version, extensions, features, limits, heaps and queues. What a profile leaves out is built in. */
public final class Hardware {
    private static final Struct HOST_COPY = Registry.struct("VkPhysicalDeviceHostImageCopyProperties");

    private final Profile profile;
    private final Heaps heaps;
    private final Map<String, Integer> extensions = new TreeMap<>();

    public Hardware(Optional<Path> file) {
        profile = file.map(Profile::read).orElseGet(() -> Profile.of(Map.of()));
        heaps = new Heaps(profile);
        if (!profile.states(Section.EXTENSIONS)) {
            extensions.putAll(Desktop.EXTENSIONS);
        }
        extensions.putAll(profile.extensions());
    }

    public Heaps heaps() {
        return heaps;
    }

    /** The extensions of a type, {@code instance} or {@code device}, that are part of a version of Vulkan. */
    public static Stream<String> promoted(String type) {
        Table table = Table.named("extensions");
        return table.names().stream()
                .filter(name -> table.attributes(name).get("type").equals(type)
                        && Registry.versionOf(table.attributes(name).get("promotedTo")) != 0);
    }

    public int apiVersion() {
        return (profile.apiVersion() == 0 ? Desktop.FACTS : profile).apiVersion();
    }

    public Map<String, Integer> extensions() {
        return Collections.unmodifiableMap(extensions);
    }

    /** Whether the device has a version such as {@code VK_VERSION_1_3}, or an extension. */
    public boolean provides(String provider) {
        int version = Registry.versionOf(provider);
        return version == 0 ? extensions().containsKey(provider) : version <= apiVersion();
    }

    public Profile.FormatFeatures format(int format) {
        Profile.FormatFeatures listed = profile.formats().getOrDefault(format, Profile.FormatFeatures.NONE);
        return profile.states(Section.FORMATS) ? listed : Desktop.FORMATS.getOrDefault(format, listed);
    }

    public boolean hasFeature(Struct struct, String member) {
        if (profile.value(struct, member) == null && !profile.states(Section.FEATURES)) {
            return Desktop.hasFeature(struct, member)
                    && struct.providers().stream().anyMatch(this::provides);
        }
        return profile.hasFeature(struct, member);
    }

    public void fillProperties(View struct) {
        Desktop.FACTS.fill(struct);
        profile.fill(struct);
    }

    /** The layouts in {@code pCopySrcLayouts} or {@code pCopyDstLayouts}. */
    public long[] hostCopyLayouts(String member) {
        long[] stated = profile.list(HOST_COPY, member);
        return stated.length > 0 ? stated : Desktop.FACTS.list(HOST_COPY, member);
    }

    /** A member of a properties struct. */
    public long property(String struct, String member) {
        try (Arena arena = new Arena()) {
            View properties = arena.struct(struct);
            fillProperties(properties);
            return properties.get(member);
        }
    }

    /** The {@code VkPhysicalDeviceLimits}, in an arena. */
    public View limits(Arena arena) {
        View properties = arena.struct("VkPhysicalDeviceProperties");
        fillProperties(properties);
        return properties.struct("limits");
    }

    public int queueFamilyCount() {
        return queueSource().queueFamilyCount();
    }

    public void fillQueueFamily(int index, View properties) {
        queueSource().fillQueueFamily(index, properties);
    }

    private Profile queueSource() {
        return profile.states(Section.QUEUE_FAMILIES) ? profile : Desktop.FACTS;
    }
}
