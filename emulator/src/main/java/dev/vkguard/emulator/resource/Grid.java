package dev.vkguard.emulator.resource;

import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Rotation;

/**
 * Texel blocks in host memory that are known to belong to a resource. A step is the distance in bytes to the next
 * block along an axis, and is negative where a rotation runs backwards.
 *
 * @param blockBytes the bytes of a block with all its samples
 * @param blocks how many blocks there are along each axis; layers count as slices
 */
public record Grid(long address, int blockBytes, Extent blocks, long columnStep, long rowStep, long sliceStep) {
    public long at(long column, long row, long slice) {
        return address + column * columnStep + row * rowStep + slice * sliceStep;
    }

    public long step(Axis axis) {
        return axis.pick(columnStep, rowStep, sliceStep);
    }

    public boolean isEmpty() {
        return blocks.width() == 0 || blocks.height() == 0 || blocks.depth() == 0;
    }

    /** The same blocks, in the order in which a rotated copy visits them. */
    public Grid turned(Rotation rotation) {
        long start = at(
                rotation.reverses(Axis.X) ? blocks.width() - 1 : 0,
                rotation.reverses(Axis.Y) ? blocks.height() - 1 : 0,
                0);
        Axis alongRow = rotation.source(Axis.X);
        Axis acrossRows = rotation.source(Axis.Y);
        return new Grid(
                start,
                blockBytes,
                new Extent(blocks.along(alongRow), blocks.along(acrossRows), blocks.depth()),
                rotation.reverses(alongRow) ? -step(alongRow) : step(alongRow),
                rotation.reverses(acrossRows) ? -step(acrossRows) : step(acrossRows),
                sliceStep);
    }
}
