package dev.vkguard.core.testing;

import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT;
import static dev.vkguard.core.registry.Vk.VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static dev.vkguard.core.registry.Vk.VK_WHOLE_SIZE;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Registry;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lwjgl.system.MemoryUtil;

/** A device with one queue and a command pool, and short ways to make what transfers need. It works on any transport. */
public final class Gpu extends Client {
    /** A buffer or an image, with the memory that it is bound to. */
    public record Bound(long handle, long memory, long size) {}

    public final long instance;
    public final long physicalDevice;
    public final long device;
    public final long queue;
    public final long pool;

    private final int minor;
    private final Deque<Runnable> cleanUps = new ArrayDeque<>();

    public Gpu(Transport transport) {
        this(transport, new Tree());
    }

    /**
     * Opens lavapipe if it is among the devices, and otherwise the first.
     *
     * @param options any of {@code minor} (of the API version; 3 by default), {@code layers}, {@code
     *     instanceExtensions}, {@code instanceNext} (a chain), {@code extensions}, {@code features} (lists of names),
     *     {@code family} and {@code poolFlags}. Every queue family gets a queue, or two if it has more than one.
     */
    public Gpu(Transport transport, Tree options) {
        super(transport);
        minor = (int) options.number("minor", 3);
        instance = create(
                "vkCreateInstance",
                Tree.of(
                        "pNext", options.getOrDefault("instanceNext", 0),
                        "pApplicationInfo.apiVersion", Registry.apiVersion(1, minor),
                        "ppEnabledLayerNames", names(options, "layers"),
                        "ppEnabledExtensionNames", names(options, "instanceExtensions")));
        long[] all = call("vkEnumeratePhysicalDevices", instance).values();
        physicalDevice = LongStream.of(all)
                .filter(each -> call("vkGetPhysicalDeviceProperties", each)
                        .struct()
                        .string("deviceName")
                        .contains("llvmpipe"))
                .findFirst()
                .orElse(all[0]);
        call("vkEnumerateDeviceExtensionProperties", physicalDevice, 0);
        List<View> families =
                call("vkGetPhysicalDeviceQueueFamilyProperties", physicalDevice).structs();
        View info = struct(
                "VkDeviceCreateInfo",
                Tree.of(
                        "pQueueCreateInfos",
                                IntStream.range(0, families.size())
                                        .mapToObj(i -> Tree.of(
                                                "queueFamilyIndex",
                                                i,
                                                "pQueuePriorities",
                                                families.get(i).get("queueCount") > 1 ? List.of(1, 1) : List.of(1)))
                                        .toList(),
                        "ppEnabledExtensionNames", names(options, "extensions")));
        names(options, "features").forEach(feature -> enable(info, feature.toString()));
        device = create("vkCreateDevice", physicalDevice, info);
        long family = options.number("family", 0);
        queue = create("vkGetDeviceQueue", device, family, 0);
        pool = make(
                "CommandPool",
                Tree.of(
                        "queueFamilyIndex",
                        family,
                        "flags",
                        options.getOrDefault("poolFlags", "RESET_COMMAND_BUFFER")));
    }

    private static List<?> names(Tree options, String key) {
        return (List<?>) options.getOrDefault(key, List.of());
    }

    /** Sets a feature in the smallest struct that has it, since the structs of whole versions may not be mixed with it. */
    public void enable(View info, String feature) {
        if (Registry.struct("VkPhysicalDeviceFeatures").find(feature) != null) {
            if (info.get("pEnabledFeatures") == 0) {
                info.set(
                        "pEnabledFeatures",
                        arena().struct("VkPhysicalDeviceFeatures").address());
            }
            info.struct("pEnabledFeatures").set(feature, 1);
            return;
        }
        String holder = info.type().extensions().stream()
                .filter(name -> Registry.struct(name).find(feature) != null)
                .min(Comparator.<String>comparingInt(name -> name.contains("Vulkan1") ? 1 : 0)
                        .thenComparing(Comparator.naturalOrder()))
                .orElseThrow(() -> new IllegalArgumentException("no struct has the feature " + feature));
        View chained = info.chained(holder);
        (chained != null ? chained : info.link(arena().struct(holder))).set(feature, 1);
    }

    /** Calls {@code vkCreate<type>}, and {@code vkDestroy<type>} on {@link #release} or {@link #close}. */
    public long make(String type, Tree info) {
        long handle = create("vkCreate" + type, device, info);
        cleanUps.push(() -> attempt("vkDestroy" + type, device, handle));
        return handle;
    }

    /** Host-visible memory of one of the given types. */
    public long memory(long size, long typeBits, Tree more) {
        List<View> types = call("vkGetPhysicalDeviceMemoryProperties", physicalDevice)
                .struct()
                .structs("memoryTypes");
        int[] allowed = IntStream.range(0, types.size())
                .filter(i -> (typeBits >>> i & 1) != 0)
                .toArray();
        int type = IntStream.of(allowed)
                .filter(i -> types.get(i).hasAny("propertyFlags", VK_MEMORY_PROPERTY_HOST_COHERENT_BIT))
                .findFirst()
                .orElse(allowed[0]);
        long memory = create(
                "vkAllocateMemory",
                device,
                Tree.of("allocationSize", size, "memoryTypeIndex", type).merge(more));
        cleanUps.push(() -> attempt("vkFreeMemory", device, memory));
        return memory;
    }

    public long memory(long size) {
        return memory(size, -1, new Tree());
    }

    public ByteBuffer map(long memory, long size) {
        return MemoryUtil.memByteBuffer(create("vkMapMemory", device, memory, 0, VK_WHOLE_SIZE, 0), (int) size);
    }

    public ByteBuffer map(Bound resource) {
        return map(resource.memory(), resource.size());
    }

    /** A buffer for transfers in both directions, with no memory. */
    public long unboundBuffer(Tree info) {
        return make(
                "Buffer",
                Tree.parse("size=1024 usage=TRANSFER_SRC|TRANSFER_DST").merge(info));
    }

    public Bound buffer(Tree info) {
        long buffer = unboundBuffer(info);
        boolean addressed = (Shorthand.bits("VkBufferUsageFlags", info.getOrDefault("usage", 0))
                        & VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT)
                != 0;
        return bind(
                "Buffer",
                buffer,
                Tree.parse(addressed ? "pNext.sType=VkMemoryAllocateFlagsInfo pNext.flags=DEVICE_ADDRESS" : ""));
    }

    public Bound buffer(long size) {
        return buffer(Tree.of("size", size));
    }

    public long address(long buffer) {
        return call("vkGetBufferDeviceAddress", device, Tree.of("buffer", buffer))
                .result();
    }

    /** An image with no memory. Unless the tree says otherwise it is 16x16, RGBA8 and for transfers in both directions. */
    public long unboundImage(Tree changes) {
        Tree info = Tree.parse(
                        "imageType=2D format=R8G8B8A8_UNORM extent=16x16x1 mipLevels=1 arrayLayers=1 samples=1 usage=TRANSFER_SRC|TRANSFER_DST")
                .merge(changes);
        if (minor >= 3) {
            call(
                    "vkGetPhysicalDeviceFormatProperties2",
                    physicalDevice,
                    info.get("format"),
                    Tree.parse("pNext.sType=VkFormatProperties3"));
        } else {
            call("vkGetPhysicalDeviceFormatProperties", physicalDevice, info.get("format"));
        }
        return make("Image", info);
    }

    public Bound image(Tree changes) {
        return bind("Image", unboundImage(changes), new Tree());
    }

    private Bound bind(String type, long handle, Tree allocation) {
        View needs = call("vkGet" + type + "MemoryRequirements", device, handle).struct();
        long memory = memory(needs.get("size"), needs.get("memoryTypeBits"), allocation);
        call("vkBind" + type + "Memory", device, handle, memory, 0);
        return new Bound(handle, memory, needs.get("size"));
    }

    /** A command buffer of a level, {@code PRIMARY} or {@code SECONDARY}, that is not yet recording. */
    public long commandBuffer(String level) {
        long commands = create(
                "vkAllocateCommandBuffers",
                device,
                Tree.of("commandPool", pool, "level", level, "commandBufferCount", 1));
        cleanUps.push(() -> attempt("vkFreeCommandBuffers", device, pool, List.of(commands)));
        return commands;
    }

    /** A primary command buffer that is recording. */
    public long begin() {
        long commands = commandBuffer("PRIMARY");
        call("vkBeginCommandBuffer", commands, new Tree());
        return commands;
    }

    /** Records a barrier between all commands and all accesses. */
    public void barrier(long commands) {
        call(
                "vkCmdPipelineBarrier",
                commands,
                "ALL_COMMANDS",
                "ALL_COMMANDS",
                0,
                List.of(Tree.parse("srcAccessMask=MEMORY_WRITE dstAccessMask=MEMORY_READ|MEMORY_WRITE")));
    }

    /** A {@code VkImageMemoryBarrier} between all accesses, for all mips and layers of some aspects. */
    public static Tree transition(long image, Object aspects, Object from, Object to) {
        return Tree.of("image", image, "oldLayout", from, "newLayout", to, "subresourceRange.aspectMask", aspects)
                .apply("srcAccessMask=MEMORY_WRITE dstAccessMask=MEMORY_READ|MEMORY_WRITE")
                .apply(
                        "srcQueueFamilyIndex=-1 dstQueueFamilyIndex=-1 subresourceRange.levelCount=-1 subresourceRange.layerCount=-1");
    }

    /** Records an image barrier between all commands. */
    public void barrier(long commands, Tree transition) {
        call(
                "vkCmdPipelineBarrier",
                commands,
                "ALL_COMMANDS",
                "ALL_COMMANDS",
                0,
                List.of(),
                List.of(),
                List.of(transition));
    }

    /** Ends a command buffer, submits it and waits. Returns the first {@code VkResult} that is not success. */
    @CanIgnoreReturnValue
    public int submit(long commands) {
        call("vkEndCommandBuffer", commands);
        long submitted = attempt("vkQueueSubmit", queue, List.of(Tree.of("pCommandBuffers", List.of(commands))), 0)
                .result();
        return (int)
                (submitted != VK_SUCCESS
                        ? submitted
                        : attempt("vkQueueWaitIdle", queue).result());
    }

    /** Destroys all that was made since the device was opened, but for its command pool. */
    public void release() {
        while (cleanUps.size() > 1) {
            cleanUps.pop().run();
        }
    }

    @Override
    public void close() {
        attempt("vkDeviceWaitIdle", device);
        cleanUps.forEach(Runnable::run);
        attempt("vkDestroyDevice", device);
        attempt("vkDestroyInstance", instance);
        super.close();
    }
}
