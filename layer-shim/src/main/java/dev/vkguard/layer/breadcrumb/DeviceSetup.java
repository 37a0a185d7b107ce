package dev.vkguard.layer.breadcrumb;

import com.google.common.primitives.Longs;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.layer.Functions;
import org.lwjgl.system.MemoryUtil;

/** Turns on buffer markers in a device that is being created, and starts to watch it. */
final class DeviceSetup {
    private static final String MARKERS = "VK_AMD_buffer_marker";

    private final Downstream instance;
    private final PhysicalDevice physical;

    DeviceSetup(long getInstanceProcAddr, PhysicalDevice physical) {
        this.physical = physical;
        instance = new Downstream(getInstanceProcAddr, physical.root().handle());
    }

    /** Points the arguments of {@code vkCreateDevice} at a copy of its info, with the extension added if need be. */
    void enableMarkers(View arguments, Arena arena) {
        View given = arguments.struct("pCreateInfo");
        if (!physical.supports(MARKERS) || hasMarkers(given)) {
            return;
        }
        View info = arena.struct("VkDeviceCreateInfo");
        MemoryUtil.memCopy(given.address(), info.address(), info.type().size());
        long[] names = Longs.concat(given.scalars("ppEnabledExtensionNames"), new long[] {arena.string(MARKERS)});
        long array = arena.allocate((long) names.length * Long.BYTES);
        MemoryUtil.memLongBuffer(array, names.length).put(names);
        info.set("ppEnabledExtensionNames", array).set("enabledExtensionCount", names.length);
        arguments.set("pCreateInfo", info.address());
    }

    private static boolean hasMarkers(View info) {
        return info.strings("ppEnabledExtensionNames").contains(MARKERS);
    }

    /** The watch of a device that the call has created. */
    Watch watch(View arguments, Arena arena) {
        long device = arguments.element("pDevice", 0);
        View info = arguments.struct("pCreateInfo");
        Downstream driver = new Downstream(instance.find(Functions.GET_DEVICE_PROC_ADDR), device);
        View memory = arena.struct("VkPhysicalDeviceMemoryProperties");
        instance.call("vkGetPhysicalDeviceMemoryProperties", physical.handle(), memory.address());
        int[] families = info.structs("pQueueCreateInfos").stream()
                .mapToInt(queues -> queues.getInt("queueFamilyIndex"))
                .distinct()
                .toArray();
        return new Watch(driver, device, new Slots(driver, device, families, memory), hasMarkers(info));
    }
}
