package dev.vkguard.cli.released;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.VkGuard;
import dev.vkguard.api.Driver;
import dev.vkguard.api.OnError;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Transport;
import dev.vkguard.core.testing.Tree;
import java.util.List;
import java.util.function.Consumer;
import org.lwjgl.vulkan.VK;

/** Work on the emulator that draws findings of many kinds, under a guard that is installed through the public API. */
final class FaultyProgram {
    private static final String WHOLE_IMAGE =
            "imageSubresource.aspectMask=COLOR imageSubresource.layerCount=1 imageExtent=2x2x1";

    private FaultyProgram() {}

    static void run(VkGuard.Builder builder, Consumer<Gpu> work) {
        try (VkGuard unused =
                        builder.driver(Driver.EMULATOR).onError(OnError.SKIP).install();
                Gpu gpu = new Gpu(
                        Transport.over(VK.getFunctionProvider().getFunctionAddress("vkGetInstanceProcAddr")),
                        Tree.parse("instanceExtensions=[VK_EXT_debug_utils]"))) {
            work.accept(gpu);
        }
    }

    static void makeMistakes(Gpu gpu) {
        gpu.attempt("vkCreateFence", gpu.device, Tree.of("sType", 0));
        gpu.attempt("vkCreateBuffer", gpu.device, Tree.parse("size=0 usage=TRANSFER_DST"));
        gpu.attempt(
                "vkCreateImage",
                gpu.device,
                Tree.parse(
                        "imageType=2D format=R8_UNORM extent=4x4x1 mipLevels=9 arrayLayers=1 samples=1 usage=TRANSFER_DST"));

        Gpu.Bound staging = gpu.buffer(64);
        long from = staging.handle();
        long to = name(gpu, "BUFFER", gpu.buffer(32).handle(), "mesh");
        long depth = gpu.image(Tree.parse("format=D32_SFLOAT extent=2x2x1")).handle();
        long color = gpu.image(Tree.parse("extent=2x2x1")).handle();
        long commands = gpu.begin();
        gpu.call("vkCmdCopyBuffer", commands, from, to, List.of(Tree.parse("size=64")));
        gpu.call("vkCmdCopyBuffer", commands, to, to, List.of(Tree.parse("dstOffset=4 size=8")));
        gpu.call("vkCmdFillBuffer", commands, to, 2, 4, 0);
        gpu.call("vkCmdCopyBuffer", commands, from, to, List.of(Tree.parse("size=16")));
        gpu.call("vkCmdCopyBuffer", commands, from, to, List.of(Tree.parse("size=16")));
        gpu.call(
                "vkCmdCopyBufferToImage",
                commands,
                from,
                color,
                "GENERAL",
                List.of(Tree.parse(WHOLE_IMAGE).apply("imageExtent=3x2x1")));
        gpu.submit(commands);

        // These two show only at submit: a wrong layout, and depth data that is out of range.
        commands = gpu.begin();
        gpu.call("vkCmdCopyBufferToImage", commands, from, color, "GENERAL", List.of(Tree.parse(WHOLE_IMAGE)));
        gpu.submit(commands);
        gpu.map(staging).putFloat(0, 2);
        commands = gpu.begin();
        gpu.barrier(commands, Gpu.transition(depth, "DEPTH", "UNDEFINED", "GENERAL"));
        gpu.call(
                "vkCmdCopyBufferToImage",
                commands,
                from,
                depth,
                "GENERAL",
                List.of(Tree.parse(WHOLE_IMAGE).apply("imageSubresource.aspectMask=DEPTH")));
        gpu.submit(commands);
    }

    /** Submits a labelled fill in a secondary command buffer, with a name for each object. */
    static void submitNestedWork(Gpu gpu) {
        name(gpu, "QUEUE", gpu.queue, "main");
        long secondary = name(gpu, "COMMAND_BUFFER", gpu.commandBuffer("SECONDARY"), "inner");
        gpu.call("vkBeginCommandBuffer", secondary, Tree.of("pInheritanceInfo", new Tree()));
        gpu.call("vkCmdFillBuffer", secondary, gpu.buffer(4).handle(), 0, 4, 0);
        gpu.call("vkEndCommandBuffer", secondary);
        long primary = name(gpu, "COMMAND_BUFFER", gpu.begin(), "outer");
        gpu.call("vkCmdBeginDebugUtilsLabelEXT", primary, Tree.of("pLabelName", "frame"));
        gpu.call("vkCmdExecuteCommands", primary, List.of(secondary));
        gpu.call("vkCmdEndDebugUtilsLabelEXT", primary);
        gpu.submit(primary);
    }

    @CanIgnoreReturnValue
    private static long name(Gpu gpu, String type, long handle, String name) {
        gpu.call(
                "vkSetDebugUtilsObjectNameEXT",
                gpu.device,
                Tree.of("objectType", type, "objectHandle", handle, "pObjectName", name));
        return handle;
    }
}
