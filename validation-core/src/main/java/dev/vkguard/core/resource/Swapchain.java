package dev.vkguard.core.resource;

import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.view.SwapchainCreateInfoKHR;

/** A {@code VkSwapchainKHR}, which owns its images. */
public final class Swapchain extends VulkanObject {
    private final ImageInfo images;
    private volatile boolean aliased;

    public Swapchain(Identity identity, SwapchainCreateInfoKHR info) {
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
