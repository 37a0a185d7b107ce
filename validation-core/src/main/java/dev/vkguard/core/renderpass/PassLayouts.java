package dev.vkguard.core.renderpass;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.commandbuffer.Recording;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.ImageView;
import dev.vkguard.core.resource.Subresources;
import dev.vkguard.core.track.ObjectFactory;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** Tracks layout transitions: by render passes, and on the host. */
public final class PassLayouts {

    private PassLayouts() {}

    public static void beginRenderPass(CommandBuffer commandBuffer, View arguments, CheckContext context) {
        commandBuffer.setPass(CommandBuffer.Pass.INSIDE);
        View begin = arguments.struct("pRenderPassBegin");
        RenderPass pass = context.find(begin, "renderPass", RenderPass.class);
        Framebuffer framebuffer = context.find(begin, "framebuffer", Framebuffer.class);
        if (pass == null || framebuffer == null || pass.isAmbiguous() || framebuffer.isAmbiguous()) {
            commandBuffer.recording().loseTrack();
            return;
        }
        View imageless = begin.chained("VkRenderPassAttachmentBeginInfo");
        List<Optional<ImageView>> views = framebuffer.attachments().isEmpty() && imageless != null
                ? ObjectFactory.views(imageless, context)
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

    public static void transitionOnHost(Call call, CheckContext context) {
        for (View transition : call.view().structs("pTransitions")) {
            Image image = context.find(transition, "image", Image.class);
            if (image != null) {
                Subresources range = new Subresources().read(transition.struct("subresourceRange"));
                int layout = image.widen(range, transition.getInt("newLayout"));
                synchronized (requireNonNull(image.device()).submissions()) {
                    image.layouts().map().set(range, layout);
                }
            }
        }
    }
}
