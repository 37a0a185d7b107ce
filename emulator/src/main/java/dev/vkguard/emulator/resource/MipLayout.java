package dev.vkguard.emulator.resource;

import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.math.Unsigned;

/**
 * How one aspect of one mip level lies in memory: layer after layer, each a run of slices of rows of blocks. The
 * samples of a texel lie side by side.
 *
 * @param format the format of the aspect alone
 * @param offset counted from the start of the image, or of the plane if the image is disjoint
 */
public record MipLayout(Format format, Extent texels, int samples, long offset, long rowPitch) {
    public Extent blocks() {
        return blocksOf(texels);
    }

    /** The blocks that cover some texels. */
    public Extent blocksOf(Extent extent) {
        Extent block = format.block();
        return new Extent(
                Unsigned.ceilDivide(extent.width(), block.width()),
                Unsigned.ceilDivide(extent.height(), block.height()),
                Unsigned.ceilDivide(extent.depth(), block.depth()));
    }

    /** The bytes of a block with all its samples. */
    public int blockBytes() {
        return format.blockBytes() * samples;
    }

    public long slicePitch() {
        return Unsigned.multiply(rowPitch, blocks().height());
    }

    public long layerPitch() {
        return Unsigned.multiply(slicePitch(), blocks().depth());
    }

    /** The bytes of a layer without the padding of its rows. */
    public long packedBytes() {
        return blocks().width() * blocks().height() * blocks().depth() * blockBytes();
    }
}
