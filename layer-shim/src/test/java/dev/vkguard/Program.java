package dev.vkguard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.vkAllocateCommandBuffers;
import static org.lwjgl.vulkan.VK10.vkBeginCommandBuffer;
import static org.lwjgl.vulkan.VK10.vkCreateCommandPool;
import static org.lwjgl.vulkan.VK10.vkCreateDevice;
import static org.lwjgl.vulkan.VK10.vkCreateFence;
import static org.lwjgl.vulkan.VK10.vkCreateInstance;
import static org.lwjgl.vulkan.VK10.vkDestroyCommandPool;
import static org.lwjgl.vulkan.VK10.vkDestroyDevice;
import static org.lwjgl.vulkan.VK10.vkDestroyFence;
import static org.lwjgl.vulkan.VK10.vkDestroyInstance;
import static org.lwjgl.vulkan.VK10.vkEndCommandBuffer;
import static org.lwjgl.vulkan.VK10.vkEnumeratePhysicalDevices;
import static org.lwjgl.vulkan.VK10.vkGetDeviceQueue;
import static org.lwjgl.vulkan.VK10.vkQueueSubmit;
import static org.lwjgl.vulkan.VK10.vkQueueWaitIdle;
import static org.lwjgl.vulkan.VK10.vkResetCommandPool;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.LongBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferAllocateInfo;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkCommandPoolCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkFenceCreateInfo;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkQueue;
import org.lwjgl.vulkan.VkSubmitInfo;

/** A plain LWJGL program's instance and device, with a command buffer that is recording. */
public final class Program implements AutoCloseable {
    public final VkInstance instance;
    public final VkDevice device;
    public final VkQueue queue;
    public final VkCommandBuffer commands;
    private final long pool;

    public Program() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer out = stack.mallocPointer(1);
            VkInstanceCreateInfo instanceInfo =
                    VkInstanceCreateInfo.calloc(stack).sType$Default();
            assertThat(vkCreateInstance(instanceInfo, null, out)).isZero();
            instance = new VkInstance(out.get(0), instanceInfo);
            vkEnumeratePhysicalDevices(instance, stack.ints(1), out);
            VkPhysicalDevice physical = new VkPhysicalDevice(out.get(0), instance);
            VkDeviceCreateInfo deviceInfo = VkDeviceCreateInfo.calloc(stack)
                    .sType$Default()
                    .pQueueCreateInfos(VkDeviceQueueCreateInfo.calloc(1, stack)
                            .sType$Default()
                            .pQueuePriorities(stack.floats(1)));
            assertThat(vkCreateDevice(physical, deviceInfo, null, out)).isZero();
            device = new VkDevice(out.get(0), physical, deviceInfo);
            vkGetDeviceQueue(device, 0, 0, out);
            queue = new VkQueue(out.get(0), device);
            LongBuffer handle = stack.mallocLong(1);
            vkCreateCommandPool(device, VkCommandPoolCreateInfo.calloc(stack).sType$Default(), null, handle);
            pool = handle.get(0);
            vkAllocateCommandBuffers(
                    device,
                    VkCommandBufferAllocateInfo.calloc(stack)
                            .sType$Default()
                            .commandPool(pool)
                            .commandBufferCount(1),
                    out);
            commands = new VkCommandBuffer(out.get(0), device);
            vkBeginCommandBuffer(
                    commands, VkCommandBufferBeginInfo.calloc(stack).sType$Default());
        }
    }

    /** Runs the commands, and starts recording again. */
    public void submit() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            vkEndCommandBuffer(commands);
            vkQueueSubmit(
                    queue, VkSubmitInfo.calloc(stack).sType$Default().pCommandBuffers(stack.pointers(commands)), 0);
            vkQueueWaitIdle(queue);
            vkResetCommandPool(device, pool, 0);
            vkBeginCommandBuffer(
                    commands, VkCommandBufferBeginInfo.calloc(stack).sType$Default());
        }
    }

    /** Breaks {@link #WRONG_TYPE} in a way that no driver minds, and returns the call's result. */
    @CanIgnoreReturnValue
    public int createFenceWithoutType() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            LongBuffer fence = stack.callocLong(1);
            int result = vkCreateFence(device, VkFenceCreateInfo.calloc(stack), null, fence);
            vkDestroyFence(device, fence.get(0), null);
            return result;
        }
    }

    public static final String WRONG_TYPE = "VUID-VkFenceCreateInfo-sType-sType";

    @Override
    public void close() {
        vkDestroyCommandPool(device, pool, null);
        vkDestroyDevice(device, null);
        vkDestroyInstance(instance, null);
    }
}
