package dev.vkguard.emulator.driver;

import static dev.vkguard.core.registry.Vk.VK_ERROR_EXTENSION_NOT_PRESENT;
import static dev.vkguard.core.registry.Vk.VK_ERROR_FEATURE_NOT_PRESENT;
import static dev.vkguard.core.registry.Vk.VK_INCOMPLETE;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_CACHE_HEADER_VERSION_ONE;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static dev.vkguard.core.registry.Vk.VK_TRUE;
import static dev.vkguard.core.registry.Vk.VK_UUID_SIZE;

import com.google.common.collect.Iterables;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.profile.Profile;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.emulator.hardware.Hardware;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Devices and their queues, and the few answers that programs need from objects which do nothing here. */
final class DeviceCommands {
    /** The values in one {@code VkPrivateDataSlot}, by object type and handle. */
    private record PrivateData(Map<List<Long>, Long> values) {}

    private DeviceCommands() {}

    @Executes("vkCreateDevice")
    static int create(VirtualInstance instance, View in) {
        View info = in.struct("pCreateInfo");
        Hardware hardware = instance.hardware();
        List<String> extensions = info.strings("ppEnabledExtensionNames").stream()
                .filter(name -> !hardware.provides(name))
                .toList();
        List<String> features = missingFeatures(hardware, info);
        if (!extensions.isEmpty() || !features.isEmpty()) {
            instance.machine()
                    .notices()
                    .refused(
                            "vkCreateDevice",
                            "its device does not have " + String.join(", ", Iterables.concat(extensions, features)));
            return extensions.isEmpty() ? VK_ERROR_FEATURE_NOT_PRESENT : VK_ERROR_EXTENSION_NOT_PRESENT;
        }
        in.setPointee("pDevice", Dispatchables.add(new VirtualDevice(instance, info)));
        return VK_SUCCESS;
    }

    private static List<String> missingFeatures(Hardware hardware, View info) {
        return Stream.concat(
                        Stream.of(info.struct("pEnabledFeatures")),
                        info.chain().stream().map(struct -> struct.unwrap("features")))
                // A driver skips the structs of extensions that it does not know.
                .filter(struct ->
                        !struct.isNull() && struct.type().providers().stream().anyMatch(hardware::provides))
                .flatMap(struct -> Profile.featuresIn(struct.type()).stream()
                        .filter(name -> struct.get(name) != 0 && !hardware.hasFeature(struct.type(), name)))
                .toList();
    }

    @Executes("vkDestroyDevice")
    static void destroy(VirtualDevice device, View in) {
        device.destroy();
        Dispatchables.remove(in.get("device"));
    }

    @Executes({"vkGetDeviceQueue", "vkGetDeviceQueue2"})
    static void queue(VirtualDevice device, View in) {
        View info = in.unwrap("pQueueInfo");
        in.setPointee(
                "pQueue",
                device.queue(
                        info.get("queueFamilyIndex"),
                        info.get("queueIndex"),
                        info.has("flags") ? info.get("flags") : 0));
    }

    @Executes("vkCreatePrivateDataSlot")
    static void createSlot(VirtualDevice device, View in) {
        device.objects().create(in, "pPrivateDataSlot", handle -> new PrivateData(new ConcurrentHashMap<>()));
    }

    @Executes("vkDestroyPrivateDataSlot")
    static void destroySlot(VirtualDevice device, View in) {
        device.objects().remove(PrivateData.class, in.get("privateDataSlot"));
    }

    @Executes({"vkSetPrivateData", "vkGetPrivateData"})
    static void privateData(VirtualDevice device, View in) {
        Map<List<Long>, Long> values = device.objects()
                .get(PrivateData.class, in.get("privateDataSlot"))
                .values();
        List<Long> object = List.of(in.get("objectType"), in.get("objectHandle"));
        if (in.has("data")) {
            values.put(object, in.get("data"));
        } else {
            in.setPointee("pData", values.getOrDefault(object, 0L));
        }
    }

    @Executes("vkGetDescriptorSetLayoutSupport")
    static void layoutSupport(VirtualDevice device, View in) {
        View support = in.struct("pSupport").set("supported", VK_TRUE);
        long descriptors =
                device.machine().hardware().property("VkPhysicalDeviceMaintenance3Properties", "maxPerSetDescriptors");
        Arguments.ifChained(
                support,
                "VkDescriptorSetVariableDescriptorCountLayoutSupport",
                struct -> struct.set("maxVariableDescriptorCount", descriptors));
    }

    @Executes({"vkGetRenderAreaGranularity", "vkGetRenderingAreaGranularity"})
    static void granularity(VirtualDevice device, View in) {
        in.struct("pGranularity").set("width", 1).set("height", 1);
    }

    /** A cache is always empty, so its data is only the header that programs check. */
    @Executes("vkGetPipelineCacheData")
    static int pipelineCache(VirtualDevice device, View in) {
        View header = new View(Registry.struct("VkPipelineCacheHeaderVersionOne"), in.get("pData"));
        int size = header.type().size();
        if (!header.isNull() && Unsigned.less(in.element("pDataSize", 0), size)) {
            in.setPointee("pDataSize", 0);
            return VK_INCOMPLETE;
        }
        in.setPointee("pDataSize", size);
        if (!header.isNull()) {
            try (Arena arena = new Arena()) {
                View properties = arena.struct("VkPhysicalDeviceProperties");
                device.machine().hardware().fillProperties(properties);
                header.set("headerSize", size)
                        .set("headerVersion", VK_PIPELINE_CACHE_HEADER_VERSION_ONE)
                        .set("vendorID", properties.get("vendorID"))
                        .set("deviceID", properties.get("deviceID"));
                for (int i = 0; i < VK_UUID_SIZE; i++) {
                    Arguments.setElement(header, "pipelineCacheUUID", i, properties.element("pipelineCacheUUID", i));
                }
            }
        }
        return VK_SUCCESS;
    }
}
