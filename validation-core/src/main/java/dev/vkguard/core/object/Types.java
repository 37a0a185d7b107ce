package dev.vkguard.core.object;

import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;

/** The handle types that the engine looks up by itself. */
public final class Types {
    public static final Scalar INSTANCE = Registry.scalar("VkInstance");
    public static final Scalar PHYSICAL_DEVICE = Registry.scalar("VkPhysicalDevice");
    public static final Scalar DEVICE = Registry.scalar("VkDevice");
    public static final Scalar MEMORY = Registry.scalar("VkDeviceMemory");
    public static final Scalar IMAGE = Registry.scalar("VkImage");

    public static final Scalar COMMAND_BUFFER = Registry.scalar("VkCommandBuffer");
    public static final Scalar SEMAPHORE = Registry.scalar("VkSemaphore");

    public static final Scalar QUEUE = Registry.scalar("VkQueue");
    public static final Scalar FENCE = Registry.scalar("VkFence");
    public static final Scalar SWAPCHAIN = Registry.scalar("VkSwapchainKHR");

    public static final Scalar EVENT = Registry.scalar("VkEvent");
    public static final Scalar DESCRIPTOR_SET_LAYOUT = Registry.scalar("VkDescriptorSetLayout");

    private Types() {}
}
