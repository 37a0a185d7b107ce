package dev.vkguard.core.object;

import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Registry;
import java.util.Set;

/** A {@code VkInstance}. */
public final class Instance extends VulkanObject {
    private final Set<String> extensions;
    private final int apiVersion;

    public Instance(Identity identity, View info) {
        super(identity);
        extensions = Set.copyOf(info.strings("ppEnabledExtensionNames"));
        View application = info.struct("pApplicationInfo");
        apiVersion = Math.max(Registry.apiVersion(1, 0), application.isNull() ? 0 : application.getInt("apiVersion"));
    }

    public Set<String> extensions() {
        return extensions;
    }

    /** The highest version that the program said it uses. */
    public int apiVersion() {
        return apiVersion;
    }
}
