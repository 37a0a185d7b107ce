package dev.vkguard.core.testing;

import static dev.vkguard.core.registry.Vk.VK_SUCCESS;

import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Registry;
import java.util.List;
import java.util.Optional;

/**
 * The lavapipe and the Khronos layer that the loader gives this process. The libraries themselves are asked, since a
 * manifest can lead to the library of another release.
 *
 * @param lavapipe its {@code driverVersion}, or 0 if there is none
 * @param layer the patch number of the layer's release, or empty if there is none
 */
record InstalledStack(int lavapipe, Optional<String> layer) {
    private static final InstalledStack NONE = new InstalledStack(0, Optional.empty());

    static InstalledStack find() {
        long loader;
        try {
            loader = Transport.systemGetInstanceProcAddr();
        } catch (UnsatisfiedLinkError noLoader) {
            return NONE;
        }
        return ask(loader, List.of(Khronos.LAYER))
                .or(() -> ask(loader, List.of()))
                .orElse(NONE);
    }

    /** Empty if there can be no instance with these layers. */
    private static Optional<InstalledStack> ask(long loader, List<String> layers) {
        try (Client client = new Client(Transport.over(loader))) {
            Client.Reply created = client.attempt(
                    "vkCreateInstance",
                    Tree.of("pApplicationInfo.apiVersion", Registry.apiVersion(1, 3), "ppEnabledLayerNames", layers));
            if (created.result() != VK_SUCCESS) {
                return Optional.empty();
            }
            InstalledStack found = NONE;
            Client.Reply devices = client.attempt("vkEnumeratePhysicalDevices", created.value());
            for (long device : devices.result() == VK_SUCCESS ? devices.values() : new long[0]) {
                View properties =
                        client.call("vkGetPhysicalDeviceProperties", device).struct();
                if (properties.string("deviceName").contains("llvmpipe")) {
                    found = new InstalledStack(
                            properties.getInt("driverVersion"),
                            layers.isEmpty() ? Optional.empty() : layerOf(client, device));
                    break;
                }
            }
            client.call("vkDestroyInstance", created.value());
            return Optional.of(found);
        }
    }

    /** Older layers answer only to the extension's name for the query. */
    private static Optional<String> layerOf(Client client, long device) {
        return client.call("vkGetPhysicalDeviceToolPropertiesEXT", device).structs().stream()
                .filter(tool -> tool.string("layer").equals(Khronos.LAYER))
                .map(tool -> tool.string("version"))
                .findFirst();
    }

    boolean hasLavapipe(int major, int minor, int patch) {
        return lavapipe >= (Registry.apiVersion(major, minor) | patch);
    }
}
