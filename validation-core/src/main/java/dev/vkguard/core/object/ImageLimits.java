package dev.vkguard.core.object;

import dev.vkguard.core.format.Extent;
import dev.vkguard.core.view.GetPhysicalDeviceImageFormatPropertiesArgs;
import dev.vkguard.core.view.ImageFormatProperties;
import dev.vkguard.core.view.PhysicalDeviceImageFormatInfo2;

/** A {@code VkImageFormatProperties}: how large one kind of image can be. */
public record ImageLimits(Extent extent, long mipLevels, long arrayLayers, long sampleCounts) {
    /** The answer for a kind of image that the device does not have. */
    public static final ImageLimits UNSUPPORTED = new ImageLimits(new Extent(0, 0, 0), 0, 0, 0);

    /** What the limits depend on, for an image whose create info has no chain. */
    public record Kind(int format, int type, int tiling, long usage, long flags) {

        public static Kind of(GetPhysicalDeviceImageFormatPropertiesArgs query) {
            return new Kind(
                    query.format(),
                    query.typeValue(),
                    query.tiling(),
                    query.usageField().u32(),
                    query.flagsField().u32());
        }

        public static Kind of(PhysicalDeviceImageFormatInfo2 query) {
            return new Kind(
                    query.format(),
                    query.typeValue(),
                    query.tiling(),
                    query.usageField().u32(),
                    query.flagsField().u32());
        }
    }

    public static ImageLimits of(ImageFormatProperties properties) {
        return new ImageLimits(
                Extent.of(properties.maxExtent()),
                properties.maxMipLevels(),
                properties.maxArrayLayers(),
                properties.sampleCountsField().u32());
    }

    public boolean isSupported() {
        return mipLevels != 0;
    }
}
