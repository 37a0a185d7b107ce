package dev.vkguard.layer;

import com.google.common.primitives.Longs;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Instance;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Table;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Asks a physical device for the facts that rules read. Every query is itself valid on that device. */
final class PhysicalDeviceQueries {
    private static final String PROPERTIES_2 = "VK_KHR_get_physical_device_properties2";
    private static final List<String> FORMAT_STRUCTS = List.of(
            "VkFormatProperties3",
            "VkTensorFormatPropertiesARM",
            "VkDrmFormatModifierPropertiesListEXT",
            "VkDrmFormatModifierPropertiesList2EXT");

    /** What is kept of a physical device from one question to the next. */
    static final class Memo {
        /** Those that it lists. One that is only part of its version is out of reach of an older instance. */
        final Set<String> extensions = ConcurrentHashMap.newKeySet();

        /** Those that it has been asked about. */
        final Set<Integer> formats = ConcurrentHashMap.newKeySet();
    }

    private final DriverQueries queries;
    private final Memo memo;
    private final PhysicalDevice physical;
    private final Instance instance;

    PhysicalDeviceQueries(DriverQueries queries, PhysicalDevice physical, Memo memo) {
        this.queries = queries;
        this.memo = memo;
        this.physical = physical;
        instance = (Instance) physical.root();
    }

    void askProperties() {
        queries.fill("vkGetPhysicalDeviceProperties", "VkPhysicalDeviceProperties");
        for (View extension : queries.enumerate("vkEnumerateDeviceExtensionProperties", "VkExtensionProperties", 0)) {
            memo.extensions.add(extension.string("extensionName"));
        }
        queries.enumerate("vkGetPhysicalDeviceQueueFamilyProperties", "VkQueueFamilyProperties");
        queries.fill("vkGetPhysicalDeviceMemoryProperties", "VkPhysicalDeviceMemoryProperties");
        queries.fill("vkGetPhysicalDeviceFeatures", "VkPhysicalDeviceFeatures");
        askWholeChain("vkGetPhysicalDeviceProperties2", "VkPhysicalDeviceProperties2");
        askWholeChain("vkGetPhysicalDeviceFeatures2", "VkPhysicalDeviceFeatures2");
    }

    /** Asks for every struct that the device offers in a chain, and that holds a feature or a limit. */
    private void askWholeChain(String query, String headName) {
        String command = extensible(query);
        if (command == null) {
            return;
        }
        View head = queries.arena().struct(headName);
        for (String name : head.type().extensions()) {
            // The structs that are not supported are never parsed, which saves start-up time.
            if ((Table.named("features").has(name) || Table.named("limits").has(name))
                    && isAvailable(Table.named("structs").attributes(name).list("from"))) {
                head.link(queries.arena().struct(name));
            }
        }
        askWithArrays(command, head);
    }

    void askFormat(int format) {
        EnumType.Value known = EnumType.named("VkFormat").find(Integer.toUnsignedLong(format));
        if (format == 0 || known == null || !isAvailable(known.providers())) {
            return;
        }
        String command = extensible("vkGetPhysicalDeviceFormatProperties2");
        if (command == null) {
            queries.fill("vkGetPhysicalDeviceFormatProperties", "VkFormatProperties", format);
            return;
        }
        View properties = queries.arena().struct("VkFormatProperties2");
        boolean wide = isAvailable(Registry.struct("VkFormatProperties3").providers());
        for (String name : FORMAT_STRUCTS) {
            if (isAvailable(Registry.struct(name).providers()) && (wide || !name.endsWith("2EXT"))) {
                properties.link(queries.arena().struct(name));
            }
        }
        askWithArrays(command, properties, format);
    }

    /** Asks twice: first for the lengths of the arrays in the chain, and then for everything. */
    private void askWithArrays(String command, View head, long... leading) {
        long[] arguments = Longs.concat(leading, new long[] {head.address()});
        queries.count(command, arguments);
        for (View struct : head.chain()) {
            for (Member array : struct.type().members()) {
                long count = array.pointers() == 1 && array.length() != null ? array.count(struct.address()) : 0;
                if (count > 0) {
                    struct.set(array.name(), queries.arena().allocate(count * array.elementSize()));
                }
            }
        }
        queries.ask(command, arguments);
    }

    /** The spelling under which the instance may call a query of Vulkan 1.1, or null. */
    private @Nullable String extensible(String command) {
        if (version() >= Registry.apiVersion(1, 1)) {
            return command;
        }
        return instance.extensions().contains(PROPERTIES_2) ? command + "KHR" : null;
    }

    private int version() {
        return Math.min(instance.apiVersion(), physical.apiVersion());
    }

    private boolean isAvailable(List<String> providers) {
        for (String provider : providers) {
            int version = Registry.versionOf(provider);
            if (version == 0
                    ? memo.extensions.contains(provider)
                            || instance.extensions().contains(provider)
                    : version <= version()) {
                return true;
            }
        }
        return providers.isEmpty();
    }
}
