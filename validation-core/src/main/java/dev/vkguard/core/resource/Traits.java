package dev.vkguard.core.resource;

import static dev.vkguard.core.registry.Vk.VK_SHARING_MODE_CONCURRENT;

import dev.vkguard.core.view.BufferCollectionBufferCreateInfoFUCHSIA;
import dev.vkguard.core.view.BufferCollectionImageCreateInfoFUCHSIA;
import dev.vkguard.core.view.BufferCreateInfo;
import dev.vkguard.core.view.DedicatedAllocationBufferCreateInfoNV;
import dev.vkguard.core.view.DedicatedAllocationImageCreateInfoNV;
import dev.vkguard.core.view.ExternalMemoryBufferCreateInfo;
import dev.vkguard.core.view.ExternalMemoryImageCreateInfo;
import dev.vkguard.core.view.ImageCreateInfo;
import dev.vkguard.core.view.ImageSwapchainCreateInfoKHR;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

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

    public static Traits of(BufferCreateInfo info) {
        boolean concurrent = info.sharingMode() == VK_SHARING_MODE_CONCURRENT;
        if (!concurrent && info.pNext() == 0) {
            return PLAIN;
        }
        ExternalMemoryBufferCreateInfo external = info.next(ExternalMemoryBufferCreateInfo.TYPE);
        DedicatedAllocationBufferCreateInfoNV dedicated = info.next(DedicatedAllocationBufferCreateInfoNV.TYPE);
        return new Traits(
                concurrent,
                concurrent ? families(info.pQueueFamilyIndicesCount(), info::pQueueFamilyIndices) : List.of(),
                external == null ? 0 : external.handleTypesField().u32(),
                dedicated != null && dedicated.dedicatedAllocation(),
                info.next(BufferCollectionBufferCreateInfoFUCHSIA.TYPE) != null,
                0);
    }

    public static Traits of(ImageCreateInfo info) {
        boolean concurrent = info.sharingMode() == VK_SHARING_MODE_CONCURRENT;
        if (!concurrent && info.pNext() == 0) {
            return PLAIN;
        }
        ExternalMemoryImageCreateInfo external = info.next(ExternalMemoryImageCreateInfo.TYPE);
        DedicatedAllocationImageCreateInfoNV dedicated = info.next(DedicatedAllocationImageCreateInfoNV.TYPE);
        ImageSwapchainCreateInfoKHR alias = info.next(ImageSwapchainCreateInfoKHR.TYPE);
        return new Traits(
                concurrent,
                concurrent ? families(info.pQueueFamilyIndicesCount(), info::pQueueFamilyIndices) : List.of(),
                external == null ? 0 : external.handleTypesField().u32(),
                dedicated != null && dedicated.dedicatedAllocation(),
                info.next(BufferCollectionImageCreateInfoFUCHSIA.TYPE) != null,
                alias == null ? 0 : alias.swapchain());
    }

    private static List<Long> families(int count, IntFunction<Long> family) {
        return IntStream.range(0, count).mapToObj(family).toList();
    }

    /** Those of the images of a swapchain, or of an image whose families are not known. */
    static Traits ofSharingMode(int mode) {
        return mode == VK_SHARING_MODE_CONCURRENT ? new Traits(true, List.of(), 0, false, false, 0) : PLAIN;
    }
}
