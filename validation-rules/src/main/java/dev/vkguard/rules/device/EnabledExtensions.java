package dev.vkguard.rules.device;

import dev.vkguard.core.registry.Extensions;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Table;
import java.util.Collection;
import java.util.Set;

/** The extensions and the version of an instance or of a device, as far as they can meet a dependency. */
final class EnabledExtensions {

    private static final int PATCH_BITS = 12;
    private static final int MINOR_BITS = 10;

    private final Set<String> names;
    private final int version;

    EnabledExtensions(Collection<String> names, int version) {
        this.names = Set.copyOf(names);
        this.version = version;
    }

    /** Whether a {@code VK_VERSION_1_x} or an extension is there. What an extension was promoted to stands in for it. */
    boolean has(String name) {
        if (Registry.versionOf(name) != 0) {
            return Registry.versionOf(name) <= version;
        }
        String successor = Extensions.successor(name);
        return names.contains(name) || Extensions.isInCore(name, version) || (successor != null && has(successor));
    }

    /** The same, but any extension may have been promoted to a version or an extension that the registry lacks. */
    boolean mayHave(String name) {
        int newestMinor = Integer.parseInt(Registry.version().split("\\.", -1)[1]);
        boolean exceedsRegistry = version >>> PATCH_BITS > Registry.apiVersion(1, newestMinor) >>> PATCH_BITS
                || !Table.named("extensions").names().containsAll(names);
        return has(name) || (exceedsRegistry && Registry.versionOf(name) == 0);
    }

    /** A version without its patch, such as {@code 1.3}. */
    static String text(int version) {
        return (version >>> (PATCH_BITS + MINOR_BITS)) + "." + ((version >>> PATCH_BITS) & ((1 << MINOR_BITS) - 1));
    }
}
