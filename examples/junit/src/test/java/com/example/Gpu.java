package com.example;

import org.lwjgl.vulkan.VkBufferCopy;
import org.lwjgl.vulkan.VkBufferCreateInfo;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferAllocateInfo;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkCommandPoolCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkMemoryAllocateInfo;
import org.lwjgl.vulkan.VkMemoryBarrier;
import org.lwjgl.vulkan.VkMemoryRequirements;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkQueue;
import org.lwjgl.vulkan.VkSubmitInfo;

import static org.lwjgl.vulkan.VK10.*;

import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** The code under test: plain LWJGL, with no word of vkguard. */
final class Gpu implements AutoCloseable {
    private record Mapped(long buffer, IntBuffer contents) {}

    private final MemoryStack stack = MemoryStack.stackPush();
    private final PointerBuffer pointer = stack.mallocPointer(1);
    private final LongBuffer handle = stack.mallocLong(1);
    private final Deque<Runnable> cleanUps = new ArrayDeque<>();
    private final VkDevice device;

    Gpu() {
        VkInstanceCreateInfo info = VkInstanceCreateInfo.calloc(stack).sType$Default();
        vkCreateInstance(info, null, pointer);
        VkInstance instance = new VkInstance(pointer.get(0), info);
        cleanUps.push(() -> vkDestroyInstance(instance, null));
        vkEnumeratePhysicalDevices(instance, stack.ints(1), pointer);
        device = open(new VkPhysicalDevice(pointer.get(0), instance));
        cleanUps.push(() -> vkDestroyDevice(device, null));
    }

    private VkDevice open(VkPhysicalDevice physical) {
        var queue = VkDeviceQueueCreateInfo.calloc(1, stack).sType$Default().pQueuePriorities(stack.floats(1));
        var info = VkDeviceCreateInfo.calloc(stack).sType$Default().pQueueCreateInfos(queue);
        vkCreateDevice(physical, info, null, pointer);
        return new VkDevice(pointer.get(0), physical, info);
    }

    /** Copies a value into a new buffer with the given usage, and reads it back. */
    int copy(int value, int usage) {
        Mapped from = buffer(VK_BUFFER_USAGE_TRANSFER_SRC_BIT);
        Mapped to = buffer(usage);
        from.contents().put(0, value);
        VkCommandBuffer commands = begin();
        vkCmdCopyBuffer(commands, from.buffer(), to.buffer(), VkBufferCopy.calloc(1, stack).size(Integer.BYTES));
        finish(commands);
        return to.contents().get(0);
    }

    private int hostMemoryType(int allowed) {
        var types = VkPhysicalDeviceMemoryProperties.malloc(stack);
        vkGetPhysicalDeviceMemoryProperties(device.getPhysicalDevice(), types);
        return IntStream.range(0, types.memoryTypeCount())
                .filter(i -> (allowed >>> i & 1) != 0)
                .filter(i -> (types.memoryTypes(i).propertyFlags() & VK_MEMORY_PROPERTY_HOST_COHERENT_BIT) != 0)
                .findFirst()
                .orElseThrow();
    }

    private Mapped buffer(int usage) {
        vkCreateBuffer(device, VkBufferCreateInfo.calloc(stack).sType$Default().size(Integer.BYTES).usage(usage), null, handle);
        long buffer = handle.get(0);
        var needs = VkMemoryRequirements.malloc(stack);
        vkGetBufferMemoryRequirements(device, buffer, needs);
        var allocation = VkMemoryAllocateInfo.calloc(stack)
                .sType$Default()
                .allocationSize(needs.size())
                .memoryTypeIndex(hostMemoryType(needs.memoryTypeBits()));
        vkAllocateMemory(device, allocation, null, handle);
        long memory = handle.get(0);
        cleanUps.push(() -> vkFreeMemory(device, memory, null));
        cleanUps.push(() -> vkDestroyBuffer(device, buffer, null));
        vkBindBufferMemory(device, buffer, memory, 0);
        vkMapMemory(device, memory, 0, VK_WHOLE_SIZE, 0, pointer);
        return new Mapped(buffer, pointer.getIntBuffer(0, 1));
    }

    private VkCommandBuffer begin() {
        vkCreateCommandPool(device, VkCommandPoolCreateInfo.calloc(stack).sType$Default(), null, handle);
        long pool = handle.get(0);
        cleanUps.push(() -> vkDestroyCommandPool(device, pool, null));
        var info = VkCommandBufferAllocateInfo.calloc(stack).sType$Default().commandPool(pool).commandBufferCount(1);
        vkAllocateCommandBuffers(device, info, pointer);
        VkCommandBuffer commands = new VkCommandBuffer(pointer.get(0), device);
        vkBeginCommandBuffer(commands, VkCommandBufferBeginInfo.calloc(stack).sType$Default());
        return commands;
    }

    private void finish(VkCommandBuffer commands) {
        var toHost = VkMemoryBarrier.calloc(1, stack)
                .sType$Default()
                .srcAccessMask(VK_ACCESS_TRANSFER_WRITE_BIT)
                .dstAccessMask(VK_ACCESS_HOST_READ_BIT);
        vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_HOST_BIT, 0, toHost, null, null);
        vkEndCommandBuffer(commands);
        vkGetDeviceQueue(device, 0, 0, pointer);
        VkQueue queue = new VkQueue(pointer.get(0), device);
        vkQueueSubmit(queue, VkSubmitInfo.calloc(stack).sType$Default().pCommandBuffers(stack.pointers(commands)), VK_NULL_HANDLE);
        vkQueueWaitIdle(queue);
    }

    @Override
    public void close() {
        cleanUps.forEach(Runnable::run);
        stack.close();
    }
}
