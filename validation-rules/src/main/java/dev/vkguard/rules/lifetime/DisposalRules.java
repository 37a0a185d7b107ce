package dev.vkguard.rules.lifetime;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.resource.Swapchain;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.track.Destruction;
import dev.vkguard.rules.common.Invocation;

/** An object is given back in the way that it was obtained. */
@Example(
        wrong =
                "vkGetSwapchainImagesKHR(device, swapchain, pCount, pImages);\nvkDestroyImage(device, pImages.get(0), null);",
        right = "vkDestroySwapchainKHR(device, swapchain, null);")
final class DisposalRules {

    private DisposalRules() {}

    /** An object that was created with allocation callbacks is destroyed with some. */
    @Checks({"00630", "00379", "00042", "00923", "01001", "00937", "01027", "01083"})
    static void getsItsAllocator(Disposal disposal, Findings findings) {
        if (disposal.object().birth().hasAllocator()
                && !disposal.hasAllocator()
                && !disposal.object().birth().rebuilt()) {
            findings.at("pAllocator").error("is NULL, but %s was created with allocation callbacks", disposal.object());
        }
    }

    /** An object that was created without allocation callbacks is destroyed without. */
    @Checks({"00631", "00380", "00043", "00924", "01002", "00938", "01028", "01084"})
    static void getsNoOtherAllocator(Disposal disposal, Findings findings) {
        if (disposal.hasAllocator()
                && !disposal.object().birth().hasAllocator()
                && !disposal.object().birth().rebuilt()) {
            findings.at("pAllocator")
                    .error("is not NULL, but %s was created without allocation callbacks", disposal.object());
        }
    }

    /** The images of a swapchain are destroyed with it. */
    @Checks("04882")
    static void isNotOfASwapchain(Disposal disposal, Findings findings) {
        if (disposal.object().parent() instanceof Swapchain swapchain) {
            findings.at("image")
                    .error("is %s, which belongs to %s and is destroyed with it", disposal.object(), swapchain);
        }
    }

    /** A command buffer is reset by itself only if its pool allows that. */
    @Checks("00046")
    static void poolAllowsReset(Disposal disposal, Findings findings) {
        if (!disposal.commandBuffer().pool().resetsSingly()) {
            findings.at("commandBuffer")
                    .error(
                            "is %s, whose %s does not let it be reset by itself",
                            disposal.object(), disposal.commandBuffer().pool())
                    .hint(
                            "create the pool with VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT, or reset the whole pool");
        }
    }

    /** Each handle that is freed is alive or null. */
    @Checks({"00048", "00310"})
    static void freedHandlesAreAlive(Invocation call, Findings findings) {
        Member array = Destruction.target(call.context().command());
        long[] handles = call.view().scalars(array.name());
        if (handles.length == 0 && array.count(call.view().address()) != 0) {
            call.reject(array.name(), "it must point at the handles", findings);
            call.markCrash();
        }
        for (int i = 0; i < handles.length; i++) {
            if (call.isDangling((Scalar) array.type(), handles[i])) {
                findings.at(array + "[" + i + "]")
                        .error("is %s, which is no living %s", Names.hex(handles[i]), array.type());
                call.markCrash();
            }
        }
    }
}
