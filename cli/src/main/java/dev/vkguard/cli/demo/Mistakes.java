package dev.vkguard.cli.demo;

import static org.lwjgl.vulkan.AMDBufferMarker.vkCmdWriteBufferMarkerAMD;
import static org.lwjgl.vulkan.VK10.*;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.VkBufferCopy;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkImageMemoryBarrier;

/** One valid copy, and then the mistakes that people make most. */
final class Mistakes {
    private static final int BYTES = 256;
    private static final int BOTH_WAYS = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;

    private final DemoDevice gpu;
    private final Consumer<String> narrator;
    private final DemoDevice.HostBuffer staging;
    private final DemoDevice.HostBuffer scratch;

    Mistakes(DemoDevice gpu, Consumer<String> narrator) {
        this.gpu = gpu;
        this.narrator = narrator;
        staging = gpu.buffer("staging", BYTES, VK_BUFFER_USAGE_TRANSFER_SRC_BIT);
        scratch = gpu.buffer("scratch", BYTES, BOTH_WAYS);
    }

    void run() {
        step("A valid copy has no finding.", this::copy);
        narrator.accept("It copied \"" + MemoryUtil.memASCII(scratch.bytes(), 5) + "\".");
        step("\nA copy into a buffer that was created without TRANSFER_DST:", this::forgetUsage);
        if (gpu.device.getCapabilities().VK_AMD_buffer_marker) {
            step("\nA marker at a misaligned offset:", this::misalignMarker);
        }
        if (gpu.hasCompressedFormats) {
            step("\nAn upload of a whole block to a mip level that is smaller than a block:", this::uploadSmallMip);
        }
        step("\nA copy that reads what the one before it wrote, with no barrier between them:", this::forgetBarrier);
    }

    private void step(String caption, BiConsumer<VkCommandBuffer, MemoryStack> recorder) {
        narrator.accept(caption);
        gpu.submit(recorder);
    }

    private void copy(VkCommandBuffer commands, MemoryStack stack) {
        MemoryUtil.memASCII("hello", false, staging.bytes());
        vkCmdCopyBuffer(
                commands,
                staging.handle(),
                scratch.handle(),
                VkBufferCopy.calloc(1, stack).size(BYTES));
    }

    private void forgetUsage(VkCommandBuffer commands, MemoryStack stack) {
        long vertices =
                gpu.buffer("vertices", BYTES, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT).handle();
        vkCmdCopyBuffer(
                commands,
                staging.handle(),
                vertices,
                VkBufferCopy.calloc(1, stack).size(BYTES));
    }

    private void misalignMarker(VkCommandBuffer commands, MemoryStack stack) {
        vkCmdWriteBufferMarkerAMD(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, scratch.handle(), 6, 1);
    }

    private void uploadSmallMip(VkCommandBuffer commands, MemoryStack stack) {
        long grass = gpu.texture("grass", VK_FORMAT_BC7_UNORM_BLOCK, 4, 2);
        VkImageMemoryBarrier.Buffer barrier = VkImageMemoryBarrier.calloc(1, stack)
                .sType$Default()
                .image(grass)
                .newLayout(VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL)
                .dstAccessMask(VK_ACCESS_TRANSFER_WRITE_BIT)
                .subresourceRange(range -> range.set(VK_IMAGE_ASPECT_COLOR_BIT, 0, 2, 0, 1));
        vkCmdPipelineBarrier(
                commands, VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT, VK_PIPELINE_STAGE_TRANSFER_BIT, 0, null, null, barrier);
        VkBufferImageCopy.Buffer region = VkBufferImageCopy.calloc(1, stack)
                .imageSubresource(mip -> mip.set(VK_IMAGE_ASPECT_COLOR_BIT, 1, 0, 1))
                .imageExtent(extent -> extent.set(4, 2, 1));
        vkCmdCopyBufferToImage(commands, staging.handle(), grass, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, region);
    }

    private void forgetBarrier(VkCommandBuffer commands, MemoryStack stack) {
        long readback =
                gpu.buffer("readback", BYTES, VK_BUFFER_USAGE_TRANSFER_DST_BIT).handle();
        VkBufferCopy.Buffer all = VkBufferCopy.calloc(1, stack).size(BYTES);
        vkCmdCopyBuffer(commands, staging.handle(), scratch.handle(), all);
        vkCmdCopyBuffer(commands, scratch.handle(), readback, all);
    }
}
