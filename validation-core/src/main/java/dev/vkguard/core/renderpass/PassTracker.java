package dev.vkguard.core.renderpass;

import static dev.vkguard.core.registry.Vk.VK_RENDERING_SUSPENDING_BIT;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.commandbuffer.Recording;
import dev.vkguard.core.commandbuffer.RecordsCommand;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.ImageView;
import dev.vkguard.core.resource.Subresources;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** Tracks where render pass instances begin and end, and the layouts that they leave their attachments in. */
final class PassTracker {

    private PassTracker() {}

    @RecordsCommand("vkCmdBeginRendering")
    static void beginRendering(CommandBuffer commandBuffer, Call call) {
        boolean suspends = call.view().struct("pRenderingInfo").hasAny("flags", VK_RENDERING_SUSPENDING_BIT);
        commandBuffer.setPass(suspends ? CommandBuffer.Pass.SUSPENDING : CommandBuffer.Pass.INSIDE);
    }

    @RecordsCommand({"vkCmdEndRenderPass2?", "vkCmdEndRendering(2KHR)?"})
    static void endPass(CommandBuffer commandBuffer, Call call) {
        boolean suspends = commandBuffer.pass() == CommandBuffer.Pass.SUSPENDING;
        commandBuffer.setPass(suspends ? CommandBuffer.Pass.SUSPENDED : CommandBuffer.Pass.ENDED);
        commandBuffer.recording().endPass();
    }

    @RecordsCommand("vkCmdBeginRenderPass2?")
    static void beginRenderPass(CommandBuffer commandBuffer, Call call) {
        CheckContext context = CheckContext.of(call);
        commandBuffer.setPass(CommandBuffer.Pass.INSIDE);
        View begin = call.view().struct("pRenderPassBegin");
        RenderPass pass = context.find(begin, "renderPass", RenderPass.class);
        Framebuffer framebuffer = context.find(begin, "framebuffer", Framebuffer.class);
        if (pass == null || framebuffer == null || pass.isAmbiguous() || framebuffer.isAmbiguous()) {
            commandBuffer.recording().loseTrack();
            return;
        }
        View imageless = begin.chained("VkRenderPassAttachmentBeginInfo");
        List<Optional<ImageView>> views = framebuffer.attachments().isEmpty() && imageless != null
                ? Framebuffer.views(imageless, context)
                : framebuffer.attachments();
        for (int i = 0; i < Math.min(views.size(), pass.attachments().size()); i++) {
            ImageView view = views.get(i).orElse(null);
            if (view == null || view.isAmbiguous()) {
                commandBuffer.recording().loseTrack();
            } else if (view.image() != null) {
                for (Subresources range : transitioned(view.image(), view.range(), pass, framebuffer)) {
                    leaveIn(
                            commandBuffer.recording(),
                            view.image(),
                            range,
                            pass.attachments().get(i));
                }
            }
        }
    }

    /** The parts of a view whose layout a pass changes: the framebuffer's layers, or with multiview those of its views. */
    private static List<Subresources> transitioned(
            Image image, Subresources view, RenderPass pass, Framebuffer framebuffer) {
        if (image.info().is3D() || view.layers() == 1) {
            return List.of(view);
        }
        if (pass.views() == 0) {
            return List.of(layersOf(view, 0, Math.min(view.layers(), framebuffer.layers())));
        }
        return LongStream.range(0, Math.min(view.layers(), Integer.SIZE))
                .filter(layer -> (pass.views() >>> layer & 1) != 0)
                .mapToObj(layer -> layersOf(view, layer, 1))
                .toList();
    }

    private static Subresources layersOf(Subresources view, long first, long count) {
        return new Subresources().set(view.aspects(), view.baseLevel(), view.levels(), view.baseLayer() + first, count);
    }

    private static void leaveIn(Recording recording, Image image, Subresources of, RenderPass.FinalLayout layouts) {
        // An attachment is both the depth and the stencil of its image, whatever aspects its view names.
        Subresources range = new Subresources();
        range.set(
                (of.aspects() & ~Aspects.STENCIL) | Aspects.DEPTH,
                of.baseLevel(),
                of.levels(),
                of.baseLayer(),
                of.layers());
        recording.transitionAtPassEnd(image, range, image.widen(range, layouts.layout()));
        if ((of.aspects() & Aspects.DEPTH_STENCIL) != 0) {
            range.set(Aspects.STENCIL, of.baseLevel(), of.levels(), of.baseLayer(), of.layers());
            recording.transitionAtPassEnd(image, range, image.widen(range, layouts.stencilLayout()));
        }
    }
}
