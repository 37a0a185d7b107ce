package dev.vkguard.cli.demo;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.AMDBufferMarker.VK_AMD_BUFFER_MARKER_EXTENSION_NAME;
import static org.lwjgl.vulkan.EXTDebugUtils.VK_EXT_DEBUG_UTILS_EXTENSION_NAME;
import static org.lwjgl.vulkan.EXTDebugUtils.vkSetDebugUtilsObjectNameEXT;
import static org.lwjgl.vulkan.VK10.*;

import com.google.common.base.Preconditions;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkApplicationInfo;
import org.lwjgl.vulkan.VkBufferCreateInfo;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferAllocateInfo;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkCommandPoolCreateInfo;
import org.lwjgl.vulkan.VkDebugUtilsObjectNameInfoEXT;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkExtensionProperties;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkMemoryAllocateInfo;
import org.lwjgl.vulkan.VkMemoryBarrier;
import org.lwjgl.vulkan.VkMemoryRequirements;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceMemoryProperties;
import org.lwjgl.vulkan.VkQueue;
import org.lwjgl.vulkan.VkSubmitInfo;

/** The set-up that any Vulkan program has. It knows nothing of vkguard, and makes no mistake. */
final class DemoDevice implements AutoCloseable {
    /** A buffer with its mapped memory. */
    record HostBuffer(long handle, ByteBuffer bytes) {}

    final VkDevice device;
    final boolean hasCompressedFormats;
    private final Deque<Runnable> cleanUps = new ArrayDeque<>();
    private final VkQueue queue;
    private final long pool;

    DemoDevice() {
        try (MemoryStack stack = stackPush()) {
            VkPhysicalDevice physical = firstPhysicalDevice(stack);
            VkPhysicalDeviceFeatures features = VkPhysicalDeviceFeatures.calloc(stack);
            vkGetPhysicalDeviceFeatures(physical, features);
            hasCompressedFormats = features.textureCompressionBC();
            VkDeviceCreateInfo info = VkDeviceCreateInfo.calloc(stack)
                    .sType$Default()
                    .pEnabledFeatures(VkPhysicalDeviceFeatures.calloc(stack).textureCompressionBC(hasCompressedFormats))
                    .ppEnabledExtensionNames(
                            hasMarkers(physical, stack)
                                    ? stack.pointers(stack.ASCII(VK_AMD_BUFFER_MARKER_EXTENSION_NAME))
                                    : null)
                    .pQueueCreateInfos(VkDeviceQueueCreateInfo.calloc(1, stack)
                            .sType$Default()
                            .pQueuePriorities(stack.floats(1)));
            PointerBuffer pointer = stack.mallocPointer(1);
            check(vkCreateDevice(physical, info, null, pointer), "vkCreateDevice");
            VkDevice created = new VkDevice(pointer.get(0), physical, info);
            device = created;
            cleanUps.push(() -> vkDestroyDevice(created, null));
            vkGetDeviceQueue(device, 0, 0, pointer);
            queue = new VkQueue(pointer.get(0), device);
            pool = create(out -> vkCreateCommandPool(
                    created, VkCommandPoolCreateInfo.calloc(stack).sType$Default(), null, out));
            cleanUps.push(this::destroyPool);
        }
    }

    private void destroyPool() {
        vkDestroyCommandPool(device, pool, null);
    }

    private VkPhysicalDevice firstPhysicalDevice(MemoryStack stack) {
        VkInstanceCreateInfo info = VkInstanceCreateInfo.calloc(stack)
                .sType$Default()
                .pApplicationInfo(
                        VkApplicationInfo.calloc(stack).sType$Default().apiVersion(VK_MAKE_API_VERSION(0, 1, 1, 0)))
                .ppEnabledExtensionNames(stack.pointers(stack.ASCII(VK_EXT_DEBUG_UTILS_EXTENSION_NAME)));
        PointerBuffer pointer = stack.mallocPointer(1);
        check(vkCreateInstance(info, null, pointer), "vkCreateInstance");
        VkInstance instance = new VkInstance(pointer.get(0), info);
        cleanUps.push(() -> vkDestroyInstance(instance, null));
        IntBuffer count = stack.ints(1);
        check(vkEnumeratePhysicalDevices(instance, count, pointer), "vkEnumeratePhysicalDevices");
        Preconditions.checkState(count.get(0) > 0, "the driver has no device");
        return new VkPhysicalDevice(pointer.get(0), instance);
    }

    private static boolean hasMarkers(VkPhysicalDevice physical, MemoryStack stack) {
        IntBuffer count = stack.ints(0);
        vkEnumerateDeviceExtensionProperties(physical, (String) null, count, null);
        try (VkExtensionProperties.Buffer all = VkExtensionProperties.calloc(count.get(0))) {
            vkEnumerateDeviceExtensionProperties(physical, (String) null, count, all);
            return all.stream()
                    .anyMatch(each -> each.extensionNameString().equals(VK_AMD_BUFFER_MARKER_EXTENSION_NAME));
        }
    }

    HostBuffer buffer(String name, int size, int usage) {
        try (MemoryStack stack = stackPush()) {
            VkBufferCreateInfo info =
                    VkBufferCreateInfo.calloc(stack).sType$Default().size(size).usage(usage);
            long buffer = create(out -> vkCreateBuffer(device, info, null, out));
            VkMemoryRequirements needs = VkMemoryRequirements.malloc(stack);
            vkGetBufferMemoryRequirements(device, buffer, needs);
            long memory =
                    allocate(needs, VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT, stack);
            vkBindBufferMemory(device, buffer, memory, 0);
            cleanUps.push(() -> vkDestroyBuffer(device, buffer, null));
            name(VK_OBJECT_TYPE_BUFFER, buffer, name, stack);
            PointerBuffer mapped = stack.mallocPointer(1);
            check(vkMapMemory(device, memory, 0, size, 0, mapped), "vkMapMemory");
            return new HostBuffer(buffer, mapped.getByteBuffer(0, size));
        }
    }

    long texture(String name, int format, int size, int mipLevels) {
        try (MemoryStack stack = stackPush()) {
            VkImageCreateInfo info = VkImageCreateInfo.calloc(stack)
                    .sType$Default()
                    .imageType(VK_IMAGE_TYPE_2D)
                    .format(format)
                    .extent(extent -> extent.set(size, size, 1))
                    .mipLevels(mipLevels)
                    .arrayLayers(1)
                    .samples(VK_SAMPLE_COUNT_1_BIT)
                    .usage(VK_IMAGE_USAGE_TRANSFER_DST_BIT);
            long image = create(out -> vkCreateImage(device, info, null, out));
            VkMemoryRequirements needs = VkMemoryRequirements.malloc(stack);
            vkGetImageMemoryRequirements(device, image, needs);
            vkBindImageMemory(device, image, allocate(needs, 0, stack), 0);
            cleanUps.push(() -> vkDestroyImage(device, image, null));
            name(VK_OBJECT_TYPE_IMAGE, image, name, stack);
            return image;
        }
    }

    private long allocate(VkMemoryRequirements needs, int flags, MemoryStack stack) {
        VkPhysicalDeviceMemoryProperties types = VkPhysicalDeviceMemoryProperties.malloc(stack);
        vkGetPhysicalDeviceMemoryProperties(device.getPhysicalDevice(), types);
        int type = IntStream.range(0, types.memoryTypeCount())
                .filter(i -> (needs.memoryTypeBits() >>> i & 1) != 0
                        && (types.memoryTypes(i).propertyFlags() & flags) == flags)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the device has no suitable memory"));
        VkMemoryAllocateInfo info = VkMemoryAllocateInfo.calloc(stack)
                .sType$Default()
                .allocationSize(needs.size())
                .memoryTypeIndex(type);
        long memory = create(out -> vkAllocateMemory(device, info, null, out));
        cleanUps.push(() -> vkFreeMemory(device, memory, null));
        return memory;
    }

    private void name(int type, long handle, String name, MemoryStack stack) {
        vkSetDebugUtilsObjectNameEXT(
                device,
                VkDebugUtilsObjectNameInfoEXT.calloc(stack)
                        .sType$Default()
                        .objectType(type)
                        .objectHandle(handle)
                        .pObjectName(stack.UTF8(name)));
    }

    /** Records a command buffer, runs it, and makes what it wrote visible to the host. */
    void submit(BiConsumer<VkCommandBuffer, MemoryStack> recorder) {
        try (MemoryStack stack = stackPush()) {
            PointerBuffer pointer = stack.mallocPointer(1);
            VkCommandBufferAllocateInfo info = VkCommandBufferAllocateInfo.calloc(stack)
                    .sType$Default()
                    .commandPool(pool)
                    .commandBufferCount(1);
            check(vkAllocateCommandBuffers(device, info, pointer), "vkAllocateCommandBuffers");
            VkCommandBuffer commands = new VkCommandBuffer(pointer.get(0), device);
            vkBeginCommandBuffer(
                    commands, VkCommandBufferBeginInfo.calloc(stack).sType$Default());
            recorder.accept(commands, stack);
            VkMemoryBarrier.Buffer toHost = VkMemoryBarrier.calloc(1, stack)
                    .sType$Default()
                    .srcAccessMask(VK_ACCESS_TRANSFER_WRITE_BIT)
                    .dstAccessMask(VK_ACCESS_HOST_READ_BIT);
            vkCmdPipelineBarrier(
                    commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_HOST_BIT, 0, toHost, null, null);
            vkEndCommandBuffer(commands);
            vkQueueSubmit(queue, VkSubmitInfo.calloc(stack).sType$Default().pCommandBuffers(pointer), VK_NULL_HANDLE);
            vkQueueWaitIdle(queue);
        }
    }

    private static long create(ToIntFunction<LongBuffer> command) {
        try (MemoryStack stack = stackPush()) {
            LongBuffer handle = stack.mallocLong(1);
            check(command.applyAsInt(handle), "creating an object");
            return handle.get(0);
        }
    }

    private static void check(int result, String what) {
        Preconditions.checkState(result >= 0, "%s failed with VkResult %s", what, result);
    }

    @Override
    public void close() {
        cleanUps.forEach(Runnable::run);
    }
}
