package dev.vkguard.rules.copy.overlap;

import dev.vkguard.core.format.Format;
import java.util.BitSet;

/** The slow model: it visits each texel of a region, and applies the spec's addressing equation to it. */
record TexelModel(Format format, int width, int height, int depth, int layers, int rowLength, int imageHeight) {
    /** Every byte that the region accesses in a buffer. */
    BitSet bytes(int bufferOffset) {
        int blockWidth = (int) format.block().width();
        int blockHeight = (int) format.block().height();
        int blockDepth = (int) format.block().depth();
        int rowExtent = ceil(Math.max(rowLength, width), blockWidth) * format.blockBytes();
        int sliceExtent = ceil(Math.max(imageHeight, height), blockHeight) * rowExtent;
        int layerExtent = ceil(depth, blockDepth) * sliceExtent;
        BitSet bytes = new BitSet();
        for (int texel = 0; texel < width * height * depth * layers; texel++) {
            int x = texel % width;
            int y = texel / width % height;
            int z = texel / width / height % depth;
            int layer = texel / width / height / depth;
            int at = bufferOffset
                    + x / blockWidth * format.blockBytes()
                    + y / blockHeight * rowExtent
                    + z / blockDepth * sliceExtent
                    + layer * layerExtent;
            bytes.set(at, at + format.blockBytes());
        }
        return bytes;
    }

    private static int ceil(int value, int unit) {
        return (int) Math.ceil((double) value / unit);
    }
}
