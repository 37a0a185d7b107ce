package dev.vkguard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.util.vma.Vma.*;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_SRC_BIT;
import static org.lwjgl.vulkan.VK10.vkCmdCopyBuffer;

import dev.vkguard.core.testing.Needs;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import org.junit.jupiter.api.Test;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.vma.*;
import org.lwjgl.util.vma.VmaAllocationCreateInfo;
import org.lwjgl.util.vma.VmaAllocationInfo;
import org.lwjgl.util.vma.VmaAllocatorCreateInfo;
import org.lwjgl.util.vma.VmaVulkanFunctions;
import org.lwjgl.vulkan.*;
import org.lwjgl.vulkan.VkBufferCopy;
import org.lwjgl.vulkan.VkBufferCreateInfo;

/** VMA copies the function pointers and calls them from C, so this shows that they are real ones. */
class VmaTest {
    private record Allocated(long buffer, long allocation, ByteBuffer bytes) {}

    @Test
    void copiesBetweenBuffersOfVmaOnLavapipe() {
        Needs.lavapipe();
        try (VkGuard guard = VkGuard.install();
                Program program = new Program();
                MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer created = stack.mallocPointer(1);
            vmaCreateAllocator(
                    VmaAllocatorCreateInfo.calloc(stack)
                            .instance(program.instance)
                            .physicalDevice(program.device.getPhysicalDevice())
                            .device(program.device)
                            .pVulkanFunctions(VmaVulkanFunctions.calloc(stack).set(program.instance, program.device)),
                    created);
            long vma = created.get(0);
            Allocated from = allocate(vma, VK_BUFFER_USAGE_TRANSFER_SRC_BIT, stack);
            Allocated to = allocate(vma, VK_BUFFER_USAGE_TRANSFER_DST_BIT, stack);
            VkBufferCopy.Buffer region =
                    VkBufferCopy.calloc(1, stack).dstOffset(8).size(4);
            from.bytes().putInt(0, 0xC0FFEE);

            vkCmdCopyBuffer(program.commands, from.buffer(), to.buffer(), region);
            program.submit();
            assertThat(to.bytes().getInt(8)).isEqualTo(0xC0FFEE);
            assertThat(guard.findings()).isEmpty();

            int line = new Throwable().getStackTrace()[0].getLineNumber();
            vkCmdCopyBuffer(program.commands, from.buffer(), from.buffer(), region);
            assertThat(guard.findings()).singleElement().satisfies(finding -> {
                assertThat(finding.vuid()).isEqualTo("VUID-vkCmdCopyBuffer-dstBuffer-00120");
                assertThat(finding.toString()).contains("(VmaTest.java:" + (line + 1) + ")");
            });

            vmaDestroyBuffer(vma, from.buffer(), from.allocation());
            vmaDestroyBuffer(vma, to.buffer(), to.allocation());
            vmaDestroyAllocator(vma);
        }
    }

    private static Allocated allocate(long vma, int usage, MemoryStack stack) {
        LongBuffer buffer = stack.mallocLong(1);
        PointerBuffer allocation = stack.mallocPointer(1);
        VmaAllocationInfo info = VmaAllocationInfo.calloc(stack);
        vmaCreateBuffer(
                vma,
                VkBufferCreateInfo.calloc(stack).sType$Default().size(64).usage(usage),
                VmaAllocationCreateInfo.calloc(stack)
                        .usage(VMA_MEMORY_USAGE_AUTO)
                        .flags(VMA_ALLOCATION_CREATE_MAPPED_BIT | VMA_ALLOCATION_CREATE_HOST_ACCESS_RANDOM_BIT),
                buffer,
                allocation,
                info);
        return new Allocated(buffer.get(0), allocation.get(0), MemoryUtil.memByteBuffer(info.pMappedData(), 64));
    }
}
