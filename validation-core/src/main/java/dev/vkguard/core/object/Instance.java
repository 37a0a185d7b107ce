package dev.vkguard.core.object;

import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.view.ApplicationInfo;
import dev.vkguard.core.view.InstanceCreateInfo;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A {@code VkInstance}. */
public final class Instance extends VulkanObject {
    private final Set<String> extensions;
    private final int apiVersion;

    public Instance(Identity identity, InstanceCreateInfo info) {
        super(identity);
        extensions = IntStream.range(0, info.ppEnabledExtensionNamesCount())
                .mapToObj(info::ppEnabledExtensionNames)
                .collect(Collectors.toUnmodifiableSet());
        ApplicationInfo application = info.pApplicationInfo();
        apiVersion = Math.max(Registry.apiVersion(1, 0), application == null ? 0 : (int) application.apiVersion());
    }

    public Set<String> extensions() {
        return extensions;
    }

    /** The highest version that the program said it uses. */
    public int apiVersion() {
        return apiVersion;
    }
}
