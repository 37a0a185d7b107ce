package dev.vkguard.emulator.driver;

import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.View;
import dev.vkguard.emulator.resource.DeviceFault;
import dev.vkguard.emulator.resource.DeviceImage;
import dev.vkguard.emulator.resource.Grid;
import dev.vkguard.emulator.resource.Layers;
import dev.vkguard.emulator.resource.Point;
import dev.vkguard.emulator.resource.Surface;
import org.jspecify.annotations.Nullable;

/** A {@code VkImageView}, as far as clearing and resolving it need. */
record AttachmentView(DeviceImage image, @Nullable Format format, Layers layers) {
    static AttachmentView of(VirtualDevice device, View info) {
        View range = info.struct("subresourceRange");
        return new AttachmentView(
                device.image(info, "image"),
                Format.of(info.getInt("format")),
                new Layers(
                        range.getInt("aspectMask"),
                        range.get("baseMipLevel"),
                        range.get("baseArrayLayer"),
                        range.get("layerCount")));
    }

    /** Whether the view can serve as a color, depth or stencil attachment. */
    boolean has(int aspect) {
        return format != null && (format.aspects() & aspect) != 0;
    }

    /** The format that an aspect is written in, which for color may differ from the image's. */
    Format formatOf(int aspect) {
        Format stored = image.layout(storedAspect(aspect), layers.level()).format();
        Format viewed = format == null ? stored : format.ofAspect(aspect);
        if (viewed.blockBytes() != stored.blockBytes()) {
            throw new DeviceFault("a view of %s in %s has texels of another size", image, viewed);
        }
        return viewed;
    }

    /** A {@code VkRect2D} of one layer. The layers of a view of a 3D image are its slices. */
    Grid window(int aspect, Rendering.Area area, long layer) {
        boolean slices = image.isVolume();
        Surface surface =
                image.surface(new Layers(storedAspect(aspect), layers.level(), slices ? 0 : layers.first() + layer, 1));
        // A view of a compressed image has a texel for each block.
        Extent block = surface.format().block();
        return surface.window(
                new Point(
                        area.corner().x() * block.width(),
                        area.corner().y() * block.height(),
                        slices ? layers.first() + layer : 0),
                area.size());
    }

    private int storedAspect(int aspect) {
        return (layers.aspects() & Aspects.PLANES) != 0 ? layers.aspects() : aspect;
    }
}
