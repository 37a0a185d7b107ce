package dev.vkguard.core.queue;

import static dev.vkguard.core.registry.Vk.VK_DEVICE_QUEUE_CREATE_INTERNALLY_SYNCHRONIZED_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_DEVICE_QUEUE_CREATE_PROTECTED_BIT;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.view.DeviceQueueInfo2;
import dev.vkguard.core.view.GetDeviceQueue2Args;
import dev.vkguard.core.view.GetDeviceQueueArgs;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A {@code VkQueue}. */
public final class Queue extends VulkanObject {
    private final int familyIndex;

    private final long flags;
    private final QueueProgress progress = new QueueProgress();

    /** The batches that are held back, oldest first. The lock of {@link Queues} guards them. */
    final Deque<Batch> held = new ArrayDeque<>(0);

    private Queue(Identity identity, long familyIndex, long flags) {
        super(identity);
        this.familyIndex = (int) familyIndex;
        this.flags = flags;
    }

    @Creates("VkQueue")
    static Queue create(NewHandle handle) {
        if (handle.call().command().canonicalName().equals("vkGetDeviceQueue")) {
            return new Queue(
                    handle.identity(), GetDeviceQueueArgs.of(handle.call()).queueFamilyIndex(), 0);
        }
        DeviceQueueInfo2 info = GetDeviceQueue2Args.of(handle.call()).pQueueInfo();
        return new Queue(handle.identity(), info.queueFamilyIndex(), info.flags());
    }

    public int familyIndex() {
        return familyIndex;
    }

    public boolean isProtected() {
        return (flags & VK_DEVICE_QUEUE_CREATE_PROTECTED_BIT) != 0;
    }

    public boolean isInternallySynchronized() {
        return (flags & VK_DEVICE_QUEUE_CREATE_INTERNALLY_SYNCHRONIZED_BIT_KHR) != 0;
    }

    QueueProgress progress() {
        return progress;
    }

    public @Nullable QueueFamily family() {
        return requireNonNull(device()).physical().queueFamily(familyIndex);
    }
}
