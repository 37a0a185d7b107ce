package dev.vkguard.core.object;

import dev.vkguard.core.format.Extent;
import dev.vkguard.core.memory.View;

/** A {@code VkImageFormatProperties}: how large one kind of image can be. */
public record ImageLimits(Extent extent, long mipLevels, long arrayLayers, long sampleCounts) {
    /** The answer for a kind of image that the device does not have. */
    public static final ImageLimits UNSUPPORTED = new ImageLimits(new Extent(0, 0, 0), 0, 0, 0);

    /** What the limits depend on, for an image whose create info has no chain. */
    public record Kind(int format, int type, int tiling, long usage, long flags) {
        /** Reads the arguments of a query, or its info struct. */
        public static Kind of(View query) {
            return new Kind(
                    query.getInt("format"),
                    query.getInt("type"),
                    query.getInt("tiling"),
                    query.get("usage"),
                    query.get("flags"));
        }
    }

    public static ImageLimits of(View properties) {
        return new ImageLimits(
                Extent.of(properties.struct("maxExtent")),
                properties.get("maxMipLevels"),
                properties.get("maxArrayLayers"),
                properties.get("sampleCounts"));
    }

    public boolean isSupported() {
        return mipLevels != 0;
    }
}
