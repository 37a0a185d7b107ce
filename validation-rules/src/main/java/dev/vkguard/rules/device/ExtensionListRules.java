package dev.vkguard.rules.device;

import static dev.vkguard.core.registry.Vk.VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.memory.Chains;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.DeviceCreateInfo;
import dev.vkguard.core.view.PhysicalDeviceVulkan12Features;

/** A device's extensions go with each other and with the device, and it has no layers. */
@Example(
        wrong = "info.ppEnabledExtensionNames(allThatTheDeviceLists);",
        right = "info.ppEnabledExtensionNames(thoseThatTheProgramUses);")
final class ExtensionListRules {
    private static final Gap COPIED_BY_A_LAYER = new Gap("another layer may have changed the call");

    private static final Gap EXTENSIONS = new Gap("the device's extensions were never queried");
    private static final String PORTABILITY = "VK_KHR_portability_subset";
    private static final String NEGATIVE_HEIGHT = "VK_AMD_negative_viewport_height";
    private static final String EXT_ADDRESS = "VK_EXT_buffer_device_address";

    private ExtensionListRules() {}

    /** A device that offers VK_KHR_portability_subset is created with it. */
    @Checks("04451")
    static void portabilityIsAcknowledged(DeviceCreateInfo info, Check check) {
        if (DeviceRequest.extensions(info).contains(PORTABILITY)
                || check.physicalDevice().omits(PORTABILITY)) {
            return;
        }
        if (check.physicalDevice().supports(PORTABILITY)) {
            check.at(info.ppEnabledExtensionNamesField())
                    .error("lacks %s, which %s offers", PORTABILITY, check.physicalDevice())
                    .hint("add it whenever vkEnumerateDeviceExtensionProperties lists it, as it does on MoltenVK");
        } else {
            check.notChecked(EXTENSIONS);
        }
    }

    /** A device of Vulkan 1.1 or later is created without VK_AMD_negative_viewport_height. */
    @Checks("01840")
    static void negativeHeightIsObsolete(DeviceCreateInfo info, Check check) {
        int version = check.physicalDevice().apiVersion();
        if (version >= Registry.apiVersion(1, 1)) {
            forbid(info, NEGATIVE_HEIGHT, "a device of Vulkan 1.1 or later", check);
        } else if (version == 0 && DeviceRequest.extensions(info).contains(NEGATIVE_HEIGHT)) {
            check.notChecked(Gap.DEVICE_PROPERTIES);
        }
    }

    /** VK_AMD_negative_viewport_height does not go with VK_KHR_maintenance1. */
    @Checks("00374")
    static void negativeHeightHasOneMeaning(DeviceCreateInfo info, Check check) {
        exclude(info, NEGATIVE_HEIGHT, "VK_KHR_maintenance1", check);
    }

    /** VK_EXT_buffer_device_address does not go with VK_KHR_buffer_device_address. */
    @Checks("03328")
    static void addressesHaveOneExtension(DeviceCreateInfo info, Check check) {
        exclude(info, EXT_ADDRESS, "VK_KHR_buffer_device_address", check);
    }

    /** VK_EXT_buffer_device_address does not go with the bufferDeviceAddress of Vulkan 1.2. */
    @Checks("04748")
    static void coreAddressesAreAlone(DeviceCreateInfo info, Check check) {
        PhysicalDeviceVulkan12Features features = info.next(PhysicalDeviceVulkan12Features.TYPE);
        if (features != null && features.bufferDeviceAddress()) {
            forbid(info, EXT_ADDRESS, "VkPhysicalDeviceVulkan12Features.bufferDeviceAddress", check);
        }
    }

    /** VK_AMD_shader_fragment_mask does not go with descriptorBuffer. */
    @Checks("08095")
    static void descriptorBuffersHaveNoFragmentMask(DeviceCreateInfo info, Check check) {
        if (DeviceRequest.enables(info, Feature.DESCRIPTOR_BUFFER)) {
            forbid(info, "VK_AMD_shader_fragment_mask", "the descriptorBuffer feature", check);
        }
    }

    /** A device counts no layers. It is a warning, since older specifications advised repeating those of the instance. */
    @Checks("12384")
    static void countsNoLayers(DeviceCreateInfo info, Check check) {
        if (info.enabledLayerCount() != 0) {
            warnOfLayers(info.enabledLayerCountField(), "0", check);
        }
    }

    /** A device names no layers. It is a warning, since older specifications advised repeating those of the instance. */
    @Checks("12385")
    static void namesNoLayers(DeviceCreateInfo info, Check check) {
        if (info.ppEnabledLayerNamesAddress() == 0) {
            return;
        }
        // A layer above passes down a copy of the struct, in which an empty list need not be NULL.
        if (info.enabledLayerCount() == 0
                && Chains.find(info.address(), VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO) != 0) {
            check.notChecked(COPIED_BY_A_LAYER);
        } else {
            warnOfLayers(info.ppEnabledLayerNamesField(), "NULL", check);
        }
    }

    private static void warnOfLayers(Field field, String wanted, Check check) {
        check.at(field)
                .warning("is not %s, but a device has no layers of its own", wanted)
                .hint("enable layers in VkInstanceCreateInfo alone");
    }

    private static void exclude(DeviceCreateInfo info, String extension, String other, Check check) {
        if (DeviceRequest.extensions(info).contains(other)) {
            forbid(info, extension, other, check);
        }
    }

    private static void forbid(DeviceCreateInfo info, String extension, String conflict, Check check) {
        int index = DeviceRequest.extensions(info).indexOf(extension);
        if (index >= 0) {
            check.at(info.ppEnabledExtensionNamesField(index))
                    .error("is %s, which cannot go with %s", extension, conflict)
                    .hint("enable the extensions that the program uses, and not all that the device lists");
        }
    }
}
