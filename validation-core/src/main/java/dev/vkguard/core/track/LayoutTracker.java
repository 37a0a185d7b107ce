package dev.vkguard.core.track;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_REMAINING_ARRAY_LAYERS;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.engine.Inspection;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.layout.LayoutMap;
import dev.vkguard.core.layout.Subresources;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.state.CommandBuffer;
import dev.vkguard.core.state.Feature;
import dev.vkguard.core.state.Framebuffer;
import dev.vkguard.core.state.Image;
import dev.vkguard.core.state.ImageInfo;
import dev.vkguard.core.state.ImageView;
import dev.vkguard.core.state.RenderPass;
import dev.vkguard.core.submit.Recording;
import java.util.List;
import java.util.Optional;

/** Tracks layout transitions: by barriers, by render passes, and on the host. */
final class LayoutTracker {
    private static final long ALL = Integer.toUnsignedLong(VK_REMAINING_ARRAY_LAYERS);

    private LayoutTracker() {}

    /** Serves both forms of {@code vkCmdPipelineBarrier} and {@code vkCmdWaitEvents}. */
    static void barrier(CommandBuffer commandBuffer, View arguments, Inspection inspection) {
        List<View> holders = arguments.has("pImageMemoryBarriers")
                ? List.of(arguments)
                : arguments.structs(arguments.has("pDependencyInfo") ? "pDependencyInfo" : "pDependencyInfos");
        Subresources range = new Subresources();
        for (View holder : holders) {
            for (View barrier : holder.structs("pImageMemoryBarriers")) {
                Image image = inspection.find(barrier, "image", Image.class);
                int layout = barrier.getInt("newLayout");
                // Equal layouts are no transition, and need not be the image's layout.
                if (image != null && layout != barrier.getInt("oldLayout")) {
                    range.read(barrier.struct("subresourceRange"));
                    commandBuffer.recording().transition(image, range, widen(image, range, layout));
                }
            }
        }
    }

    static void beginRenderPass(CommandBuffer commandBuffer, View arguments, Inspection inspection) {
        commandBuffer.setPass(CommandBuffer.Pass.INSIDE);
        View begin = arguments.struct("pRenderPassBegin");
        RenderPass pass = inspection.find(begin, "renderPass", RenderPass.class);
        Framebuffer framebuffer = inspection.find(begin, "framebuffer", Framebuffer.class);
        if (pass == null || framebuffer == null || pass.isAmbiguous() || framebuffer.isAmbiguous()) {
            commandBuffer.recording().loseTrack();
            return;
        }
        View imageless = begin.chained("VkRenderPassAttachmentBeginInfo");
        List<Optional<ImageView>> views = framebuffer.attachments().isEmpty() && imageless != null
                ? ObjectFactory.views(imageless, inspection)
                : framebuffer.attachments();
        for (int i = 0; i < Math.min(views.size(), pass.attachments().size()); i++) {
            ImageView view = views.get(i).orElse(null);
            if (view == null || view.isAmbiguous()) {
                commandBuffer.recording().loseTrack();
            } else {
                leaveIn(commandBuffer.recording(), view, pass.attachments().get(i));
            }
        }
    }

    private static void leaveIn(Recording recording, ImageView view, RenderPass.FinalLayout layouts) {
        Image image = view.image();
        if (image == null) {
            return;
        }
        // An attachment is both the depth and the stencil of its image, whatever aspects its view names.
        Subresources of = view.range();
        Subresources range = new Subresources();
        range.set(
                (of.aspects() & ~Aspects.STENCIL) | Aspects.DEPTH,
                of.baseLevel(),
                of.levels(),
                of.baseLayer(),
                of.layers());
        recording.transitionAtPassEnd(image, range, widen(image, range, layouts.layout()));
        if ((of.aspects() & Aspects.DEPTH_STENCIL) != 0) {
            range.set(Aspects.STENCIL, of.baseLevel(), of.levels(), of.baseLayer(), of.layers());
            recording.transitionAtPassEnd(image, range, widen(image, range, layouts.stencilLayout()));
        }
    }

    static void transitionOnHost(Call call, Inspection inspection) {
        for (View transition : call.view().structs("pTransitions")) {
            Image image = inspection.find(transition, "image", Image.class);
            if (image != null) {
                Subresources range = new Subresources().read(transition.struct("subresourceRange"));
                int layout = widen(image, range, transition.getInt("newLayout"));
                synchronized (requireNonNull(image.device()).submissions()) {
                    image.layouts().map().set(range, layout);
                }
            }
        }
    }

    /**
     * Widens a range of a 3D image's slices to whole mip levels, and returns the layout that those are then in. With
     * maintenance9, slices can differ in layout, which is not tracked.
     */
    private static int widen(Image image, Subresources range, int layout) {
        ImageInfo info = image.info();
        if (!info.is3D()) {
            return Math.max(layout, LayoutMap.UNKNOWN);
        }
        boolean bySlice = info.hasFlag(VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT)
                && requireNonNull(image.device()).has(Feature.MAINTENANCE_9);
        boolean whole =
                range.baseLayer() == 0 && range.layers() >= info.extent().depth();
        range.set(range.aspects(), range.baseLevel(), range.levels(), 0, ALL);
        return bySlice && !whole ? LayoutMap.UNKNOWN : Math.max(layout, LayoutMap.UNKNOWN);
    }
}
