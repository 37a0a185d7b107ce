package dev.vkguard.core.testing;

import static dev.vkguard.core.registry.Vk.VK_ERROR_FORMAT_NOT_SUPPORTED;

import com.google.common.collect.Maps;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A driver for rule tests. It advertises what the test asks for, hands out handles, and executes nothing. A test of
 * another answer wraps it in a transport of its own.
 */
public final class FakeDriver implements Transport, AutoCloseable {
    private static final int ROW_PITCH = 256;
    private static final int IMAGE_BYTES = 4096;
    private static final AtomicLong HANDLES = new AtomicLong(0x10000);

    private static final Tree MEMORY = Tree.parse(
            "memoryTypes[0].propertyFlags=HOST_VISIBLE|HOST_COHERENT memoryTypes[1].propertyFlags=DEVICE_LOCAL memoryHeaps[0].size=-1 memoryTypeCount=2 memoryHeapCount=1");
    private static final Tree IMAGE_LIMITS =
            Tree.parse("maxExtent=65536x65536x65536 maxMipLevels=17 maxArrayLayers=65536 sampleCounts=127");

    private final Tree facts;
    private final Client writer = new Client(this);

    private final Map<Long, Long> sizes = new ConcurrentHashMap<>();
    private final Map<Long, Long> mappings = new ConcurrentHashMap<>();
    private final Map<Long, Long> addresses = new ConcurrentHashMap<>();
    private final Map<String, Long> retrieved = new ConcurrentHashMap<>();

    /**
     * @param facts any of {@code minor}, {@code supported} (a list of extensions), {@code families} (a list of {@code
     *     VkQueueFamilyProperties}), {@code properties} (members of any properties struct), {@code memory} (of the
     *     memory properties), {@code requirements} (of memory requirements and their chain), {@code imageLimits} (of
     *     the image format properties), {@code noImages}, and {@code lacks}, which
     *     gives the features that a format does not have, by the format's short name. Formats have all others.
     */
    public FakeDriver(Tree facts) {
        this.facts = Tree.parse(
                        "minor=4 supported=[] families[0].queueFlags=GRAPHICS|COMPUTE|TRANSFER|SPARSE_BINDING families[0].queueCount=4 families[0].minImageTransferGranularity=1x1x1")
                .merge(facts);
    }

    @Override
    public void send(Call call) {
        View in = call.view();
        call.setResult(0);
        switch (call.command().canonicalName()) {
            case "vkEnumeratePhysicalDevices" ->
                enumerate(
                        in,
                        "pPhysicalDevices",
                        1,
                        i -> in.setPointee("pPhysicalDevices", retrieve("physical " + in.get("instance"))));
            case "vkEnumerateDeviceExtensionProperties" ->
                enumerate(
                        in,
                        "pProperties",
                        ((List<?>) facts.get("supported"))
                                .stream()
                                        .map(name -> Tree.of("extensionName", name))
                                        .toList());
            case "vkGetPhysicalDeviceQueueFamilyProperties" ->
                enumerate(in, "pQueueFamilyProperties", (List<?>) facts.get("families"));
            case "vkGetPhysicalDeviceProperties" -> properties(in.struct("pProperties"));
            case "vkGetPhysicalDeviceProperties2" -> {
                properties(in.struct("pProperties").struct("properties"));
                in.struct("pProperties").chain().forEach(this::properties);
            }
            case "vkGetPhysicalDeviceMemoryProperties" ->
                writer.write(in.struct("pMemoryProperties"), MEMORY.merge(facts.tree("memory")));
            case "vkGetPhysicalDeviceImageFormatProperties" -> {
                if (facts.isSet("noImages")) {
                    call.setResult(VK_ERROR_FORMAT_NOT_SUPPORTED);
                } else {
                    writer.write(in.struct("pImageFormatProperties"), IMAGE_LIMITS.merge(facts.tree("imageLimits")));
                }
            }
            case "vkGetPhysicalDeviceFormatProperties" -> format(in, in.struct("pFormatProperties"));
            case "vkGetPhysicalDeviceFormatProperties2" -> {
                format(in, in.struct("pFormatProperties").struct("formatProperties"));
                in.struct("pFormatProperties").chain().forEach(struct -> format(in, struct));
            }
            case "vkGetBufferMemoryRequirements", "vkGetImageMemoryRequirements" ->
                requirements(call.argument(1), in.struct("pMemoryRequirements"));
            case "vkGetBufferMemoryRequirements2", "vkGetImageMemoryRequirements2" -> {
                View answer = in.struct("pMemoryRequirements");
                long resource =
                        in.struct("pInfo").has("buffer") ? in.struct("pInfo").get("buffer") : 0;
                requirements(resource, answer.struct("memoryRequirements"));
                answer.chain()
                        .forEach(struct ->
                                writer.write(struct, Maps.filterKeys(facts.tree("requirements"), struct::has)));
            }
            case "vkGetImageSubresourceLayout" ->
                in.struct("pLayout").set("size", IMAGE_BYTES).set("rowPitch", ROW_PITCH);
            case "vkMapMemory" ->
                in.setPointee(
                        "ppData",
                        mappings.computeIfAbsent(
                                        in.get("memory"),
                                        memory -> writer.arena().allocate(sizes.getOrDefault(memory, 0L)))
                                + in.get("offset"));
            case "vkBindBufferMemory" ->
                addresses.put(in.get("buffer"), (in.get("memory") << 24) + in.get("memoryOffset"));
            case "vkGetBufferDeviceAddress" ->
                call.setResult(addresses.computeIfAbsent(in.struct("pInfo").get("buffer"), buffer -> buffer << 24));
            case "vkGetDeviceQueue" ->
                in.setPointee(
                        "pQueue",
                        retrieve(in.get("device") + " " + in.get("queueFamilyIndex") + " " + in.get("queueIndex")));
            case "vkGetSwapchainImagesKHR" ->
                enumerate(
                        in,
                        "pSwapchainImages",
                        1,
                        i -> in.setPointee("pSwapchainImages", retrieve("" + in.get("swapchain"))));
            default -> handOutHandles(in);
        }
    }

    private void requirements(long resource, View answer) {
        answer.set("size", sizes.getOrDefault(resource, (long) IMAGE_BYTES))
                .set("alignment", 4)
                .set("memoryTypeBits", 3);
        writer.write(answer, Maps.filterKeys(facts.tree("requirements"), answer::has));
    }

    private long retrieve(String key) {
        return retrieved.computeIfAbsent(key, unused -> HANDLES.addAndGet(16));
    }

    private void enumerate(View in, String array, List<?> structs) {
        enumerate(in, array, structs.size(), i -> writer.write(in.struct(array).at(i), (Tree) structs.get(i)));
    }

    private static void enumerate(View in, String array, int count, IntConsumer element) {
        in.setPointee(
                in.type().member(array).length().source().name(),
                in.get(array) == 0 ? count : Math.min(count, in.count(array)));
        IntStream.range(0, in.count(array)).forEach(element);
    }

    private void properties(View struct) {
        if (struct.has("apiVersion")) {
            struct.set("apiVersion", Registry.apiVersion(1, (int) facts.number("minor", 0)));
            properties(struct.struct("limits"));
        }
        writer.write(struct, Maps.filterKeys(facts.tree("properties"), struct::has));
    }

    private void format(View in, View struct) {
        long features = -1;
        for (Map.Entry<String, Object> lack : facts.tree("lacks").entrySet()) {
            if (Shorthand.bits("VkFormat", lack.getKey()) == in.get("format")) {
                features &= ~Shorthand.bits("VkFormatFeatureFlags2", lack.getValue());
            }
        }
        for (Member member : struct.type().members()) {
            if (member.name().endsWith("Features")) {
                member.write(
                        struct.address(), member.type().size() == Long.BYTES ? features : features & Integer.MAX_VALUE);
            }
        }
    }

    private void handOutHandles(View in) {
        for (Member output : in.type().members()) {
            for (int i = 0; output.isOutput() && output.is(Scalar.Kind.HANDLE) && i < in.count(output.name()); i++) {
                long handle = HANDLES.addAndGet(16);
                Native.write(in.get(output.name()) + (long) i * Long.BYTES, Long.BYTES, handle);
                if (output.type().name().equals("VkBuffer")) {
                    sizes.put(handle, in.struct("pCreateInfo").get("size"));
                } else if (output.type() == Types.MEMORY) {
                    sizes.put(handle, in.struct("pAllocateInfo").get("allocationSize"));
                }
            }
        }
    }

    @Override
    public void close() {
        writer.close();
    }
}
