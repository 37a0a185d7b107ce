package dev.vkguard.rules.device;

import static dev.vkguard.core.registry.Vk.VK_QUEUE_GLOBAL_PRIORITY_MEDIUM;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.Slot;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.view.CreateDeviceArgs;
import dev.vkguard.core.view.DeviceCreateInfo;
import dev.vkguard.core.view.DeviceQueueCreateInfo;
import dev.vkguard.core.view.DeviceQueueGlobalPriorityCreateInfo;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An element of {@code pQueueCreateInfos}, with its index there. */
record QueueRequest(int index, long family, int flags, long count, int globalPriority) {
    private static final Slot<QueueRequest[]> OF_DEVICE = new Slot<>(QueueRequest[].class);

    static List<QueueRequest> listOf(DeviceCreateInfo info) {
        return IntStream.range(0, info.pQueueCreateInfosCount())
                .mapToObj(i -> of(i, info.pQueueCreateInfos(i)))
                .toList();
    }

    private static QueueRequest of(int index, DeviceQueueCreateInfo queues) {
        DeviceQueueGlobalPriorityCreateInfo priority = queues.next(DeviceQueueGlobalPriorityCreateInfo.TYPE);
        return new QueueRequest(
                index,
                queues.queueFamilyIndex(),
                queues.flags(),
                queues.queueCount(),
                priority == null ? VK_QUEUE_GLOBAL_PRIORITY_MEDIUM : priority.globalPriority());
    }

    @RecordsResult("vkCreateDevice")
    static void keep(Call call, CheckContext context) {
        CreateDeviceArgs args = CreateDeviceArgs.of(call);
        Device device = context.find(Types.DEVICE, args.pDevice(0), Device.class);
        if (device != null) {
            OF_DEVICE.set(device, listOf(args.pCreateInfo()).toArray(new QueueRequest[0]));
        }
    }

    /** Those that a device was created with, or null if they are unknown. */
    static QueueRequest @Nullable [] of(Device device) {
        return OF_DEVICE.find(device);
    }
}
