package com.example;

import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.SharedLibrary;
import org.lwjgl.vulkan.VK;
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
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkQueue;
import org.lwjgl.vulkan.VkSubmitInfo;
import org.lwjgl.util.vma.VmaAllocationCreateInfo;
import org.lwjgl.util.vma.VmaAllocationInfo;
import org.lwjgl.util.vma.VmaAllocatorCreateInfo;
import org.lwjgl.util.vma.VmaVulkanFunctions;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.util.vma.Vma.*;
import static org.lwjgl.vulkan.VK10.*;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.Version;
import org.lwjgl.system.*;
import org.lwjgl.util.vma.*;
import org.lwjgl.vulkan.*;

/** A program that knows nothing of vkguard. It copies between VMA's buffers; its arguments name what else it does. */
public final class Game {
    private record Allocated(long buffer, long allocation, ByteBuffer bytes) {}

    private final MemoryStack stack = stackPush();
    private final PointerBuffer pointer = stack.mallocPointer(1);
    private final LongBuffer handle = stack.mallocLong(1);
    private final List<String> asked;
    private VkInstance instance;
    private VkDevice device;
    private VkCommandBuffer commands;
    private long pool;
    private long vma;

    private Game(List<String> asked) {
        this.asked = asked;
    }

    public static void main(String[] arguments) {
        Game game = new Game(List.of(arguments));
        game.loadVulkan();
        game.createInstance();
        game.createDevice();
        game.play();
        game.destroy();
        System.out.println("done with LWJGL " + Version.VERSION_MINOR + "." + Version.VERSION_REVISION);
    }

    private void loadVulkan() {
        if (asked.contains("create")) {
            Configuration.VULKAN_EXPLICIT_INIT.set(true);
            VK.create();
        } else if (asked.contains("create-by-name")) {
            VK.destroy();
            VK.create("libvulkan.so.1");
        } else if (asked.contains("create-with-provider")) {
            Configuration.VULKAN_EXPLICIT_INIT.set(true);
            SharedLibrary library = APIUtil.apiCreateLibrary("libvulkan.so.1");
            VK.create(name -> library.getFunctionAddress(name));
        }
    }

    private void createInstance() {
        VkInstanceCreateInfo info = VkInstanceCreateInfo.calloc(stack).sType$Default();
        if (asked.contains("khronos")) {
            info.ppEnabledLayerNames(stack.pointers(stack.ASCII("VK_LAYER_KHRONOS_validation")));
        }
        if (asked.contains("surface")) {
            info.ppEnabledExtensionNames(stack.pointers(stack.ASCII("VK_KHR_surface")));
        }
        check(vkCreateInstance(info, null, pointer));
        instance = new VkInstance(pointer.get(0), info);
    }

    private void createDevice() {
        vkEnumeratePhysicalDevices(instance, stack.ints(1), pointer);
        VkPhysicalDevice physical = new VkPhysicalDevice(pointer.get(0), instance);
        VkDeviceQueueCreateInfo.Buffer queues = VkDeviceQueueCreateInfo.calloc(1, stack);
        queues.get(0).sType$Default().pQueuePriorities(stack.floats(1));
        VkDeviceCreateInfo info = VkDeviceCreateInfo.calloc(stack).sType$Default().pQueueCreateInfos(queues);
        check(vkCreateDevice(physical, info, null, pointer));
        device = new VkDevice(pointer.get(0), physical, info);
        check(vmaCreateAllocator(
                VmaAllocatorCreateInfo.calloc(stack)
                        .instance(instance)
                        .physicalDevice(physical)
                        .device(device)
                        .pVulkanFunctions(VmaVulkanFunctions.calloc(stack).set(instance, device)),
                pointer));
        vma = pointer.get(0);
        check(vkCreateCommandPool(device, VkCommandPoolCreateInfo.calloc(stack).sType$Default(), null, handle));
        pool = handle.get(0);
        check(vkAllocateCommandBuffers(
                device,
                VkCommandBufferAllocateInfo.calloc(stack).sType$Default().commandPool(pool).commandBufferCount(1),
                pointer));
        commands = new VkCommandBuffer(pointer.get(0), device);
    }

    private void play() {
        Allocated from = allocate(VK_BUFFER_USAGE_TRANSFER_SRC_BIT);
        Allocated to = allocate(VK_BUFFER_USAGE_TRANSFER_DST_BIT);
        Allocated vertices = allocate(VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);
        VkBufferCopy.Buffer region = VkBufferCopy.calloc(1, stack).size(4);
        from.bytes().putInt(0, 42);
        vkBeginCommandBuffer(commands, VkCommandBufferBeginInfo.calloc(stack).sType$Default());
        vkCmdCopyBuffer(commands, from.buffer(), to.buffer(), region);
        if (asked.contains("bad-copy")) {
            vkCmdCopyBuffer(commands, from.buffer(), vertices.buffer(), region); // bad-copy
        }
        if (asked.contains("destroyed")) {
            Allocated gone = allocate(VK_BUFFER_USAGE_TRANSFER_DST_BIT);
            vmaDestroyBuffer(vma, gone.buffer(), gone.allocation());
            vkCmdCopyBuffer(commands, from.buffer(), gone.buffer(), region); // destroyed
        }
        vkEndCommandBuffer(commands);
        vkGetDeviceQueue(device, 0, 0, pointer);
        VkQueue queue = new VkQueue(pointer.get(0), device);
        vkQueueSubmit(queue, VkSubmitInfo.calloc(stack).sType$Default().pCommandBuffers(stack.pointers(commands)), 0);
        System.out.println("waited " + vkQueueWaitIdle(queue) + ", copied " + to.bytes().getInt(0));
        for (Allocated each : List.of(from, to, vertices)) {
            vmaDestroyBuffer(vma, each.buffer(), each.allocation());
        }
    }

    private Allocated allocate(int usage) {
        VmaAllocationInfo info = VmaAllocationInfo.calloc(stack);
        check(vmaCreateBuffer(
                vma,
                VkBufferCreateInfo.calloc(stack).sType$Default().size(64).usage(usage),
                VmaAllocationCreateInfo.calloc(stack)
                        .usage(VMA_MEMORY_USAGE_CPU_ONLY)
                        .flags(VMA_ALLOCATION_CREATE_MAPPED_BIT),
                handle,
                pointer,
                info));
        return new Allocated(handle.get(0), pointer.get(0), MemoryUtil.memByteBuffer(info.pMappedData(), 64));
    }

    private void destroy() {
        vkDestroyCommandPool(device, pool, null);
        vmaDestroyAllocator(vma);
        vkDestroyDevice(device, null);
        vkDestroyInstance(instance, null);
    }

    private static void check(int result) {
        if (result != VK_SUCCESS) {
            throw new IllegalStateException("VkResult " + result);
        }
    }
}
