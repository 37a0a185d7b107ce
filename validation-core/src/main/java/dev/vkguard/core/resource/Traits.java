package dev.vkguard.core.resource;

import static dev.vkguard.core.registry.Vk.VK_SHARING_MODE_CONCURRENT;

import com.google.common.primitives.Longs;
import dev.vkguard.core.memory.View;
import java.util.List;

/**
 * What the create infos of buffers and images have in common: who may share the resource, and what memory it needs.
 *
 * @param families the queue families that share a concurrent resource; empty for an exclusive one
 * @param swapchain the handle of the swapchain that an image was made to alias, or 0
 */
public record Traits(
        boolean concurrent,
        List<Long> families,
        long externalTypes,
        boolean nvDedicated,
        boolean fromBufferCollection,
        long swapchain) {
    static final Traits PLAIN = new Traits(false, List.of(), 0, false, false, 0);

    /** Reads a {@code VkBufferCreateInfo} or a {@code VkImageCreateInfo}. */
    public static Traits of(View info) {
        boolean concurrent = info.getInt("sharingMode") == VK_SHARING_MODE_CONCURRENT;
        if (!concurrent && info.get("pNext") == 0) {
            return PLAIN;
        }
        String kind = info.has("format") ? "Image" : "Buffer";

        return new Traits(
                concurrent,
                concurrent ? Longs.asList(info.scalars("pQueueFamilyIndices")) : List.of(),
                info.chained("VkExternalMemory" + kind + "CreateInfo", "handleTypes"),
                info.chained("VkDedicatedAllocation" + kind + "CreateInfoNV", "dedicatedAllocation") != 0,
                info.chained("VkBufferCollection" + kind + "CreateInfoFUCHSIA") != null,
                info.chained("VkImageSwapchainCreateInfoKHR", "swapchain"));
    }

    /** Those of the images of a swapchain, or of an image whose families are not known. */
    static Traits ofSharingMode(int mode) {
        return mode == VK_SHARING_MODE_CONCURRENT ? new Traits(true, List.of(), 0, false, false, 0) : PLAIN;
    }
}
