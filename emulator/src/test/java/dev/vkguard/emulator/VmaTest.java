package dev.vkguard.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.util.vma.Vma.*;
import static org.lwjgl.vulkan.VK10.*;

import dev.vkguard.core.report.Report;
import dev.vkguard.core.settings.Settings;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.vma.VmaAllocationCreateInfo;
import org.lwjgl.util.vma.VmaAllocationInfo;
import org.lwjgl.util.vma.VmaAllocatorCreateInfo;
import org.lwjgl.util.vma.VmaVulkanFunctions;
import org.lwjgl.vulkan.VK;
import org.lwjgl.vulkan.VK14;
import org.lwjgl.vulkan.VkApplicationInfo;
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

/** LWJGL's own classes and VMA work on the emulator, with no loader. */
class VmaTest {
    @Test
    void vmaAllocatesAndMapsBuffers() {
        List<Report> reports = new ArrayList<>();
        Emulator emulator = new Emulator(Settings.DEFAULTS, reports::add);
        Configuration.VULKAN_EXPLICIT_INIT.set(true);
        VK.create(name -> MemoryUtil.memASCII(MemoryUtil.memAddress(name)).equals("vkGetInstanceProcAddr")
                ? emulator.getInstanceProcAddr()
                : 0);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            VkDevice device = open(stack);
            VkInstance instance = device.getPhysicalDevice().getInstance();
            assertThat(device.getCapabilities().Vulkan14).isTrue();
            PointerBuffer pointer = stack.mallocPointer(1);
            assertThat(vmaCreateAllocator(
                            VmaAllocatorCreateInfo.calloc(stack)
                                    .instance(instance)
                                    .physicalDevice(device.getPhysicalDevice())
                                    .device(device)
                                    .vulkanApiVersion(VK14.VK_API_VERSION_1_4)
                                    .pVulkanFunctions(
                                            VmaVulkanFunctions.calloc(stack).set(instance, device)),
                            pointer))
                    .isZero();
            long allocator = pointer.get(0);

            LongBuffer buffer = stack.mallocLong(1);
            VmaAllocationInfo placed = VmaAllocationInfo.calloc(stack);
            assertThat(vmaCreateBuffer(
                            allocator,
                            VkBufferCreateInfo.calloc(stack)
                                    .sType$Default()
                                    .size(64)
                                    .usage(VK_BUFFER_USAGE_TRANSFER_DST_BIT),
                            VmaAllocationCreateInfo.calloc(stack)
                                    .usage(VMA_MEMORY_USAGE_AUTO)
                                    .flags(VMA_ALLOCATION_CREATE_MAPPED_BIT
                                            | VMA_ALLOCATION_CREATE_HOST_ACCESS_RANDOM_BIT),
                            buffer,
                            pointer,
                            placed))
                    .isZero();
            fill(device, buffer.get(0), stack);

            assertThat(MemoryUtil.memGetInt(placed.pMappedData() + 60)).isEqualTo(42);
            vmaDestroyBuffer(allocator, buffer.get(0), pointer.get(0));
            vmaDestroyAllocator(allocator);
            vkDestroyDevice(device, null);
            vkDestroyInstance(instance, null);
        } finally {
            VK.destroy();
        }
        assertThat(reports).isEmpty();
    }

    private static VkDevice open(MemoryStack stack) {
        PointerBuffer handle = stack.mallocPointer(1);
        VkInstanceCreateInfo info = VkInstanceCreateInfo.calloc(stack)
                .sType$Default()
                .pApplicationInfo(
                        VkApplicationInfo.calloc(stack).sType$Default().apiVersion(VK14.VK_API_VERSION_1_4));
        vkCreateInstance(info, null, handle);
        VkInstance instance = new VkInstance(handle.get(0), info);
        vkEnumeratePhysicalDevices(instance, stack.ints(1), handle);
        VkPhysicalDevice physical = new VkPhysicalDevice(handle.get(0), instance);
        VkDeviceCreateInfo deviceInfo = VkDeviceCreateInfo.calloc(stack)
                .sType$Default()
                .pQueueCreateInfos(
                        VkDeviceQueueCreateInfo.calloc(1, stack).sType$Default().pQueuePriorities(stack.floats(1)));
        vkCreateDevice(physical, deviceInfo, null, handle);
        return new VkDevice(handle.get(0), physical, deviceInfo);
    }

    private static void fill(VkDevice device, long buffer, MemoryStack stack) {
        LongBuffer pool = stack.mallocLong(1);
        PointerBuffer handle = stack.mallocPointer(1);
        vkGetDeviceQueue(device, 0, 0, handle);
        VkQueue queue = new VkQueue(handle.get(0), device);
        vkCreateCommandPool(device, VkCommandPoolCreateInfo.calloc(stack).sType$Default(), null, pool);
        vkAllocateCommandBuffers(
                device,
                VkCommandBufferAllocateInfo.calloc(stack)
                        .sType$Default()
                        .commandPool(pool.get(0))
                        .commandBufferCount(1),
                handle);
        VkCommandBuffer commands = new VkCommandBuffer(handle.get(0), device);
        vkBeginCommandBuffer(commands, VkCommandBufferBeginInfo.calloc(stack).sType$Default());
        vkCmdFillBuffer(commands, buffer, 0, VK_WHOLE_SIZE, 42);
        vkEndCommandBuffer(commands);
        vkQueueSubmit(queue, VkSubmitInfo.calloc(stack).sType$Default().pCommandBuffers(handle), 0);
        assertThat(vkQueueWaitIdle(queue)).isZero();
    }
}
