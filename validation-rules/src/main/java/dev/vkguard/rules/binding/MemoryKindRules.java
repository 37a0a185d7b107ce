package dev.vkguard.rules.binding;

import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_DESCRIPTOR_HEAP_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT;
import static dev.vkguard.core.registry.Vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT;
import static dev.vkguard.core.registry.Vk.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT;
import static dev.vkguard.core.registry.Vk.VK_MEMORY_PROPERTY_PROTECTED_BIT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.object.MemoryType;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.BindBufferMemoryDeviceGroupInfo;
import dev.vkguard.core.view.BindImageMemoryDeviceGroupInfo;

/** Memory was allocated with what its resource needs: protection, addresses, and external handles. */
@Example(
        wrong = "bufferInfo.usage(VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT);",
        right =
                "bufferInfo.usage(VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT);\nallocation.pNext(flagsInfo.flags(VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT));")
final class MemoryKindRules {

    private static final long ANDROID = VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID;

    private MemoryKindRules() {}

    /** A protected resource is bound to protected memory. */
    @Checks({"01898", "01901"})
    static void protectedHasProtectedMemory(MemoryBind bind, Check check) {
        if (bind.resource().isProtected() && differsInProtection(bind)) {
            bind.rejectMemory("is protected, and that memory is not", check);
        }
    }

    /** An unprotected resource is not bound to protected memory. */
    @Checks({"01899", "01902"})
    static void unprotectedHasPlainMemory(MemoryBind bind, Check check) {
        if (!bind.resource().isProtected() && differsInProtection(bind)) {
            bind.rejectMemory("is not protected, and that memory is", check);
        }
    }

    /** A resource in exportable memory was created for one of its handle types. */
    @Checks({"02726", "02728"})
    static void canBeExported(MemoryBind bind, Check check) {
        requireType(bind, bind.allocation().exportTypes(), check);
    }

    /** A resource in imported memory was created for its handle type. */
    @Checks({"02985", "02989"})
    static void canBeImported(MemoryBind bind, Check check) {
        requireType(bind, bind.allocation().importType() & ~ANDROID, check);
    }

    /** A resource in an Android hardware buffer was created for that. */
    @Checks({"02986", "02990"})
    static void canBeOnAndroid(MemoryBind bind, Check check) {
        requireType(bind, bind.allocation().importType() & ANDROID, check);
    }

    /** A resource of a buffer collection is bound to memory from one. */
    @Checks({"06408", "06392"})
    static void staysInItsCollection(MemoryBind bind, Check check) {
        if (bind.resource().traits().fromBufferCollection()
                && !bind.allocation().fromBufferCollection()) {
            bind.rejectMemory("needs memory from its buffer collection", check);
        }
    }

    /** A buffer with the SHADER_DEVICE_ADDRESS usage is bound to memory with the DEVICE_ADDRESS flag. */
    @Checks("03339")
    static void hasAddresses(MemoryBind bind, Check check) {
        if (bind.resource() instanceof Buffer buffer
                && buffer.hasUsage(VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT)
                && bind.has(Feature.BUFFER_DEVICE_ADDRESS)) {
            requireFlag(bind, VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT, check);
        }
    }

    /** A descriptor heap is bound to memory with the DEVICE_ADDRESS flag. */
    @Checks("11408")
    static void heapHasAddresses(MemoryBind bind, Check check) {
        if (bind.resource() instanceof Buffer buffer && buffer.hasUsage(VK_BUFFER_USAGE_DESCRIPTOR_HEAP_BIT_EXT)) {
            requireFlag(bind, VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT, check);
        }
    }

    /** A buffer whose address is replayed is bound to memory with the DEVICE_ADDRESS_CAPTURE_REPLAY flag. */
    @Checks("09200")
    static void replaysAddresses(MemoryBind bind, Check check) {
        if (bind.resource() instanceof Buffer buffer
                && buffer.hasFlag(VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT)
                && bind.has(Feature.BUFFER_DEVICE_ADDRESS)
                && bind.has(Feature.BUFFER_DEVICE_ADDRESS_CAPTURE_REPLAY)) {
            requireFlag(bind, VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT, check);
        }
    }

    /** A resource whose descriptors are replayed is bound to memory with the DEVICE_ADDRESS flag. */
    @Checks({"08112", "08113"})
    static void replayedDescriptorsHaveAddresses(MemoryBind bind, Check check) {
        if (replaysDescriptors(bind.resource())) {
            requireFlag(bind, VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT, check);
        }
    }

    /** A resource whose descriptors are replayed is bound to memory with the DEVICE_ADDRESS_CAPTURE_REPLAY flag. */
    @Checks({"09201", "09202"})
    static void replayedDescriptorsKeepAddresses(MemoryBind bind, Check check) {
        if (replaysDescriptors(bind.resource())) {
            requireFlag(bind, VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT, check);
        }
    }

    /** Each device that a bind names has an instance of the memory. */
    @Checks({"01605", "01626"})
    static void instancesExist(MemoryBind bind, Check check) {
        BindImageMemoryDeviceGroupInfo ofImage = bind.next(BindImageMemoryDeviceGroupInfo.TYPE);
        for (int i = 0; ofImage != null && i < ofImage.pDeviceIndicesCount(); i++) {
            requireInstance(bind, ofImage.pDeviceIndices(i), check);
        }
        BindBufferMemoryDeviceGroupInfo ofBuffer = bind.next(BindBufferMemoryDeviceGroupInfo.TYPE);
        for (int i = 0; ofBuffer != null && i < ofBuffer.pDeviceIndicesCount(); i++) {
            requireInstance(bind, ofBuffer.pDeviceIndices(i), check);
        }
    }

    private static boolean differsInProtection(MemoryBind bind) {
        MemoryType type = bind.memory().memoryType();
        return type != null
                && type.has(VK_MEMORY_PROPERTY_PROTECTED_BIT) != bind.resource().isProtected();
    }

    private static boolean replaysDescriptors(Resource resource) {
        return resource instanceof Image image
                ? image.info().hasFlag(VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT)
                : ((Buffer) resource).hasFlag(VK_BUFFER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT);
    }

    private static void requireType(MemoryBind bind, long handleTypes, Check check) {
        if (handleTypes != 0 && (handleTypes & bind.resource().traits().externalTypes()) == 0) {
            bind.rejectMemory(
                            "was not created for its handle type "
                                    + EnumType.named("VkExternalMemoryHandleTypeFlagBits")
                                            .namesOf(handleTypes),
                            check)
                    .hint("name that type in the external memory struct of the %s's create info", bind.kind());
        }
    }

    private static void requireFlag(MemoryBind bind, long flag, Check check) {
        if ((bind.allocation().flags() & flag) == 0) {
            bind.rejectMemory(
                            "needs memory with "
                                    + EnumType.named("VkMemoryAllocateFlagBits").namesOf(flag),
                            check)
                    .hint("allocate it with that flag in a VkMemoryAllocateFlagsInfo");
        }
    }

    private static void requireInstance(MemoryBind bind, long index, Check check) {
        if ((bind.allocation().deviceMask() >>> index & 1) == 0) {
            bind.rejectMemory(
                    "is bound to its instance on device " + index + ", which its deviceMask leaves out", check);
        }
    }
}
