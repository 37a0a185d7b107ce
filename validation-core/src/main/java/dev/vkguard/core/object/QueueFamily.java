package dev.vkguard.core.object;

import static dev.vkguard.core.registry.Vk.VK_QUEUE_COMPUTE_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_GRAPHICS_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_TRANSFER_BIT;

import dev.vkguard.core.format.Extent;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.view.QueueFamilyProperties;

/** A queue family. Its flags include the transfer bit where graphics or compute imply it. A profile may leave its count at 0. */
public record QueueFamily(int index, int flags, Extent granularity, long queueCount) {
    public static QueueFamily of(int index, QueueFamilyProperties properties) {
        int flags = properties.queueFlags();
        boolean impliesTransfer = (flags & (VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT)) != 0;
        return new QueueFamily(
                index,
                impliesTransfer ? flags | VK_QUEUE_TRANSFER_BIT : flags,
                Extent.of(properties.minImageTransferGranularity()),
                properties.queueCount());
    }

    public boolean hasAny(long bits) {
        return (flags & bits) != 0;
    }

    @Override
    public String toString() {
        return "queue family " + index + " (" + Names.queueFlags(flags) + ")";
    }
}
