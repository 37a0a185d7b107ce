package dev.vkguard.core.object;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What has been learnt of a {@code VkPhysicalDevice} from queries. The live layer makes every query that rules need.
 * A capture holds only those that the program made.
 */
public final class PhysicalDevice extends VulkanObject {
    private final Map<Property, Long> properties = new ConcurrentHashMap<>();
    private final Map<Integer, QueueFamily> queueFamilies = new ConcurrentHashMap<>();
    private final Map<Integer, FormatSupport> formats = new ConcurrentHashMap<>();
    private final Map<String, long[]> hostCopyLayouts = new ConcurrentHashMap<>();
    private final Set<String> extensions = ConcurrentHashMap.newKeySet();
    private volatile int apiVersion;
    private final Map<ImageLimits.Kind, ImageLimits> imageLimits = new ConcurrentHashMap<>();
    private volatile List<MemoryType> memoryTypes = List.of();
    private volatile int queueFamilyCount;
    private volatile boolean extensionsKnown;

    public PhysicalDevice(Identity identity) {
        super(identity);
    }

    /** The version that the device supports, or 0 if it is unknown. */
    public int apiVersion() {
        return apiVersion;
    }

    public void setApiVersion(int version) {
        apiVersion = version;
    }

    /** A property's value, or null if it is unknown. */
    public @Nullable Long property(Property property) {
        return properties.get(property);
    }

    public void setProperty(Property property, long value) {
        properties.put(property, value);
    }

    public @Nullable QueueFamily queueFamily(int index) {
        return queueFamilies.get(index);
    }

    public void setQueueFamily(QueueFamily family) {
        queueFamilies.put(family.index(), family);
    }

    /** What is known of a format. The object is kept up to date as more is learnt. */
    public FormatSupport format(int format) {
        return formats.computeIfAbsent(format, unused -> new FormatSupport());
    }

    /** The layouts in {@code pCopySrcLayouts} or {@code pCopyDstLayouts}, or null if they are unknown. */
    public long @Nullable [] hostCopyLayouts(String member) {
        return hostCopyLayouts.get(member);
    }

    /** A query returns only as many layouts as the program has room for, so the longest answer counts. */
    public void setHostCopyLayouts(String member, long[] layouts) {
        hostCopyLayouts.merge(member, layouts, (known, added) -> added.length < known.length ? known : added);
    }

    /** The memory types, of which there are none while they are unknown. */
    public List<MemoryType> memoryTypes() {
        return memoryTypes;
    }

    /** A memory type, or null if it is unknown or does not exist. */
    public @Nullable MemoryType memoryType(int index) {
        List<MemoryType> types = memoryTypes;
        return index >= 0 && index < types.size() ? types.get(index) : null;
    }

    public void setMemoryTypes(List<MemoryType> types) {
        memoryTypes = types;
    }

    /** The number of queue families, or 0 if it is unknown. */
    public int queueFamilyCount() {
        return queueFamilyCount;
    }

    public void setQueueFamilyCount(int count) {
        queueFamilyCount = count;
    }

    public @Nullable ImageLimits imageLimits(ImageLimits.Kind kind) {
        return imageLimits.get(kind);
    }

    public void setImageLimits(ImageLimits.Kind kind, ImageLimits limits) {
        imageLimits.put(kind, limits);
    }

    public void setExtensions(Collection<String> names) {
        extensions.addAll(names);
        extensionsKnown = true;
    }

    /** Whether the device is known to have an extension, by itself or as part of its version. */
    public boolean supports(String extension) {
        return extensions.contains(extension) || Capabilities.isInCore(extension, apiVersion);
    }

    /** Whether the device is known not to have an extension. */
    public boolean lacks(String extension) {
        return extensionsKnown && apiVersion != 0 && !supports(extension);
    }
}
