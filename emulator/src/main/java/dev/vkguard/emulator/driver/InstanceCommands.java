package dev.vkguard.emulator.driver;

import static dev.vkguard.core.registry.Vk.VK_ERROR_EXTENSION_NOT_PRESENT;
import static dev.vkguard.core.registry.Vk.VK_ERROR_LAYER_NOT_PRESENT;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;

import com.google.common.collect.ImmutableMap;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.Marshaller;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.emulator.hardware.Hardware;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Instances, and finding functions. */
final class InstanceCommands {
    private static final Map<String, Integer> EXTENSIONS = Stream.concat(
                    Hardware.promoted("instance"),
                    Stream.of("VK_EXT_debug_report", "VK_EXT_debug_utils", "VK_KHR_portability_enumeration"))
            .collect(ImmutableMap.toImmutableMap(name -> name, name -> 1));

    private InstanceCommands() {}

    @Executes("vkGetInstanceProcAddr")
    static long instanceFunction(Machine machine, View in) {
        Command command = Registry.findCommand(in.string("pName"));
        if (command == null) {
            return 0;
        }
        boolean offered = command.dispatchType() == null || command.name().equals("vkGetInstanceProcAddr");
        if (Dispatchables.find(in.get("instance")) instanceof VirtualInstance instance) {
            offered |= command.providers().stream()
                    .anyMatch(name -> Registry.versionOf(name) != 0
                            || instance.extensions().contains(name)
                            || instance.hardware().provides(name));
        }
        return offered ? machine.function(command) : 0;
    }

    @Executes("vkGetDeviceProcAddr")
    static long deviceFunction(VirtualDevice device, View in) {
        Command command = Registry.findCommand(in.string("pName"));
        if (command == null || !String.valueOf(command.dispatchType()).matches("VkDevice|VkQueue|VkCommandBuffer")) {
            return 0;
        }
        return command.providers().stream().anyMatch(device::offers)
                ? device.machine().function(command)
                : 0;
    }

    @Executes("vkEnumerateInstanceVersion")
    static void version(Machine machine, View in) {
        in.setPointee(
                "pApiVersion",
                Math.max(Registry.apiVersion(1, 4), machine.hardware().apiVersion()));
    }

    @Executes("vkEnumerateInstanceExtensionProperties")
    static int instanceExtensions(Machine machine, View in) {
        return listExtensions(in, EXTENSIONS);
    }

    @Executes("vkEnumerateDeviceExtensionProperties")
    static int deviceExtensions(VirtualInstance instance, View in) {
        return listExtensions(in, instance.hardware().extensions());
    }

    private static int listExtensions(View in, Map<String, Integer> extensions) {
        if (!in.string("pLayerName").isEmpty()) {
            return VK_ERROR_LAYER_NOT_PRESENT;
        }
        List<Map.Entry<String, Integer>> entries = List.copyOf(extensions.entrySet());
        try (Arena arena = new Arena()) {
            Marshaller marshaller = new Marshaller(arena, true);
            return Arguments.enumerate(
                    in,
                    "pProperties",
                    entries.size(),
                    i -> marshaller.write(
                            in.struct("pProperties").at(i),
                            Map.of(
                                    "extensionName",
                                    entries.get(i).getKey(),
                                    "specVersion",
                                    entries.get(i).getValue())));
        }
    }

    @Executes("vkCreateInstance")
    static int create(Machine machine, View in) {
        View info = in.struct("pCreateInfo");
        List<String> extensions = info.strings("ppEnabledExtensionNames");
        List<String> missing = extensions.stream()
                .filter(name -> !EXTENSIONS.containsKey(name))
                .toList();
        if (!missing.isEmpty()) {
            missing.stream()
                    .filter(name -> name.matches(".*(surface|display).*"))
                    .findFirst()
                    .ifPresentOrElse(
                            name -> machine.notices().noWindow("vkCreateInstance", name),
                            () -> machine.notices()
                                    .refused("vkCreateInstance", "it does not have " + String.join(", ", missing)));
            return VK_ERROR_EXTENSION_NOT_PRESENT;
        }
        List<String> layers = info.strings("ppEnabledLayerNames");
        if (!layers.isEmpty()) {
            machine.notices()
                    .refused("vkCreateInstance", "it has no loader, and so cannot load " + String.join(", ", layers));
            return VK_ERROR_LAYER_NOT_PRESENT;
        }
        in.setPointee("pInstance", Dispatchables.add(new VirtualInstance(machine, extensions)));
        return VK_SUCCESS;
    }

    @Executes("vkDestroyInstance")
    static void destroy(VirtualInstance instance, View in) {
        Dispatchables.remove(instance.physicalDevice());
        Dispatchables.remove(in.get("instance"));
    }

    @Executes("vkEnumeratePhysicalDevices")
    static int physicalDevices(VirtualInstance instance, View in) {
        return Arguments.enumerate(
                in, "pPhysicalDevices", 1, i -> in.setPointee("pPhysicalDevices", instance.physicalDevice()));
    }

    @Executes("vkEnumeratePhysicalDeviceGroups")
    static int groups(VirtualInstance instance, View in) {
        String array = "pPhysicalDeviceGroupProperties";
        return Arguments.enumerate(
                in,
                array,
                1,
                i -> Arguments.setElement(
                        in.struct(array).set("physicalDeviceCount", 1).set("subsetAllocation", 0),
                        "physicalDevices",
                        0,
                        instance.physicalDevice()));
    }
}
