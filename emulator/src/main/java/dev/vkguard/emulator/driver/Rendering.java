package dev.vkguard.emulator.driver;

import dev.vkguard.core.format.Extent;
import dev.vkguard.core.memory.View;
import dev.vkguard.emulator.queue.Work;
import dev.vkguard.emulator.resource.DeviceFault;
import dev.vkguard.emulator.resource.Point;
import dev.vkguard.emulator.texel.ClearValue;
import dev.vkguard.emulator.transfer.Blocks;
import dev.vkguard.emulator.transfer.Resolver;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The attachments of a subpass or of dynamic rendering. Nothing is drawn into them, but they are cleared and resolved.
 *
 * @param viewMask the layers that multiview writes, or 0
 */
record Rendering(Area area, long layerCount, long viewMask, List<Target> targets) {
    /** A rectangle of texels. */
    record Area(Point corner, Extent size) {
        static Area of(View rect) {
            return new Area(Point.of(rect.struct("offset")), Extent.of(rect.struct("extent")));
        }
    }

    /**
     * One aspect of an attachment.
     *
     * @param index its place among the color attachments, or 0 for depth and stencil
     */
    record Target(
            int aspect,
            long index,
            AttachmentView view,
            @Nullable AttachmentView resolveView,
            Resolver resolver) {}

    /** A command that works on the attachments. In a secondary command buffer, only the primary knows them. */
    interface Dependent extends Work {
        Work in(Rendering rendering);

        @Override
        default void run() {
            throw new DeviceFault("it is outside a render pass");
        }
    }

    Work clear(AttachmentView view, int aspect, ClearValue value) {
        return clear(view, aspect, value, area, 0, layerCount);
    }

    Work clear(AttachmentView view, int aspect, ClearValue value, Area rect, long firstLayer, long count) {
        return () -> layers(firstLayer, count)
                .forEach(layer -> Blocks.clear(view.window(aspect, rect, layer), view.formatOf(aspect), value));
    }

    /** What the end of the subpass does. */
    void resolve() {
        for (Target target : targets) {
            AttachmentView into = target.resolveView();
            int aspect = target.aspect();
            if (into != null && into.has(aspect)) {
                layers(0, layerCount)
                        .forEach(layer -> target.resolver()
                                .resolve(
                                        aspect,
                                        target.view().formatOf(aspect),
                                        target.view().window(aspect, area, layer),
                                        into.window(aspect, area, layer)));
            }
        }
    }

    private LongStream layers(long first, long count) {
        return viewMask == 0
                ? LongStream.range(first, first + count)
                : LongStream.range(0, Integer.SIZE).filter(view -> (viewMask >>> view & 1) != 0);
    }
}
