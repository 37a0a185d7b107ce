package dev.vkguard.rules.lifetime;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.track.Destruction;

/** Lowers the commands that end the life or the contents of objects. Those are their last handle parameter. */
@Lowers({
    "vkDestroyBuffer",
    "vkDestroyBufferView",
    "vkDestroyCommandPool",
    "vkDestroyDescriptorPool",
    "vkDestroyDevice",
    "vkDestroyEvent",
    "vkDestroyFence",
    "vkDestroyFramebuffer",
    "vkDestroyImage",
    "vkDestroyImageView",
    "vkDestroyInstance",
    "vkDestroyPipeline",
    "vkDestroyRenderPass",
    "vkDestroySampler",
    "vkDestroySemaphore",
    "vkDestroyTensorARM",
    "vkFreeCommandBuffers",
    "vkFreeDescriptorSets",
    "vkFreeMemory",
    "vkResetCommandBuffer",
    "vkResetCommandPool",
    "vkResetDescriptorPool",
    "vkResetFences"
})
public final class DisposalLowering extends Lowering {
    private final Member target = Destruction.target(command());
    private final Disposal disposal = new Disposal(this, target);

    public DisposalLowering(Call call) {
        super(call);
    }

    @Override
    protected void lower() {

        long first = target.elements(info().address());
        for (int i = 0; Native.isPointer(first) && i < target.count(info().address()); i++) {
            long handle = Native.i64(first + (long) i * Long.BYTES);
            VulkanObject object = context().find((Scalar) target.type(), handle, VulkanObject.class);
            if (object != null && object.isAmbiguous()) {
                giveUp(Gap.SHARED_HANDLE);
            } else if (object != null) {
                disposal.check(object, i);
            }
        }
    }
}
