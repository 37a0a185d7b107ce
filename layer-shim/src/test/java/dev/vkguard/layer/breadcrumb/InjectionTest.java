package dev.vkguard.layer.breadcrumb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.api.BreadcrumbEvery;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Khronos;
import dev.vkguard.core.testing.Needs;
import dev.vkguard.core.testing.Transport;
import dev.vkguard.core.testing.Tree;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** On a real driver, what breadcrumbs add changes no result and breaks no rule of the Khronos layer's. */
class InjectionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void changesNoResultAndDrawsNoMessage(BreadcrumbEvery every) {
        Needs.khronosLayer();
        try (Rig rig = new Rig(Transport.systemGetInstanceProcAddr(), every, folder)) {
            Tree options = Khronos.synchronization().apply("features=[dynamicRendering]");
            try (Khronos khronos = new Khronos(system -> rig.transport, options)) {
                Gpu gpu = khronos.gpu;
                Gpu.Bound buffer = gpu.buffer(2048);
                long commands = gpu.commandBuffer("PRIMARY");
                for (int round = 1; round <= 2; round++) {
                    gpu.call("vkBeginCommandBuffer", commands, Tree.parse("flags=SIMULTANEOUS_USE"));
                    gpu.barrier(commands);
                    gpu.call("vkCmdBeginDebugUtilsLabelEXT", commands, Tree.of("pLabelName", "work"));
                    gpu.call("vkCmdFillBuffer", commands, buffer.handle(), 0, 4, round);
                    long secondary = shift(gpu, buffer.handle());
                    gpu.call("vkCmdExecuteCommands", commands, List.of(secondary));
                    gpu.call("vkCmdExecuteCommands", commands, List.of(secondary));
                    draw(gpu, commands, buffer.handle());
                    gpu.call("vkCmdEndDebugUtilsLabelEXT", commands);
                    gpu.call("vkEndCommandBuffer", commands);
                    Tree twice = Tree.of("pCommandBuffers", List.of(commands, commands));
                    gpu.call("vkQueueSubmit", gpu.queue, List.of(twice), 0);
                    gpu.call("vkQueueWaitIdle", gpu.queue);
                }
                ByteBuffer bytes = gpu.map(buffer);
                assertThat(List.of(bytes.getInt(0), bytes.getInt(4), bytes.getInt(1024)))
                        .containsExactly(2, 2, 0xFF0000FF);
                gpu.release();
                assertThat(khronos.take()).isEmpty();
            }
            assertThat(rig.found).isEmpty();
            assertThat(rig.foundBelow).isEmpty();
        }
    }

    /** A secondary command buffer that copies the first word to the second. */
    private static long shift(Gpu gpu, long buffer) {
        long commands = gpu.commandBuffer("SECONDARY");
        gpu.call(
                "vkBeginCommandBuffer", commands, Tree.of("flags", "SIMULTANEOUS_USE", "pInheritanceInfo", new Tree()));
        gpu.barrier(commands);
        gpu.call("vkCmdCopyBuffer", commands, buffer, buffer, List.of(Tree.parse("dstOffset=4 size=4")));
        gpu.call("vkEndCommandBuffer", commands);
        return commands;
    }

    /** Clears an image to red in a render pass that is suspended and resumed, and reads it back. */
    private static void draw(Gpu gpu, long commands, long buffer) {
        long image =
                gpu.image(Tree.parse("usage=COLOR_ATTACHMENT|TRANSFER_SRC")).handle();
        long view = gpu.make(
                "ImageView",
                Tree.parse("viewType=2D format=R8G8B8A8_UNORM subresourceRange.aspectMask=COLOR"
                                + " subresourceRange.levelCount=1 subresourceRange.layerCount=1")
                        .with("image", image));
        gpu.barrier(commands, Gpu.transition(image, "COLOR", "UNDEFINED", "GENERAL"));
        Tree attachment = Tree.of("imageView", view, "clearValue.color.float32", List.of(1, 0, 0, 1))
                .apply("imageLayout=GENERAL loadOp=CLEAR");
        for (String flags : List.of("SUSPENDING", "RESUMING")) {
            Tree info = Tree.of("flags", flags, "pColorAttachments", List.of(attachment))
                    .apply("renderArea.extent.width=16 renderArea.extent.height=16 layerCount=1");
            gpu.call("vkCmdBeginRendering", commands, info);
            gpu.call("vkCmdEndRendering", commands);
        }
        gpu.barrier(commands);
        Tree region = Tree.parse(
                "bufferOffset=1024 imageSubresource.aspectMask=COLOR imageSubresource.layerCount=1 imageExtent=16x16x1");
        gpu.call("vkCmdCopyImageToBuffer", commands, image, "GENERAL", buffer, List.of(region));
    }
}
