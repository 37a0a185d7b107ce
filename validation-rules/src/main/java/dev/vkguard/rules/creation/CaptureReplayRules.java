package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.BufferDeviceAddressCreateInfoEXT;
import dev.vkguard.core.view.BufferOpaqueCaptureAddressCreateInfo;
import dev.vkguard.core.view.HostAddressRangeConstEXT;
import dev.vkguard.core.view.OpaqueCaptureDataCreateInfoEXT;
import dev.vkguard.core.view.OpaqueCaptureDescriptorDataCreateInfoEXT;
import org.jspecify.annotations.Nullable;

/** A resource that is replayed from a capture says so in its flags. */
@Example(
        wrong = "info.pNext(opaqueAddress);",
        right = "info.pNext(opaqueAddress).flags(VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT);")
final class CaptureReplayRules {

    private CaptureReplayRules() {}

    /** A buffer at a given address must have the DEVICE_ADDRESS_CAPTURE_REPLAY flag. */
    @Checks("02604")
    static void addressIsReplayed(NewBuffer buffer, Check check) {
        BufferDeviceAddressCreateInfoEXT given = buffer.view().next(BufferDeviceAddressCreateInfoEXT.TYPE);
        if (given != null
                && given.deviceAddress() != 0
                && !buffer.hasFlag(VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT)) {
            check.reject(
                    buffer.flagsField(),
                    "a buffer at a given address must have the DEVICE_ADDRESS_CAPTURE_REPLAY flag");
        }
    }

    /** A buffer at an opaque address must have the DEVICE_ADDRESS_CAPTURE_REPLAY flag. */
    @Checks("03337")
    static void opaqueAddressIsReplayed(NewBuffer buffer, Check check) {
        BufferOpaqueCaptureAddressCreateInfo given = buffer.view().next(BufferOpaqueCaptureAddressCreateInfo.TYPE);
        if (given != null
                && given.opaqueCaptureAddress() != 0
                && !buffer.hasFlag(VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT)) {
            check.reject(
                    buffer.flagsField(),
                    "a buffer at an opaque address must have the DEVICE_ADDRESS_CAPTURE_REPLAY flag");
        }
    }

    /** Replaying an address needs bufferDeviceAddressCaptureReplay. */
    @Checks("03338")
    static void addressReplayIsEnabled(NewBuffer buffer, Check check) {
        if (buffer.hasFlag(VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT)
                && check.lacks(Feature.BUFFER_DEVICE_ADDRESS_CAPTURE_REPLAY_EXT)) {
            check.needs(Feature.BUFFER_DEVICE_ADDRESS_CAPTURE_REPLAY, buffer.flagsField(), "replaying an address");
        }
    }

    /** Replaying descriptors needs descriptorBufferCaptureReplay. */
    @Checks("08099")
    static void descriptorReplayIsEnabled(NewBuffer buffer, Check check) {
        if (buffer.hasFlag(VK_BUFFER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT)) {
            check.needs(Feature.DESCRIPTOR_BUFFER_CAPTURE_REPLAY, buffer.flagsField(), "replaying descriptors");
        }
    }

    /** A resource with captured descriptor data must have the DESCRIPTOR_BUFFER_CAPTURE_REPLAY flag. */
    @Checks({"08100", "08105"})
    static void descriptorDataIsReplayed(NewResource<?> resource, Check check) {
        if (resource.isChained(OpaqueCaptureDescriptorDataCreateInfoEXT.TYPE)
                && !resource.hasFlag(resource.pick(
                        VK_BUFFER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT,
                        VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT))) {
            check.reject(
                    resource.flagsField(),
                    "a resource with captured descriptor data must have the DESCRIPTOR_BUFFER_CAPTURE_REPLAY flag");
        }
    }

    /** Replaying an image's descriptors needs descriptorBufferCaptureReplay or descriptorHeapCaptureReplay. */
    @Checks("08104")
    static void imageReplayIsEnabled(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT)
                && check.lacks(Feature.DESCRIPTOR_BUFFER_CAPTURE_REPLAY)) {
            check.needs(Feature.DESCRIPTOR_HEAP_CAPTURE_REPLAY, image.flagsField(), "replaying an image's descriptors");
        }
    }

    /** An image with captured heap data must have the DESCRIPTOR_HEAP_CAPTURE_REPLAY flag. */
    @Checks("11281")
    static void heapDataIsReplayed(NewImage image, Check check) {
        if (heapData(image) != null && !image.hasFlag(VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT)) {
            check.reject(
                    image.flagsField(),
                    "an image with captured heap data must have the DESCRIPTOR_HEAP_CAPTURE_REPLAY flag");
        }
    }

    /** Captured heap data has the device's imageCaptureReplayOpaqueDataSize. */
    @Checks("11286")
    static void heapDataHasItsSize(NewImage image, Check check) {
        HostAddressRangeConstEXT data = heapData(image);
        if (data == null || !image.hasFlag(VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT)) {
            return;
        }
        LimitValue size = check.limit(Limit.IMAGE_CAPTURE_REPLAY_OPAQUE_DATA_SIZE);
        if (size != null && data.size() != size.unsigned()) {
            check.reject(data.sizeField(), "the device's imageCaptureReplayOpaqueDataSize is " + size);
        }
    }

    private static @Nullable HostAddressRangeConstEXT heapData(NewImage image) {
        OpaqueCaptureDataCreateInfoEXT captured = image.view().next(OpaqueCaptureDataCreateInfoEXT.TYPE);
        return captured == null ? null : captured.pData();
    }
}
