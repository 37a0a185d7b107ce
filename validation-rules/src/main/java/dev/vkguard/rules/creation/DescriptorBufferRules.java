package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_DESCRIPTOR_HEAP_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.resource.Totals;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A buffer of descriptors stays within what the device offers for those. */
@Example(
        wrong = "info.usage(VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT);",
        right =
                "info.usage(VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT | VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT);")
final class DescriptorBufferRules {

    private DescriptorBufferRules() {}

    /** The sampler descriptor buffers of a device fit in its address space for them. */
    @Checks("08097")
    static void samplersFit(NewBuffer buffer, Findings findings) {
        if (buffer.hasUsage(VK_BUFFER_USAGE_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT)) {
            requireRoom(
                    buffer,
                    Totals.of(buffer.device()).samplerDescriptorBytes(),
                    Limit.SAMPLER_DESCRIPTOR_BUFFER_ADDRESS_SPACE_SIZE,
                    findings);
        }
    }

    /** The resource descriptor buffers of a device fit in its address space for them. */
    @Checks("08098")
    static void resourcesFit(NewBuffer buffer, Findings findings) {
        if (buffer.hasUsage(VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT)) {
            requireRoom(
                    buffer,
                    Totals.of(buffer.device()).resourceDescriptorBytes(),
                    Limit.RESOURCE_DESCRIPTOR_BUFFER_ADDRESS_SPACE_SIZE,
                    findings);
        }
    }

    /** A buffer for push descriptors needs descriptorBufferPushDescriptors. */
    @Checks("08101")
    static void pushingIsEnabled(NewBuffer buffer, Findings findings) {
        if (buffer.hasUsage(VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT)) {
            buffer.requireFeature(
                    Feature.DESCRIPTOR_BUFFER_PUSH_DESCRIPTORS, "usage", "a buffer for push descriptors", findings);
        }
    }

    /** A device with bufferlessPushDescriptors takes no buffer for push descriptors. */
    @Checks("08102")
    static void pushingNeedsABuffer(NewBuffer buffer, Findings findings) {
        if (!buffer.hasUsage(VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT)) {
            return;
        }
        LimitValue bufferless = buffer.property(Limit.BUFFERLESS_PUSH_DESCRIPTORS, findings);
        if (bufferless != null && bufferless.isTrue()) {
            buffer.reject(
                    "usage", "a device with bufferlessPushDescriptors takes no buffer for push descriptors", findings);
        }
    }

    /** A buffer for push descriptors must also be for resource or sampler descriptors. */
    @Checks("08103")
    static void pushBufferHoldsDescriptors(NewBuffer buffer, Findings findings) {
        if (buffer.hasUsage(VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT)
                && !buffer.hasUsage(VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT
                        | VK_BUFFER_USAGE_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT)) {
            buffer.reject(
                    "usage",
                    "a buffer for push descriptors must also be for resource or sampler descriptors",
                    findings);
        }
    }

    /** A descriptor heap can be protected only on a device with protectedDescriptorHeaps. */
    @Checks("11277")
    static void heapMayBeProtected(NewBuffer buffer, Findings findings) {
        if (buffer.hasUsage(VK_BUFFER_USAGE_DESCRIPTOR_HEAP_BIT_EXT)
                && buffer.isProtected()
                && buffer.lacks(Limit.PROTECTED_DESCRIPTOR_HEAPS, findings)) {
            buffer.reject(
                    "flags",
                    "a descriptor heap can be protected only on a device with protectedDescriptorHeaps",
                    findings);
        }
    }

    /** A descriptor heap can be sparse only on a device with sparseDescriptorHeaps. */
    @Checks("11279")
    static void heapMayBeSparse(NewBuffer buffer, Findings findings) {
        if (buffer.hasUsage(VK_BUFFER_USAGE_DESCRIPTOR_HEAP_BIT_EXT)
                && buffer.hasFlag(NewResource.SPARSE)
                && buffer.lacks(Limit.SPARSE_DESCRIPTOR_HEAPS, findings)) {
            buffer.reject(
                    "flags", "a descriptor heap can be sparse only on a device with sparseDescriptorHeaps", findings);
        }
    }

    private static void requireRoom(NewBuffer buffer, long used, Limit own, Findings findings) {
        Limit shared = Limit.DESCRIPTOR_BUFFER_ADDRESS_SPACE_SIZE;
        buffer.requireRoom(
                used,
                Unsigned.less(buffer.limit(shared, findings), buffer.limit(own, findings)) ? shared : own,
                findings);
    }
}
