package dev.vkguard.layer;

import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.registry.Table;

/** Asks a physical device for the facts that rules read. Every query is itself valid on that device. */
final class PhysicalDeviceQueries {

    private final DriverQueries queries;
    private final PhysicalDevice physical;

    PhysicalDeviceQueries(DriverQueries queries, PhysicalDevice physical) {
        this.queries = queries;
        this.physical = physical;
    }

    void askProperties() {
        queries.fill("vkGetPhysicalDeviceProperties", "VkPhysicalDeviceProperties");
        queries.enumerate("vkEnumerateDeviceExtensionProperties", "VkExtensionProperties", 0);
        queries.enumerate("vkGetPhysicalDeviceQueueFamilyProperties", "VkQueueFamilyProperties");
        queries.fill("vkGetPhysicalDeviceMemoryProperties", "VkPhysicalDeviceMemoryProperties");
        queries.fill("vkGetPhysicalDeviceFeatures", "VkPhysicalDeviceFeatures");
        askWholeChain("vkGetPhysicalDeviceProperties2", "VkPhysicalDeviceProperties2");
        askWholeChain("vkGetPhysicalDeviceFeatures2", "VkPhysicalDeviceFeatures2");
    }

    /** Asks for every struct that the device offers in a chain, and that holds a feature or a limit. */
    private void askWholeChain(String query, String headName) {
        String command = physical.spellingOf(query);
        if (command == null) {
            return;
        }
        View head = queries.arena().struct(headName);
        for (String name : head.type().extensions()) {
            // The structs that are not supported are never parsed, which saves start-up time.
            if ((Table.named("features").has(name) || Table.named("limits").has(name))
                    && physical.offers(Table.named("structs").attributes(name).list("from"))) {
                head.link(queries.arena().struct(name));
            }
        }
        queries.count(command, head.address());
        queries.arena().makeRoomInChain(head);
        queries.ask(command, head.address());
    }
}
