package dev.vkguard.core.renderpass;

import static dev.vkguard.core.registry.Vk.VK_RENDERING_SUSPENDING_BIT;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.commandbuffer.Recording;
import dev.vkguard.core.commandbuffer.RecordsCommand;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.ImageView;
import dev.vkguard.core.resource.Subresources;
import dev.vkguard.core.view.CmdBeginRenderPass2Args;
import dev.vkguard.core.view.CmdBeginRenderPassArgs;
import dev.vkguard.core.view.CmdBeginRenderingArgs;
import dev.vkguard.core.view.RenderPassAttachmentBeginInfo;
import dev.vkguard.core.view.RenderPassBeginInfo;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** Tracks where render pass instances begin and end, and the layouts that they leave their attachments in. */
final class PassTracker {

    private PassTracker() {}

    @RecordsCommand
    static void beginRendering(CommandBuffer commandBuffer, CmdBeginRenderingArgs args) {
        boolean suspends = (args.pRenderingInfo().flags() & VK_RENDERING_SUSPENDING_BIT) != 0;
        commandBuffer.setPass(suspends ? CommandBuffer.Pass.SUSPENDING : CommandBuffer.Pass.INSIDE);
    }

    @RecordsCommand({"vkCmdEndRenderPass2?", "vkCmdEndRendering(2KHR)?"})
    static void endPass(CommandBuffer commandBuffer, Call call) {
        boolean suspends = commandBuffer.pass() == CommandBuffer.Pass.SUSPENDING;
        commandBuffer.setPass(suspends ? CommandBuffer.Pass.SUSPENDED : CommandBuffer.Pass.ENDED);
        commandBuffer.recording().endPass();
    }

    @RecordsCommand("vkCmdBeginRenderPass")
    static void beginRenderPass(CommandBuffer commandBuffer, Call call) {
        begin(commandBuffer, CmdBeginRenderPassArgs.of(call).pRenderPassBegin(), CheckContext.of(call));
    }

    @RecordsCommand("vkCmdBeginRenderPass2")
    static void beginRenderPass2(CommandBuffer commandBuffer, Call call) {
        begin(commandBuffer, CmdBeginRenderPass2Args.of(call).pRenderPassBegin(), CheckContext.of(call));
    }

    private static void begin(CommandBuffer commandBuffer, RenderPassBeginInfo begin, CheckContext context) {
        commandBuffer.setPass(CommandBuffer.Pass.INSIDE);

        RenderPass pass = context.find(begin.renderPassField(), RenderPass.class);
        Framebuffer framebuffer = context.find(begin.framebufferField(), Framebuffer.class);
        if (pass == null || framebuffer == null || pass.isAmbiguous() || framebuffer.isAmbiguous()) {
            commandBuffer.recording().loseTrack();
            return;
        }
        RenderPassAttachmentBeginInfo imageless = begin.next(RenderPassAttachmentBeginInfo.TYPE);
        List<Optional<ImageView>> views = framebuffer.attachments().isEmpty() && imageless != null
                ? Framebuffer.views(imageless.pAttachmentsCount(), imageless::pAttachmentsField, context)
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
