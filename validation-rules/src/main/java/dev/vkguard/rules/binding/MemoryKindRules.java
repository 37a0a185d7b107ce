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

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.MemoryType;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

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
    static void protectedHasProtectedMemory(MemoryBind bind, Findings findings) {
        if (bind.resource().isProtected() && differsInProtection(bind)) {
            bind.rejectMemory("is protected, and that memory is not", findings);
        }
    }

    /** An unprotected resource is not bound to protected memory. */
    @Checks({"01899", "01902"})
    static void unprotectedHasPlainMemory(MemoryBind bind, Findings findings) {
        if (!bind.resource().isProtected() && differsInProtection(bind)) {
            bind.rejectMemory("is not protected, and that memory is", findings);
        }
    }

    /** A resource in exportable memory was created for one of its handle types. */
    @Checks({"02726", "02728"})
    static void canBeExported(MemoryBind bind, Findings findings) {
        requireType(bind, bind.allocation().exportTypes(), findings);
    }

    /** A resource in imported memory was created for its handle type. */
    @Checks({"02985", "02989"})
    static void canBeImported(MemoryBind bind, Findings findings) {
        requireType(bind, bind.allocation().importType() & ~ANDROID, findings);
    }

    /** A resource in an Android hardware buffer was created for that. */
    @Checks({"02986", "02990"})
    static void canBeOnAndroid(MemoryBind bind, Findings findings) {
        requireType(bind, bind.allocation().importType() & ANDROID, findings);
    }

    /** A resource of a buffer collection is bound to memory from one. */
    @Checks({"06408", "06392"})
    static void staysInItsCollection(MemoryBind bind, Findings findings) {
        if (bind.resource().traits().fromBufferCollection()
                && !bind.allocation().fromBufferCollection()) {
            bind.rejectMemory("needs memory from its buffer collection", findings);
        }
    }

    /** A buffer with the SHADER_DEVICE_ADDRESS usage is bound to memory with the DEVICE_ADDRESS flag. */
    @Checks("03339")
    static void hasAddresses(MemoryBind bind, Findings findings) {
        if (bind.resource() instanceof Buffer buffer
                && buffer.hasUsage(VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT)
                && bind.has(Feature.BUFFER_DEVICE_ADDRESS)) {
            requireFlag(bind, VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT, findings);
        }
    }

    /** A descriptor heap is bound to memory with the DEVICE_ADDRESS flag. */
    @Checks("11408")
    static void heapHasAddresses(MemoryBind bind, Findings findings) {
        if (bind.resource() instanceof Buffer buffer && buffer.hasUsage(VK_BUFFER_USAGE_DESCRIPTOR_HEAP_BIT_EXT)) {
            requireFlag(bind, VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT, findings);
        }
    }

    /** A buffer whose address is replayed is bound to memory with the DEVICE_ADDRESS_CAPTURE_REPLAY flag. */
    @Checks("09200")
    static void replaysAddresses(MemoryBind bind, Findings findings) {
        if (bind.resource() instanceof Buffer buffer
                && buffer.hasFlag(VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT)
                && bind.has(Feature.BUFFER_DEVICE_ADDRESS)
                && bind.has(Feature.BUFFER_DEVICE_ADDRESS_CAPTURE_REPLAY)) {
            requireFlag(bind, VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT, findings);
        }
    }

    /** A resource whose descriptors are replayed is bound to memory with the DEVICE_ADDRESS flag. */
    @Checks({"08112", "08113"})
    static void replayedDescriptorsHaveAddresses(MemoryBind bind, Findings findings) {
        if (replaysDescriptors(bind.resource())) {
            requireFlag(bind, VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT, findings);
        }
    }

    /** A resource whose descriptors are replayed is bound to memory with the DEVICE_ADDRESS_CAPTURE_REPLAY flag. */
    @Checks({"09201", "09202"})
    static void replayedDescriptorsKeepAddresses(MemoryBind bind, Findings findings) {
        if (replaysDescriptors(bind.resource())) {
            requireFlag(bind, VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT, findings);
        }
    }

    /** Each device that a bind names has an instance of the memory. */
    @Checks({"01605", "01626"})
    static void instancesExist(MemoryBind bind, Findings findings) {
        View group =
                bind.chained(bind.resource() instanceof Image ? BindTarget.GROUP : "VkBindBufferMemoryDeviceGroupInfo");
        for (long index : group == null ? new long[0] : group.scalars("pDeviceIndices")) {
            if ((bind.allocation().deviceMask() >>> index & 1) == 0) {
                bind.rejectMemory(
                        "is bound to its instance on device " + index + ", which its deviceMask leaves out", findings);
            }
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

    private static void requireType(MemoryBind bind, long handleTypes, Findings findings) {
        if (handleTypes != 0 && (handleTypes & bind.resource().traits().externalTypes()) == 0) {
            bind.rejectMemory(
                            "was not created for its handle type "
                                    + EnumType.named("VkExternalMemoryHandleTypeFlagBits")
                                            .namesOf(handleTypes),
                            findings)
                    .hint("name that type in the external memory struct of the %s's create info", bind.kind());
        }
    }

    private static void requireFlag(MemoryBind bind, long flag, Findings findings) {
        if ((bind.allocation().flags() & flag) == 0) {
            bind.rejectMemory(
                            "needs memory with "
                                    + EnumType.named("VkMemoryAllocateFlagBits").namesOf(flag),
                            findings)
                    .hint("allocate it with that flag in a VkMemoryAllocateFlagsInfo");
        }
    }
}
