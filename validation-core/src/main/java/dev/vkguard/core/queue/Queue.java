package dev.vkguard.core.queue;

import static dev.vkguard.core.registry.Vk.VK_DEVICE_QUEUE_CREATE_INTERNALLY_SYNCHRONIZED_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_DEVICE_QUEUE_CREATE_PROTECTED_BIT;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.object.VulkanObject;
import org.jspecify.annotations.Nullable;

/** A {@code VkQueue}. */
public final class Queue extends VulkanObject {
    private final int familyIndex;

    private final long flags;
    private final QueueProgress progress = new QueueProgress();

    /** Reads a {@code VkDeviceQueueInfo2}, or the arguments of {@code vkGetDeviceQueue}. */
    public Queue(Identity identity, View info) {
        super(identity);
        familyIndex = info.getInt("queueFamilyIndex");
        flags = info.has("flags") ? info.get("flags") : 0;
    }

    @Creates("VkQueue")
    static Queue create(NewHandle handle) {
        return new Queue(handle.identity(), handle.arguments().unwrap("pQueueInfo"));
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

    public QueueProgress progress() {
        return progress;
    }

    public @Nullable QueueFamily family() {
        return requireNonNull(device()).physical().queueFamily(familyIndex);
    }
}
