package dev.vkguard.rules.lifetime;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.resource.Swapchain;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.FreeCommandBuffersArgs;
import dev.vkguard.core.view.FreeDescriptorSetsArgs;

/** An object is given back in the way that it was obtained. */
@Example(
        wrong =
                "vkGetSwapchainImagesKHR(device, swapchain, pCount, pImages);\nvkDestroyImage(device, pImages.get(0), null);",
        right = "vkDestroySwapchainKHR(device, swapchain, null);")
final class DisposalRules {

    private DisposalRules() {}

    /** An object that was created with allocation callbacks is destroyed with some. */
    @Checks({"00630", "00379", "00042", "00923", "01001", "00937", "01027", "01083"})
    static void getsItsAllocator(Disposal disposal, Check check) {
        if (disposal.object().birth().hasAllocator()
                && !disposal.hasAllocator()
                && !disposal.object().birth().rebuilt()) {
            check.at("pAllocator").error("is NULL, but %s was created with allocation callbacks", disposal.object());
        }
    }

    /** An object that was created without allocation callbacks is destroyed without. */
    @Checks({"00631", "00380", "00043", "00924", "01002", "00938", "01028", "01084"})
    static void getsNoOtherAllocator(Disposal disposal, Check check) {
        if (disposal.hasAllocator()
                && !disposal.object().birth().hasAllocator()
                && !disposal.object().birth().rebuilt()) {
            check.at("pAllocator")
                    .error("is not NULL, but %s was created without allocation callbacks", disposal.object());
        }
    }

    /** The images of a swapchain are destroyed with it. */
    @Checks("04882")
    static void isNotOfASwapchain(Disposal disposal, Check check) {
        if (disposal.object().parent() instanceof Swapchain swapchain) {
            check.at("image")
                    .error("is %s, which belongs to %s and is destroyed with it", disposal.object(), swapchain);
        }
    }

    /** A command buffer is reset by itself only if its pool allows that. */
    @Checks("00046")
    static void poolAllowsReset(Disposal disposal, Check check) {
        if (!disposal.commandBuffer().pool().resetsSingly()) {
            check.at("commandBuffer")
                    .error(
                            "is %s, whose %s does not let it be reset by itself",
                            disposal.object(), disposal.commandBuffer().pool())
                    .hint(
                            "create the pool with VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT, or reset the whole pool");
        }
    }

    /** Each command buffer that is freed is alive or null. */
    @Checks("00048")
    static void freedCommandBuffersAreAlive(FreeCommandBuffersArgs args, Check check) {
        requireArray(args.pCommandBuffersField(), args.commandBufferCount(), check);
        for (int i = 0; i < args.pCommandBuffersCount(); i++) {
            requireAliveOrNull(args.pCommandBuffersField(i), check);
        }
    }

    /** Each descriptor set that is freed is alive or null. */
    @Checks("00310")
    static void freedSetsAreAlive(FreeDescriptorSetsArgs args, Check check) {
        requireArray(args.pDescriptorSetsField(), args.descriptorSetCount(), check);
        for (int i = 0; i < args.pDescriptorSetsCount(); i++) {
            requireAliveOrNull(args.pDescriptorSetsField(i), check);
        }
    }

    private static void requireArray(Field handles, long count, Check check) {
        if (count != 0 && !Native.isPointer(handles.i64())) {
            check.rejectAsCrash(handles, "it must point at the handles");
        }
    }

    private static void requireAliveOrNull(Field handle, Check check) {
        if (check.isDangling(handle)) {
            check.at(handle).error("is %s, which is no living %s", Names.hex(handle.i64()), handle.type());
            check.markCrash();
        }
    }
}
