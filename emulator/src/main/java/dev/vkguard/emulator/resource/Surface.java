package dev.vkguard.emulator.resource;

import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.math.Unsigned;

/** One aspect of some layers of a mip level, in host memory. Its layers are stacked along z, as slices are. */
public record Surface(DeviceImage image, long level, MipLayout layout, long layers, long address) {
    public Format format() {
        return layout.format();
    }

    /** All the blocks. */
    public Grid grid() {
        Extent blocks = layout.blocks();
        return grid(address, new Extent(blocks.width(), blocks.height(), blocks.depth() * layers));
    }

    /** The blocks that a region of texels covers. In an image that is not 3D, it covers every layer. */
    public Extent blocksOf(Extent texels) {
        Extent blocks = layout.blocksOf(texels);
        return image.isVolume() ? blocks : new Extent(blocks.width(), blocks.height(), layers);
    }

    /**
     * Some blocks, from the one that holds a texel on.
     *
     * @throws DeviceFault if any is outside the surface
     */
    public Grid window(Point corner, Extent blocks) {
        Grid all = grid();
        long start = address;
        for (Axis axis : Axis.ALL) {
            long first = Math.floorDiv(corner.along(axis), format().block().along(axis));
            if (first < 0
                    || !Unsigned.fits(first, blocks.along(axis), all.blocks().along(axis))) {
                throw new DeviceFault(
                        "%s blocks from the texel %s are outside the %s blocks of mip %d of %s",
                        blocks, corner, all.blocks(), level, image);
            }
            start += first * all.step(axis);
        }
        return grid(start, blocks);
    }

    private Grid grid(long start, Extent blocks) {
        return new Grid(
                start, layout.blockBytes(), blocks, layout.blockBytes(), layout.rowPitch(), layout.slicePitch());
    }
}
