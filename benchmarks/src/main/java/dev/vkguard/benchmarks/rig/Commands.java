package dev.vkguard.benchmarks.rig;

import static org.lwjgl.vulkan.VK10.VK_ACCESS_TRANSFER_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_TRANSFER_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_COLOR_BIT;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_TRANSFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_QUEUE_FAMILY_IGNORED;
import static org.lwjgl.vulkan.VK10.vkAllocateCommandBuffers;
import static org.lwjgl.vulkan.VK10.vkBeginCommandBuffer;
import static org.lwjgl.vulkan.VK10.vkCmdPipelineBarrier;
import static org.lwjgl.vulkan.VK10.vkCreateCommandPool;
import static org.lwjgl.vulkan.VK10.vkEndCommandBuffer;
import static org.lwjgl.vulkan.VK10.vkQueueSubmit;
import static org.lwjgl.vulkan.VK10.vkQueueWaitIdle;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferAllocateInfo;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkCommandPoolCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkImageMemoryBarrier;
import org.lwjgl.vulkan.VkImageSubresourceRange;
import org.lwjgl.vulkan.VkQueue;
import org.lwjgl.vulkan.VkSubmitInfo;

/** A command buffer in a pool of its own. Its structs are made once, so that using it allocates nothing. */
public final class Commands {
    private final VkQueue queue;
    private final VkCommandBuffer commands;
    private final VkCommandBufferBeginInfo begin =
            VkCommandBufferBeginInfo.calloc().sType$Default();
    private final VkImageMemoryBarrier.Buffer barrier =
            VkImageMemoryBarrier.calloc(1).sType$Default();
    private final VkImageSubresourceRange range = barrier.subresourceRange();
    private final VkSubmitInfo submit = VkSubmitInfo.calloc().sType$Default();

    Commands(VkDevice device, VkQueue queue) {
        this.queue = queue;
        VkCommandPoolCreateInfo poolInfo =
                VkCommandPoolCreateInfo.calloc().sType$Default().flags(VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT);
        VkCommandBufferAllocateInfo info = VkCommandBufferAllocateInfo.calloc()
                .sType$Default()
                .commandPool(Rig.handle(out -> vkCreateCommandPool(device, poolInfo, null, out)))
                .commandBufferCount(1);
        commands =
                new VkCommandBuffer(Rig.pointer(out -> Rig.check(vkAllocateCommandBuffers(device, info, out))), device);
        submit.pCommandBuffers(MemoryUtil.memAllocPointer(1).put(0, commands));
        barrier.srcQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
                .dstQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
                .srcAccessMask(VK_ACCESS_TRANSFER_WRITE_BIT)
                .dstAccessMask(VK_ACCESS_TRANSFER_READ_BIT | VK_ACCESS_TRANSFER_WRITE_BIT);
    }

    @CanIgnoreReturnValue
    public VkCommandBuffer begin() {
        Rig.check(vkBeginCommandBuffer(commands, begin));
        return commands;
    }

    /** Records a barrier between transfers, for some mip levels of an image. */
    public void transition(long image, int level, int levels, int from, int to) {
        range.set(VK_IMAGE_ASPECT_COLOR_BIT, level, levels, 0, 1);
        barrier.image(image).oldLayout(from).newLayout(to);
        vkCmdPipelineBarrier(
                commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_TRANSFER_BIT, 0, null, null, barrier);
    }

    public void end() {
        Rig.check(vkEndCommandBuffer(commands));
    }

    public void submitAndWait() {
        Rig.check(vkQueueSubmit(queue, submit, VK_NULL_HANDLE));
        Rig.check(vkQueueWaitIdle(queue));
    }
}
