package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_DESCRIPTOR_HEAP_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT;

import dev.vkguard.core.check.Check;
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
    static void samplersFit(NewBuffer buffer, Check check) {
        if (buffer.hasUsage(VK_BUFFER_USAGE_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT) && buffer.isCreated()) {
            requireRoom(
                    buffer,
                    Totals.of(check.device()).samplerDescriptorBytes(),
                    Limit.SAMPLER_DESCRIPTOR_BUFFER_ADDRESS_SPACE_SIZE,
                    check);
        }
    }

    /** The resource descriptor buffers of a device fit in its address space for them. */
    @Checks("08098")
    static void resourcesFit(NewBuffer buffer, Check check) {
        if (buffer.hasUsage(VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT) && buffer.isCreated()) {
            requireRoom(
                    buffer,
                    Totals.of(check.device()).resourceDescriptorBytes(),
                    Limit.RESOURCE_DESCRIPTOR_BUFFER_ADDRESS_SPACE_SIZE,
                    check);
        }
    }

    /** A buffer for push descriptors needs descriptorBufferPushDescriptors. */
    @Checks("08101")
    static void pushingIsEnabled(NewBuffer buffer, Check check) {
        if (buffer.hasUsage(VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT)) {
            check.needs(
                    Feature.DESCRIPTOR_BUFFER_PUSH_DESCRIPTORS, buffer.usageField(), "a buffer for push descriptors");
        }
    }

    /** A device with bufferlessPushDescriptors takes no buffer for push descriptors. */
    @Checks("08102")
    static void pushingNeedsABuffer(NewBuffer buffer, Check check) {
        if (!buffer.hasUsage(VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT)) {
            return;
        }
        LimitValue bufferless = check.limit(Limit.BUFFERLESS_PUSH_DESCRIPTORS);
        if (bufferless != null && bufferless.isTrue()) {
            check.reject(
                    buffer.usageField(),
                    "a device with bufferlessPushDescriptors takes no buffer for push descriptors");
        }
    }

    /** A buffer for push descriptors must also be for resource or sampler descriptors. */
    @Checks("08103")
    static void pushBufferHoldsDescriptors(NewBuffer buffer, Check check) {
        if (buffer.hasUsage(VK_BUFFER_USAGE_PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_BIT_EXT)
                && !buffer.hasUsage(VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT
                        | VK_BUFFER_USAGE_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT)) {
            check.reject(
                    buffer.usageField(),
                    "a buffer for push descriptors must also be for resource or sampler descriptors");
        }
    }

    /** A descriptor heap can be protected only on a device with protectedDescriptorHeaps. */
    @Checks("11277")
    static void heapMayBeProtected(NewBuffer buffer, Check check) {
        if (buffer.hasUsage(VK_BUFFER_USAGE_DESCRIPTOR_HEAP_BIT_EXT)
                && buffer.isProtected()
                && check.lacks(Limit.PROTECTED_DESCRIPTOR_HEAPS)) {
            check.reject(
                    buffer.flagsField(),
                    "a descriptor heap can be protected only on a device with protectedDescriptorHeaps");
        }
    }

    /** A descriptor heap can be sparse only on a device with sparseDescriptorHeaps. */
    @Checks("11279")
    static void heapMayBeSparse(NewBuffer buffer, Check check) {
        if (buffer.hasUsage(VK_BUFFER_USAGE_DESCRIPTOR_HEAP_BIT_EXT)
                && buffer.hasFlag(NewResource.SPARSE)
                && check.lacks(Limit.SPARSE_DESCRIPTOR_HEAPS)) {
            check.reject(
                    buffer.flagsField(), "a descriptor heap can be sparse only on a device with sparseDescriptorHeaps");
        }
    }

    private static void requireRoom(NewBuffer buffer, long used, Limit own, Check check) {
        Limit shared = Limit.DESCRIPTOR_BUFFER_ADDRESS_SPACE_SIZE;
        NewBuffer.requireRoom(
                buffer.view(), used, Unsigned.less(check.maximum(shared), check.maximum(own)) ? shared : own, check);
    }
}
