package dev.vkguard.core.registry;

import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the registry says of extensions: their kind, what they depend on, and which versions include them. */
public final class Extensions {
    private Extensions() {}

    public static boolean isInstanceExtension(String extension) {
        return attribute(extension, "type").equals("instance");
    }

    public static boolean isDeviceExtension(String extension) {
        return attribute(extension, "type").equals("device");
    }

    /** The extension that one was promoted to, or null if there is none, or if that is a version of Vulkan. */
    public static @Nullable String successor(String extension) {
        String successor = attribute(extension, "promotedTo");
        return successor.isEmpty() || Registry.versionOf(successor) != 0 ? null : successor;
    }

    /** Whether a version of Vulkan includes an extension, or the one that it was promoted to. */
    public static boolean isInCore(String extension, int apiVersion) {
        String successor = attribute(extension, "promotedTo");
        int version = Registry.versionOf(successor);
        return version != 0 ? version <= apiVersion : !successor.isEmpty() && isInCore(successor, apiVersion);
    }

    /**
     * What an extension depends on and does not have, such as {@code VK_KHR_maintenance2 or Vulkan 1.1}. It is null if
     * nothing is missing, and for an extension that the registry lacks.
     */
    public static @Nullable String missing(String extension, Set<String> enabled, int apiVersion) {
        return missing(
                extension,
                name -> enabled.contains(name)
                        || (Registry.versionOf(name) != 0
                                ? Registry.versionOf(name) <= apiVersion
                                : isInCore(name, apiVersion)));
    }

    /** The same, where the caller says which extensions and which {@code VK_VERSION_1_x} are there. */
    public static @Nullable String missing(String extension, Predicate<String> present) {
        String depends = attribute(extension, "depends");
        return depends.isEmpty() ? null : DependencyExpression.missing(depends, present);
    }

    private static String attribute(String extension, String key) {
        Table table = Table.named("extensions");
        return table.has(extension) ? table.attributes(extension).get(key) : "";
    }
}
