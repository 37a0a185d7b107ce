package dev.vkguard.emulator.transfer;

import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.format.Rotation;
import dev.vkguard.core.math.Footprint;
import dev.vkguard.emulator.resource.Bytes;
import dev.vkguard.emulator.resource.DeviceFault;
import dev.vkguard.emulator.resource.DeviceImage;
import dev.vkguard.emulator.resource.Grid;
import dev.vkguard.emulator.resource.Layers;
import dev.vkguard.emulator.resource.Point;
import dev.vkguard.emulator.resource.Surface;

/**
 * One region of a copy between an image and a buffer, a device address or host memory.
 *
 * @param rowLength in texels, or 0 for rows without padding
 * @param imageHeight in texels, or 0 for slices without padding
 */
public record MemoryImageCopy(
        Bytes memory,
        long rowLength,
        long imageHeight,
        DeviceImage image,
        Layers layers,
        Point offset,
        Extent extent,
        Rotation rotation) {
    public void toImage() {
        Surface surface = image.surface(layers);
        Grid texels = texels(surface);
        Blocks.copy(packed(surface, texels.blocks()), texels);
    }

    public void toMemory() {
        Surface surface = image.surface(layers);
        Grid texels = texels(surface);
        Blocks.copy(texels, packed(surface, texels.blocks()));
    }

    /** The image's blocks, in the order in which memory holds them. */
    private Grid texels(Surface surface) {
        Extent turned = new Extent(
                extent.along(rotation.source(Axis.X)), extent.along(rotation.source(Axis.Y)), extent.depth());
        Point corner = new Point(
                offset.x() - (rotation.reverses(Axis.X) ? turned.width() : 0),
                offset.y() - (rotation.reverses(Axis.Y) ? turned.height() : 0),
                offset.z());
        if (!image.isVolume() && (extent.depth() > 1 || offset.z() != 0)) {
            throw new DeviceFault(
                    "%d slices from slice %d are outside %s, which is not 3D", extent.depth(), offset.z(), image);
        }
        return surface.window(corner, surface.blocksOf(turned)).turned(rotation);
    }

    private Grid packed(Surface surface, Extent blocks) {
        Format format = surface.format();
        Footprint footprint = new Footprint();
        format.address(
                extent.width(), extent.height(), extent.depth(), surface.layers(), rowLength, imageHeight, footprint);
        // The bounds are those of the blocks that are copied, whatever an invalid region makes of the equations.
        footprint.set(
                blocks.width() * format.blockBytes(),
                blocks.height(),
                footprint.rowPitch(),
                blocks.depth(),
                footprint.slicePitch());
        return new Grid(
                memory.first(footprint.span()),
                format.blockBytes(),
                blocks,
                format.blockBytes(),
                footprint.rowPitch(),
                footprint.slicePitch());
    }
}
