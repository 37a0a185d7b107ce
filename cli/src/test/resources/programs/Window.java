package com.example;

import org.lwjgl.vulkan.VkClearColorValue;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferAllocateInfo;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkCommandPoolCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkImageMemoryBarrier;
import org.lwjgl.vulkan.VkImageSubresourceRange;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPresentInfoKHR;
import org.lwjgl.vulkan.VkQueue;
import org.lwjgl.vulkan.VkSemaphoreCreateInfo;
import org.lwjgl.vulkan.VkSubmitInfo;
import org.lwjgl.vulkan.VkSurfaceCapabilitiesKHR;
import org.lwjgl.vulkan.VkSwapchainCreateInfoKHR;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.glfw.GLFWVulkan.*;
import static org.lwjgl.vulkan.KHRSurface.*;
import static org.lwjgl.vulkan.KHRSwapchain.*;
import static org.lwjgl.vulkan.VK10.*;

import java.nio.IntBuffer;
import java.nio.LongBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** Clears and presents a few frames. GLFW loads Vulkan by itself, so the surface is made where the agent cannot see. */
public final class Window {
    private static final int SIZE = 64;
    private static final int FRAMES = 5;

    private final MemoryStack stack = MemoryStack.stackPush();
    private final PointerBuffer pointer = stack.mallocPointer(1);
    private final LongBuffer handle = stack.mallocLong(1);
    private VkDevice device;

    public static void main(String[] arguments) {
        if (!glfwInit()) {
            throw new IllegalStateException("GLFW did not start");
        }
        glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
        new Window().show(glfwCreateWindow(SIZE, SIZE, "window", 0, 0));
        glfwTerminate();
        System.out.println("presented " + FRAMES + " frames");
    }

    private void show(long window) {
        VkInstanceCreateInfo info = VkInstanceCreateInfo.calloc(stack)
                .sType$Default()
                .ppEnabledExtensionNames(glfwGetRequiredInstanceExtensions());
        check(vkCreateInstance(info, null, pointer));
        VkInstance instance = new VkInstance(pointer.get(0), info);
        check(glfwCreateWindowSurface(instance, window, null, handle));
        long surface = handle.get(0);
        vkEnumeratePhysicalDevices(instance, stack.ints(1), pointer);
        createDevice(new VkPhysicalDevice(pointer.get(0), instance));
        long swapchain = createSwapchain(surface);
        present(swapchain);
        vkDestroySwapchainKHR(device, swapchain, null);
        vkDestroyDevice(device, null);
        vkDestroySurfaceKHR(instance, surface, null);
        vkDestroyInstance(instance, null);
    }

    private void createDevice(VkPhysicalDevice physical) {
        VkDeviceCreateInfo info = VkDeviceCreateInfo.calloc(stack)
                .sType$Default()
                .pQueueCreateInfos(VkDeviceQueueCreateInfo.calloc(1, stack).sType$Default().pQueuePriorities(stack.floats(1)))
                .ppEnabledExtensionNames(stack.pointers(stack.ASCII(VK_KHR_SWAPCHAIN_EXTENSION_NAME)));
        check(vkCreateDevice(physical, info, null, pointer));
        device = new VkDevice(pointer.get(0), physical, info);
    }

    private long createSwapchain(long surface) {
        VkSurfaceCapabilitiesKHR limits = VkSurfaceCapabilitiesKHR.calloc(stack);
        check(vkGetPhysicalDeviceSurfaceCapabilitiesKHR(device.getPhysicalDevice(), surface, limits));
        VkSwapchainCreateInfoKHR info = VkSwapchainCreateInfoKHR.calloc(stack)
                .sType$Default()
                .surface(surface)
                .minImageCount(limits.minImageCount())
                .imageFormat(VK_FORMAT_B8G8R8A8_UNORM)
                .imageExtent(limits.currentExtent())
                .imageArrayLayers(1)
                .imageUsage(VK_IMAGE_USAGE_TRANSFER_DST_BIT)
                .preTransform(limits.currentTransform())
                .compositeAlpha(VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR)
                .presentMode(VK_PRESENT_MODE_FIFO_KHR);
        check(vkCreateSwapchainKHR(device, info, null, handle));
        return handle.get(0);
    }

    private void present(long swapchain) {
        LongBuffer images = stack.mallocLong(16);
        check(vkGetSwapchainImagesKHR(device, swapchain, stack.ints(16), images));
        vkGetDeviceQueue(device, 0, 0, pointer);
        VkQueue queue = new VkQueue(pointer.get(0), device);
        check(vkCreateSemaphore(device, VkSemaphoreCreateInfo.calloc(stack).sType$Default(), null, handle));
        long acquired = handle.get(0);
        check(vkCreateSemaphore(device, VkSemaphoreCreateInfo.calloc(stack).sType$Default(), null, handle));
        long cleared = handle.get(0);
        check(vkCreateCommandPool(device, VkCommandPoolCreateInfo.calloc(stack).sType$Default(), null, handle));
        long pool = handle.get(0);
        IntBuffer index = stack.mallocInt(1);
        for (int frame = 0; frame < FRAMES; frame++) {
            check(vkAcquireNextImageKHR(device, swapchain, -1, acquired, 0, index));
            VkSubmitInfo submit = VkSubmitInfo.calloc(stack)
                    .sType$Default()
                    .waitSemaphoreCount(1)
                    .pWaitSemaphores(stack.longs(acquired))
                    .pWaitDstStageMask(stack.ints(VK_PIPELINE_STAGE_TRANSFER_BIT))
                    .pCommandBuffers(stack.pointers(clear(pool, images.get(index.get(0)))))
                    .pSignalSemaphores(stack.longs(cleared));
            check(vkQueueSubmit(queue, submit, 0));
            check(vkQueuePresentKHR(
                    queue,
                    VkPresentInfoKHR.calloc(stack)
                            .sType$Default()
                            .pWaitSemaphores(stack.longs(cleared))
                            .swapchainCount(1)
                            .pSwapchains(stack.longs(swapchain))
                            .pImageIndices(index)));
            check(vkQueueWaitIdle(queue));
        }
        vkDestroyCommandPool(device, pool, null);
        vkDestroySemaphore(device, acquired, null);
        vkDestroySemaphore(device, cleared, null);
    }

    private VkCommandBuffer clear(long pool, long image) {
        check(vkAllocateCommandBuffers(
                device,
                VkCommandBufferAllocateInfo.calloc(stack).sType$Default().commandPool(pool).commandBufferCount(1),
                pointer));
        VkCommandBuffer commands = new VkCommandBuffer(pointer.get(0), device);
        vkBeginCommandBuffer(commands, VkCommandBufferBeginInfo.calloc(stack).sType$Default());
        VkImageSubresourceRange all = VkImageSubresourceRange.calloc(stack).set(VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1);
        VkImageMemoryBarrier.Buffer barrier = VkImageMemoryBarrier.calloc(1, stack)
                .sType$Default()
                .image(image)
                .subresourceRange(all)
                .dstAccessMask(VK_ACCESS_TRANSFER_WRITE_BIT)
                .newLayout(VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);
        int transfer = VK_PIPELINE_STAGE_TRANSFER_BIT;
        vkCmdPipelineBarrier(commands, transfer, transfer, 0, null, null, barrier);
        vkCmdClearColorImage(commands, image, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, VkClearColorValue.calloc(stack), all);
        barrier.srcAccessMask(VK_ACCESS_TRANSFER_WRITE_BIT)
                .dstAccessMask(0)
                .oldLayout(VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL)
                .newLayout(VK_IMAGE_LAYOUT_PRESENT_SRC_KHR);
        vkCmdPipelineBarrier(commands, transfer, VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, 0, null, null, barrier);
        vkEndCommandBuffer(commands);
        return commands;
    }

    private static void check(int result) {
        if (result < 0) {
            throw new IllegalStateException("VkResult " + result);
        }
    }
}
