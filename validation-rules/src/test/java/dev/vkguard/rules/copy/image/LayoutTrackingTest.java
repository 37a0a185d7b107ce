package dev.vkguard.rules.copy.image;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.report.Report;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.copy.scene.FakeGpu;
import java.util.List;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Follows an image's layout along each way in which it can change, and then reads the image. */
class LayoutTrackingTest {
    private static final String WRONG_LAYOUT = "VUID-vkCmdCopyImageToBuffer-srcImageLayout-00189";

    private final FakeGpu device = new FakeGpu(Tree.parse("features.dynamicRendering features.timelineSemaphore"));
    private final Gpu gpu = device.gpu;
    private final long image = gpu.image(
                    Tree.parse("mipLevels=2 arrayLayers=2 usage=TRANSFER_SRC|COLOR_ATTACHMENT|HOST_TRANSFER"))
            .handle();
    private final long buffer = gpu.buffer(1024).handle();

    @AfterEach
    void close() {
        device.close();
    }

    private Tree to(String layout) {
        return Gpu.transition(image, "COLOR", "UNDEFINED", layout);
    }

    private void read(long commands, String subresource) {
        gpu.call(
                "vkCmdCopyImageToBuffer",
                commands,
                image,
                "TRANSFER_SRC",
                buffer,
                List.of(Tree.of("imageSubresource", Tree.parse("aspectMask=COLOR layerCount=1 " + subresource))
                        .apply("imageExtent=4x4x1")));
    }

    /** The commands at which a wrong layout was reported since this was last called. */
    private List<String> reported() {
        return device.watch.take().stream()
                .filter(report -> report.vuid().equals(WRONG_LAYOUT))
                .map(Report::command)
                .toList();
    }

    /** Asserts that layer 0 of mip 0 alone can be read, both later in a command buffer and in the next one. */
    private void assertFirstSubresourceIsReadable(long commands) {
        read(commands, "");
        gpu.submit(commands);
        long next = gpu.begin();
        read(next, "");
        gpu.submit(next);
        assertThat(reported()).isEmpty();
        for (String other : List.of("mipLevel=1", "baseArrayLayer=1", "layerCount=2")) {
            next = gpu.begin();
            read(next, other);
            assertThat(reported()).isEmpty();
            gpu.submit(next);
            assertThat(reported()).containsExactly("vkQueueSubmit");
        }
    }

    private Tree firstSubresource() {
        return to("TRANSFER_SRC").apply("subresourceRange.levelCount=1 subresourceRange.layerCount=1");
    }

    private long view(int layers) {
        return gpu.make(
                "ImageView",
                Tree.of("image", image, "subresourceRange", firstSubresource().get("subresourceRange"))
                        .with("subresourceRange.layerCount", layers)
                        .apply("viewType=2D_ARRAY format=R8G8B8A8_UNORM"));
    }

    @Test
    void barrier() {
        long commands = gpu.begin();
        gpu.barrier(commands, firstSubresource());
        assertFirstSubresourceIsReadable(commands);
    }

    @Test
    void barrier2() {
        long commands = gpu.begin();
        gpu.call("vkCmdPipelineBarrier2", commands, Tree.of("pImageMemoryBarriers[0]", firstSubresource()));
        assertFirstSubresourceIsReadable(commands);
    }

    @Test
    void event() {
        long commands = gpu.begin();
        long event = gpu.make("Event", new Tree());
        gpu.call("vkCmdSetEvent", commands, event, "ALL_COMMANDS");
        gpu.call(
                "vkCmdWaitEvents",
                commands,
                List.of(event),
                "ALL_COMMANDS",
                "ALL_COMMANDS",
                List.of(),
                List.of(),
                List.of(firstSubresource()));
        assertFirstSubresourceIsReadable(commands);
    }

    @Test
    void hostTransition() {
        gpu.call(
                "vkTransitionImageLayout",
                gpu.device,
                List.of(Tree.of(
                        "image",
                        image,
                        "newLayout",
                        "TRANSFER_SRC",
                        "subresourceRange",
                        firstSubresource().get("subresourceRange"))));
        assertFirstSubresourceIsReadable(gpu.begin());
    }

    /** Records a render pass that leaves some layers of mip 0 in the TRANSFER_SRC layout. */
    private long render(String command, String changes, int viewLayers, int framebufferLayers) {
        Tree info = Tree.parse("pAttachments[0].format=R8G8B8A8_UNORM pAttachments[0].samples=1")
                .apply("pAttachments[0].finalLayout=TRANSFER_SRC pSubpasses[0].flags=0 " + changes);
        long pass = gpu.create(command, gpu.device, info);
        long framebuffer = gpu.make(
                "Framebuffer",
                Tree.of("renderPass", pass, "pAttachments", List.of(view(viewLayers)), "layers", framebufferLayers));
        long commands = gpu.begin();
        gpu.call("vkCmdBeginRenderPass", commands, Tree.of("renderPass", pass, "framebuffer", framebuffer), "INLINE");
        gpu.call("vkCmdEndRenderPass", commands);
        return commands;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void renderPassChangesTheLayersOfItsFramebuffer(int viewLayers) {
        assertFirstSubresourceIsReadable(render("vkCreateRenderPass", "", viewLayers, 1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "vkCreateRenderPass; pNext.sType=VkRenderPassMultiviewCreateInfo pNext.pViewMasks=[2]",
                "vkCreateRenderPass2; pSubpasses[0].viewMask=2"
            })
    void multiviewPassChangesTheLayersOfItsViews(String command, String views) {
        long commands = render(command, views, 2, 1);
        read(commands, "baseArrayLayer=1");
        assertThat(reported()).isEmpty();
        read(commands, "");
        gpu.submit(commands);
        assertThat(reported()).containsExactly("vkQueueSubmit");
    }

    @Test
    void dynamicRenderingLeavesTheLayoutAlone() {
        long commands = gpu.begin();
        gpu.barrier(commands, to("COLOR_ATTACHMENT"));
        gpu.call(
                "vkCmdBeginRendering",
                commands,
                Tree.of(
                        "pColorAttachments[0].imageView",
                        view(1),
                        "pColorAttachments[0].imageLayout",
                        "COLOR_ATTACHMENT"));
        gpu.call("vkCmdEndRendering", commands);
        read(commands, "");
        assertThat(reported()).containsExactly("vkCmdCopyImageToBuffer");
    }

    private long secondary(LongConsumer body) {
        long secondary = gpu.commandBuffer("SECONDARY");
        gpu.call("vkBeginCommandBuffer", secondary, Tree.of("pInheritanceInfo", new Tree()));
        body.accept(secondary);
        gpu.call("vkEndCommandBuffer", secondary);
        return secondary;
    }

    @Test
    void secondaryChangesTheLayout() {
        long commands = gpu.begin();
        gpu.call("vkCmdExecuteCommands", commands, List.of(secondary(inner -> gpu.barrier(inner, firstSubresource()))));
        assertFirstSubresourceIsReadable(commands);
    }

    @ParameterizedTest
    @CsvSource({"TRANSFER_SRC, 0", "GENERAL, 1"})
    void secondaryInheritsTheLayout(String layout, int findings) {
        long commands = gpu.begin();
        gpu.barrier(commands, to(layout));
        gpu.call("vkCmdExecuteCommands", commands, List.of(secondary(inner -> read(inner, ""))));
        gpu.submit(commands);
        assertThat(reported()).hasSize(findings);
    }

    @Test
    void orderOfSubmissionCountsAndNotOfRecording() {
        long reader = gpu.begin();
        read(reader, "");
        long preparer = gpu.begin();
        gpu.barrier(preparer, to("TRANSFER_SRC"));
        gpu.submit(preparer);
        gpu.submit(reader);
        assertThat(reported()).isEmpty();
    }

    @Test
    void workThatWaitsForATimelineValueSeesWhatCameBeforeTheSignal() {
        long semaphore =
                gpu.make("Semaphore", Tree.parse("pNext.sType=VkSemaphoreTypeCreateInfo pNext.semaphoreType=TIMELINE"));
        long reader = gpu.begin();
        read(reader, "");
        gpu.call("vkEndCommandBuffer", reader);
        gpu.call(
                "vkQueueSubmit2",
                gpu.queue,
                List.of(Tree.of(
                        "pCommandBufferInfos[0].commandBuffer",
                        reader,
                        "pWaitSemaphoreInfos[0]",
                        Tree.of("semaphore", semaphore, "value", 1))),
                0);
        gpu.call(
                "vkTransitionImageLayout",
                gpu.device,
                List.of(Tree.of(
                        "image",
                        image,
                        "newLayout",
                        "TRANSFER_SRC",
                        "subresourceRange",
                        to("GENERAL").get("subresourceRange"))));
        gpu.call("vkSignalSemaphore", gpu.device, Tree.of("semaphore", semaphore, "value", 1));
        assertThat(reported()).isEmpty();
    }
}
