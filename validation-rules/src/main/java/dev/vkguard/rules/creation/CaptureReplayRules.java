package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A resource that is replayed from a capture says so in its flags. */
@Example(
        wrong = "info.pNext(opaqueAddress);",
        right = "info.pNext(opaqueAddress).flags(VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT);")
final class CaptureReplayRules {

    private static final String OPAQUE_DATA = "VkOpaqueCaptureDataCreateInfoEXT";

    private CaptureReplayRules() {}

    /** A buffer at a given address must have the DEVICE_ADDRESS_CAPTURE_REPLAY flag. */
    @Checks("02604")
    static void addressIsReplayed(NewBuffer buffer, Findings findings) {
        if (buffer.chained("VkBufferDeviceAddressCreateInfoEXT", "deviceAddress") != 0
                && !buffer.hasFlag(VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT)) {
            buffer.reject(
                    "flags", "a buffer at a given address must have the DEVICE_ADDRESS_CAPTURE_REPLAY flag", findings);
        }
    }

    /** A buffer at an opaque address must have the DEVICE_ADDRESS_CAPTURE_REPLAY flag. */
    @Checks("03337")
    static void opaqueAddressIsReplayed(NewBuffer buffer, Findings findings) {
        if (buffer.chained("VkBufferOpaqueCaptureAddressCreateInfo", "opaqueCaptureAddress") != 0
                && !buffer.hasFlag(VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT)) {
            buffer.reject(
                    "flags",
                    "a buffer at an opaque address must have the DEVICE_ADDRESS_CAPTURE_REPLAY flag",
                    findings);
        }
    }

    /** Replaying an address needs bufferDeviceAddressCaptureReplay. */
    @Checks("03338")
    static void addressReplayIsEnabled(NewBuffer buffer, Findings findings) {
        if (buffer.hasFlag(VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT)
                && !buffer.has(Feature.BUFFER_DEVICE_ADDRESS_CAPTURE_REPLAY_EXT)) {
            buffer.requireFeature(
                    Feature.BUFFER_DEVICE_ADDRESS_CAPTURE_REPLAY, "flags", "replaying an address", findings);
        }
    }

    /** Replaying descriptors needs descriptorBufferCaptureReplay. */
    @Checks("08099")
    static void descriptorReplayIsEnabled(NewBuffer buffer, Findings findings) {
        if (buffer.hasFlag(VK_BUFFER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT)) {
            buffer.requireFeature(Feature.DESCRIPTOR_BUFFER_CAPTURE_REPLAY, "flags", "replaying descriptors", findings);
        }
    }

    /** A resource with captured descriptor data must have the DESCRIPTOR_BUFFER_CAPTURE_REPLAY flag. */
    @Checks({"08100", "08105"})
    static void descriptorDataIsReplayed(NewResource resource, Findings findings) {
        if (resource.isChained("VkOpaqueCaptureDescriptorDataCreateInfoEXT")
                && !resource.hasFlag(resource.pick(
                        VK_BUFFER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT,
                        VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT))) {
            resource.reject(
                    "flags",
                    "a resource with captured descriptor data must have the DESCRIPTOR_BUFFER_CAPTURE_REPLAY flag",
                    findings);
        }
    }

    /** Replaying an image's descriptors needs descriptorBufferCaptureReplay or descriptorHeapCaptureReplay. */
    @Checks("08104")
    static void imageReplayIsEnabled(NewImage image, Findings findings) {
        if (image.hasFlag(VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT)
                && !image.has(Feature.DESCRIPTOR_BUFFER_CAPTURE_REPLAY)) {
            image.requireFeature(
                    Feature.DESCRIPTOR_HEAP_CAPTURE_REPLAY, "flags", "replaying an image's descriptors", findings);
        }
    }

    /** An image with captured heap data must have the DESCRIPTOR_HEAP_CAPTURE_REPLAY flag. */
    @Checks("11281")
    static void heapDataIsReplayed(NewImage image, Findings findings) {
        if (image.chained(OPAQUE_DATA, "pData") != 0
                && !image.hasFlag(VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT)) {
            image.reject(
                    "flags",
                    "an image with captured heap data must have the DESCRIPTOR_HEAP_CAPTURE_REPLAY flag",
                    findings);
        }
    }

    /** Captured heap data has the device's imageCaptureReplayOpaqueDataSize. */
    @Checks("11286")
    static void heapDataHasItsSize(NewImage image, Findings findings) {
        if (image.chained(OPAQUE_DATA, "pData") == 0
                || !image.hasFlag(VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT)) {
            return;
        }
        LimitValue size = image.property(Limit.IMAGE_CAPTURE_REPLAY_OPAQUE_DATA_SIZE, findings);
        if (size != null
                && requireNonNull(image.chained(OPAQUE_DATA)).struct("pData").get("size") != size.unsigned()) {
            image.reject(
                    OPAQUE_DATA + ".pData.size", "the device's imageCaptureReplayOpaqueDataSize is " + size, findings);
        }
    }
}
