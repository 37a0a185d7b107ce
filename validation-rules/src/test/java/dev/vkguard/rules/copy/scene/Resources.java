package dev.vkguard.rules.copy.scene;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lwjgl.system.MemoryUtil;

/**
 * Makes the resources of a scene. {@code srcImage}, {@code srcBuffer} and {@code srcTensor} hold members of a create-info, and without the side they go
 * for both. {@code srcMemory} is {@code NONE} or {@code FREED}, and {@code srcSparse} the bytes that a sparse bind covers. {@code same} makes the two sides
 * one resource, and {@code srcBase} with {@code dstBase} binds them at offsets of one memory object.
 */
final class Resources {
    private static final int MEMORY_BYTES = 16384;
    private static final Tree DEFAULTS = Tree.parse("""
            buffer.usage=TRANSFER_SRC|TRANSFER_DST|INDIRECT_BUFFER|SHADER_DEVICE_ADDRESS image.usage=TRANSFER_SRC|TRANSFER_DST|HOST_TRANSFER
            tensor.format=R8_UNORM tensor.pDimensions=[8,4] tensor.usage=TRANSFER_SRC|TRANSFER_DST""");

    private final Gpu gpu;
    private final Tree scene;
    private final Map<String, Long> memories = new HashMap<>();
    private final Map<String, Arguments.End> ends = new HashMap<>();

    Resources(Gpu gpu, Spelling spelling, Tree changes) {
        this.gpu = gpu;
        scene = DEFAULTS.merge(Tree.parse(spelling.name().contains("Resolve") ? "srcImage.samples=4" : ""))
                .merge(changes);
        ends.put("src", make("src", spelling.src()));
        ends.put("dst", scene.isSet("same") ? ends.get("src") : make("dst", spelling.dst()));
        if (spelling.indirectCommand() != null) {
            ends.put("array", make("array", Spelling.Kind.ADDRESS));
        }
    }

    Map<String, Arguments.End> ends() {
        return ends;
    }

    /** The whole of an end's memory. */
    ByteBuffer map(String end) {
        return gpu.map(memory(end), MEMORY_BYTES);
    }

    Tree info(String end, String type) {
        return scene.tree(type.toLowerCase(Locale.ROOT)).merge(scene.tree(end + type));
    }

    private Arguments.End make(String end, Spelling.Kind kind) {
        return switch (kind) {
            case NONE -> new Arguments.End(0, 0);
            case HOST_MEMORY -> new Arguments.End(0, MemoryUtil.memAddress(map(end)) + scene.number(end + "Base", 0));
            case BUFFER, ADDRESS -> {
                long buffer = gpu.unboundBuffer(info(end, "Buffer"));
                bind(end, "Buffer", buffer);
                yield new Arguments.End(buffer, gpu.address(buffer));
            }
            case IMAGE -> new Arguments.End(image(end), 0);
            case TENSOR -> new Arguments.End(tensor(end), 0);
        };
    }

    private long image(String end) {
        Tree info = info(end, "Image");
        long image = gpu.unboundImage(info);
        gpu.call("vkGetImageMemoryRequirements", gpu.device, image);
        if ("LINEAR".equals(info.get("tiling"))) {
            gpu.call("vkGetImageSubresourceLayout", gpu.device, image, Tree.parse("aspectMask=COLOR"));
        }
        if (scene.containsKey("boundPlane")) {
            gpu.call(
                    "vkBindImageMemory2",
                    gpu.device,
                    List.of(Tree.of(
                            "image",
                            image,
                            "memory",
                            memory(end),
                            "pNext.sType",
                            "VkBindImagePlaneMemoryInfo",
                            "pNext.planeAspect",
                            scene.get("boundPlane"))));
        } else {
            bind(end, "Image", image);
        }
        return image;
    }

    private long tensor(String end) {
        Tree description = info(end, "Tensor");
        gpu.call(
                "vkGetPhysicalDeviceFormatProperties2",
                gpu.physicalDevice,
                description.get("format"),
                Tree.parse("pNext.sType=VkTensorFormatPropertiesARM"));
        long tensor = gpu.make("TensorARM", Tree.of("pDescription", description));
        bind(end, "Tensor", tensor);
        return tensor;
    }

    private void bind(String end, String type, long handle) {
        Object state = scene.get(end + "Memory");
        if (scene.containsKey(end + "Sparse")) {
            Tree binds = Tree.of(
                    type.toLowerCase(Locale.ROOT),
                    handle,
                    "pBinds[0].size",
                    scene.get(end + "Sparse"),
                    "pBinds[0].memory",
                    memory(end));
            gpu.call(
                    "vkQueueBindSparse",
                    gpu.queue,
                    List.of(Tree.of(type.equals("Image") ? "pImageOpaqueBinds[0]" : "pBufferBinds[0]", binds)),
                    0);
        } else if ("NONE".equals(state)) {
            return;
        } else if (type.equals("Tensor")) {
            gpu.call("vkBindTensorMemoryARM", gpu.device, List.of(Tree.of("tensor", handle, "memory", memory(end))));
        } else {
            gpu.call("vkBind" + type + "Memory", gpu.device, handle, memory(end), scene.number(end + "Base", 0));
        }
        if ("FREED".equals(state)) {
            gpu.call("vkFreeMemory", gpu.device, memory(end));
        }
    }

    private long memory(String end) {
        return memories.computeIfAbsent(
                scene.containsKey(end + "Base") ? "shared" : end, unused -> gpu.memory(MEMORY_BYTES));
    }
}
