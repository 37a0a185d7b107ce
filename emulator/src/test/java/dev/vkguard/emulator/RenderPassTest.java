package dev.vkguard.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The clears and resolves of render passes give what lavapipe gives. */
class RenderPassTest {
    private static final String SHAPE = "extent=4x4x1 arrayLayers=2 usage=TRANSFER_SRC|TRANSFER_DST|";
    private static final String AREA = "renderArea.offset.x=1 renderArea.extent.width=3 renderArea.extent.height=2";
    private static final Tree RED = Tree.parse("color.float32=[1,0,0,1]");
    private static final Tree FAR = Tree.parse("depthStencil.depth=1 depthStencil.stencil=7");

    private static long view(Gpu gpu, Canvas image) {
        return gpu.make(
                "ImageView",
                Tree.of(
                        "image",
                        image.handle,
                        "viewType",
                        "2D_ARRAY",
                        "format",
                        image.format.value(),
                        "subresourceRange",
                        image.everything()));
    }

    private static Canvas blank(Gpu gpu, String changes) {
        Canvas image = new Canvas(gpu, SHAPE + changes);
        boolean color = !image.format.isDepthOrStencil();
        Canvas.submit(
                gpu,
                commands -> gpu.call(
                        color ? "vkCmdClearColorImage" : "vkCmdClearDepthStencilImage",
                        commands,
                        image.handle,
                        "GENERAL",
                        new Tree(),
                        List.of(image.everything())));
        return image;
    }

    private static void clearOneTexel(Gpu gpu, long commands) {
        gpu.call(
                "vkCmdClearAttachments",
                commands,
                List.of(Tree.parse("aspectMask=COLOR clearValue.color.float32=[0,1,0,1]")),
                List.of(Tree.parse("rect.offset.x=2 rect.extent.width=1 rect.extent.height=1 layerCount=1")));
    }

    private static List<byte[]> renderPass(Gpu gpu) {
        Canvas samples = blank(gpu, "COLOR_ATTACHMENT samples=4");
        Canvas resolved = blank(gpu, "COLOR_ATTACHMENT");
        Canvas depth = blank(gpu, "DEPTH_STENCIL_ATTACHMENT format=D32_SFLOAT_S8_UINT");
        Tree attachment = Tree.parse("format=R8G8B8A8_UNORM samples=1 initialLayout=GENERAL finalLayout=GENERAL");
        long pass = gpu.make(
                "RenderPass",
                Tree.of(
                                "pAttachments",
                                List.of(
                                        attachment.merge(Tree.parse("samples=4 loadOp=CLEAR")),
                                        attachment,
                                        attachment.merge(Tree.parse("format=D32_SFLOAT_S8_UINT stencilLoadOp=CLEAR"))))
                        .apply(
                                "pSubpasses[0].pDepthStencilAttachment.attachment=2 pSubpasses[0].pDepthStencilAttachment.layout=GENERAL")
                        .apply(
                                "pSubpasses[1].pColorAttachments[0].layout=GENERAL pSubpasses[1].pResolveAttachments[0].attachment=1 pSubpasses[1].pResolveAttachments[0].layout=GENERAL"));
        long framebuffer = gpu.make(
                "Framebuffer",
                Tree.parse("width=4 height=4 layers=2")
                        .with("renderPass", pass)
                        .with(
                                "pAttachments",
                                Stream.of(samples, resolved, depth)
                                        .map(image -> view(gpu, image))
                                        .toList()));
        long secondary = gpu.commandBuffer("SECONDARY");
        gpu.call(
                "vkBeginCommandBuffer",
                secondary,
                Tree.parse("flags=RENDER_PASS_CONTINUE pInheritanceInfo.subpass=1")
                        .with("pInheritanceInfo.renderPass", pass));
        clearOneTexel(gpu, secondary);
        gpu.call("vkEndCommandBuffer", secondary);
        Canvas.submit(gpu, commands -> {
            gpu.call(
                    "vkCmdBeginRenderPass",
                    commands,
                    Tree.parse(AREA)
                            .with("renderPass", pass)
                            .with("framebuffer", framebuffer)
                            .with("pClearValues", List.of(RED, RED, FAR)),
                    "INLINE");
            gpu.call("vkCmdNextSubpass", commands, "SECONDARY_COMMAND_BUFFERS");
            gpu.call("vkCmdExecuteCommands", commands, List.of(secondary));
            gpu.call("vkCmdEndRenderPass", commands);
        });
        return List.of(resolved.read(), depth.read(Aspects.DEPTH, 0), depth.read(Aspects.STENCIL, 0));
    }

    private static List<byte[]> multiviewRendering(Gpu gpu) {
        Canvas color = blank(gpu, "COLOR_ATTACHMENT");
        Canvas depth = blank(gpu, "DEPTH_STENCIL_ATTACHMENT format=D16_UNORM");
        Tree cleared = Tree.parse("imageLayout=GENERAL loadOp=CLEAR");
        Tree info = Tree.parse(AREA + " viewMask=2")
                .with(
                        "pColorAttachments",
                        List.of(cleared.merge(Tree.of("imageView", view(gpu, color), "clearValue", RED))))
                .with("pDepthAttachment", cleared.merge(Tree.of("imageView", view(gpu, depth), "clearValue", FAR)));
        Canvas.submit(gpu, commands -> {
            gpu.call("vkCmdBeginRendering", commands, info);
            clearOneTexel(gpu, commands);
            gpu.call("vkCmdEndRendering", commands);
        });
        return List.of(color.read(), depth.read());
    }

    @Test
    void aRenderPassClearsAndResolvesItsArea() {
        try (Rig rig = new Rig()) {
            List<byte[]> images = renderPass(rig.gpu);
            assertThat(images.get(0))
                    .startsWith(Rig.bytes(0, 0, 0, 0, 255, 0, 0, 255, 0, 255, 0, 255, 255, 0, 0, 255))
                    .endsWith(new byte[32]);
            assertThat(images.get(1)).containsOnly(0);
            assertThat(images.get(2)).startsWith(Rig.bytes(0, 7, 7, 7, 0, 7, 7, 7, 0, 0, 0, 0));
            assertThat(rig.reports).isEmpty();
        }
    }

    @Test
    void lavapipeAgrees() {
        try (Twins twins = new Twins()) {
            for (Twins.Results<List<byte[]>> results :
                    List.of(twins.play(RenderPassTest::renderPass), twins.play(RenderPassTest::multiviewRendering))) {
                assertThat(results.emulator()).containsExactlyElementsOf(results.lavapipe());
            }
        }
    }
}
