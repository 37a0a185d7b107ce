package dev.vkguard.core.object;

import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.DeviceMembers;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Extensions;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Table;
import dev.vkguard.core.view.DeviceCreateInfo;
import dev.vkguard.core.view.PhysicalDeviceFeatures;
import dev.vkguard.core.view.PhysicalDeviceFeatures2;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The version, extensions and features that a device was created with. */
public final class Capabilities {
    private static final int PATCH_BITS = 12;

    /** The extensions that have no feature struct, and whose features are on when they are enabled. */
    private static final Map<String, List<Feature>> IMPLIED = Map.of(
            "VK_KHR_shader_draw_parameters", List.of(Feature.SHADER_DRAW_PARAMETERS),
            "VK_KHR_draw_indirect_count", List.of(Feature.DRAW_INDIRECT_COUNT),
            "VK_KHR_sampler_mirror_clamp_to_edge", List.of(Feature.SAMPLER_MIRROR_CLAMP_TO_EDGE),
            "VK_KHR_push_descriptor", List.of(Feature.PUSH_DESCRIPTOR),
            "VK_EXT_descriptor_indexing", List.of(Feature.DESCRIPTOR_INDEXING),
            "VK_EXT_sampler_filter_minmax", List.of(Feature.SAMPLER_FILTER_MINMAX),
            "VK_EXT_shader_viewport_index_layer",
                    List.of(Feature.SHADER_OUTPUT_VIEWPORT_INDEX, Feature.SHADER_OUTPUT_LAYER));

    private final Set<String> enabled = new HashSet<>();
    private final Set<Feature> features = EnumSet.noneOf(Feature.class);
    private final PhysicalDevice physical;
    private final boolean unknownExtension;
    private final boolean maintenance1;

    Capabilities(PhysicalDevice physical, DeviceCreateInfo info) {
        this.physical = physical;
        for (int i = 0; i < info.ppEnabledExtensionNamesCount(); i++) {
            String extension = info.ppEnabledExtensionNames(i);
            enabled.add(extension);
            features.addAll(IMPLIED.getOrDefault(extension, List.of()));
        }
        if (physical.root() instanceof Instance instance) {
            enabled.addAll(instance.extensions());
        }
        Table extensions = Table.named("extensions");
        unknownExtension = !extensions.names().containsAll(enabled);
        // A capture may not hold the device's version. Then every version counts, which can only excuse a call.
        int version = physical.apiVersion() == 0 ? Integer.MAX_VALUE : physical.apiVersion();
        for (int minor = 0; minor <= newestMinor() && Registry.apiVersion(1, minor) <= version; minor++) {
            enabled.add("VK_VERSION_1_" + minor);
        }
        extensions.names().stream()
                .filter(name -> Extensions.isInCore(name, version))
                .forEach(enabled::add);
        maintenance1 = enabled.contains("VK_KHR_maintenance1");

        enable(info.pEnabledFeatures());
        PhysicalDeviceFeatures2 core = info.next(PhysicalDeviceFeatures2.TYPE);
        enable(core == null ? null : core.features());
        new View(info.type(), info.address()).chain().forEach(this::enable);
    }

    private void enable(@Nullable PhysicalDeviceFeatures core) {
        if (core != null) {
            enable(new View(core.type(), core.address()));
        }
    }

    private void enable(View struct) {
        for (DeviceMembers.Held<Feature> feature : DeviceMembers.features(struct.type())) {
            if (feature.member().read(struct.address()) != 0) {
                features.add(feature.constant());
            }
        }
    }

    private static int newestMinor() {
        return Integer.parseInt(Registry.version().split("\\.", -1)[1]);
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    /** Whether an extension is enabled or part of the device's version, or a {@code VK_VERSION_1_x} is supported. */
    public boolean has(String provider) {
        return enabled.contains(provider);
    }

    /** The same for {@code VK_KHR_maintenance1}, which many rules ask about. */
    public boolean hasMaintenance1() {
        return maintenance1;
    }

    public boolean hasAny(List<String> providers) {
        for (int i = 0; i < providers.size(); i++) {
            if (enabled.contains(providers.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** The bits of a mask that do not exist, or that nothing on this device provides. */
    public long unavailable(EnumType bits, long mask) {
        long missing = 0;
        for (long rest = mask; rest != 0; rest &= rest - 1) {
            EnumType.Value bit = bits.find(Long.lowestOneBit(rest));
            if (bit == null || !(bit.providers().isEmpty() || hasAny(bit.providers()))) {
                missing |= Long.lowestOneBit(rest);
            }
        }
        return missing;
    }

    /** Whether the device may have values, structs and commands that the registry does not. */
    public boolean exceedsRegistry() {
        return unknownExtension
                || physical.apiVersion() >>> PATCH_BITS > Registry.apiVersion(1, newestMinor()) >>> PATCH_BITS;
    }
}
