package dev.vkguard.core.object;

import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.registry.Extensions;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Table;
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
    private final Map<Limit, LimitValue> limits = new ConcurrentHashMap<>();
    private final Map<Feature, Boolean> features = new ConcurrentHashMap<>();
    private final Map<Integer, QueueFamily> queueFamilies = new ConcurrentHashMap<>();
    private final Map<Integer, FormatSupport> formats = new ConcurrentHashMap<>();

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

    /** A limit's value, or null if it is unknown. */
    public @Nullable LimitValue limit(Limit limit) {
        return limits.get(limit);
    }

    /** A query returns only as much of a list as the program has room for, so the longest answer counts. */
    public void setLimit(Limit limit, LimitValue value) {
        if (value.count() > 0) {
            limits.merge(limit, value, (known, added) -> added.count() < known.count() ? known : added);
        }
    }

    /** Whether the device is known to have a feature. */
    public boolean supports(Feature feature) {
        return features.getOrDefault(feature, false);
    }

    /** Whether the device is known not to have a feature. */
    public boolean lacks(Feature feature) {
        return !features.getOrDefault(feature, true);
    }

    /** A driver leaves a struct that it does not know as it was, so a "no" does not undo a "yes". */
    public void setSupport(Feature feature, boolean supported) {
        features.merge(feature, supported, Boolean::logicalOr);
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
        return extensions.contains(extension) || Extensions.isInCore(extension, apiVersion);
    }

    /** Whether the device is known not to have an extension. */
    public boolean lacks(String extension) {
        return extensionsKnown && apiVersion != 0 && !supports(extension);
    }

    /** Whether the device's list of extensions is known and leaves one out, even if its version includes it. */
    public boolean omits(String extension) {
        return extensionsKnown && !extensions.contains(extension);
    }

    /** Whether the device lists an extension that the registry lacks. */
    public boolean hasUnknownExtension() {
        return !Table.named("extensions").names().containsAll(extensions);
    }

    /** The version that the program may use: the lower of the device's and the instance's. It is 0 if it is unknown. */
    public int usableVersion() {
        return root() instanceof Instance instance ? Math.min(instance.apiVersion(), apiVersion) : apiVersion;
    }

    /**
     * Whether a query may use what any of some versions and extensions provides. An extension that is only part of the
     * device's version is out of reach of an older instance.
     */
    public boolean offers(List<String> providers) {
        for (String provider : providers) {
            int version = Registry.versionOf(provider);
            if (version == 0 ? extensions.contains(provider) || instanceHas(provider) : version <= usableVersion()) {
                return true;
            }
        }
        return providers.isEmpty();
    }

    /** The spelling under which the instance may call a query of Vulkan 1.1, or null. */
    public @Nullable String spellingOf(String query) {
        if (usableVersion() >= Registry.apiVersion(1, 1)) {
            return query;
        }
        return instanceHas("VK_KHR_get_physical_device_properties2") ? query + "KHR" : null;
    }

    private boolean instanceHas(String extension) {
        return root() instanceof Instance instance && instance.extensions().contains(extension);
    }
}
