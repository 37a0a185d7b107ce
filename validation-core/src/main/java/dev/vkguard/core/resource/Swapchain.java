package dev.vkguard.core.resource;

import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.VulkanObject;

/** A {@code VkSwapchainKHR}, which owns its images. */
public final class Swapchain extends VulkanObject {
    private final ImageInfo images;
    private volatile boolean aliased;

    public Swapchain(Identity identity, View info) {
        super(identity);
        images = ImageInfo.ofSwapchain(info);
    }

    public ImageInfo images() {
        return images;
    }

    /** Whether the program has bound images of its own to the swapchain's memory. */
    public boolean isAliased() {
        return aliased;
    }

    public void markAliased() {
        aliased = true;
    }
}
