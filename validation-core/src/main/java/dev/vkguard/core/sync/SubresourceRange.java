package dev.vkguard.core.sync;

import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.ImageInfo;

/** A {@code VkImageSubresourceRange} in a call's arguments. */
final class SubresourceRange {
    private final Field aspects;
    private final Field baseLevel;
    private final Field levels;
    private final Field baseLayer;
    private final Field layers;

    SubresourceRange(Field range) {
        aspects = range.dot("aspectMask");
        baseLevel = range.dot("baseMipLevel");
        levels = range.dot("levelCount");
        baseLayer = range.dot("baseArrayLayer");
        layers = range.dot("layerCount");
    }

    /** The aspects of an image that the range selects; none if it holds no subresource. */
    int aspectsOf(Image image) {
        ImageInfo info = image.info();
        boolean exists = baseLevel.u32() < info.mipLevels()
                && (info.is3D() || baseLayer.u32() < info.arrayLayers())
                && levels.i32() != 0
                && layers.i32() != 0;
        return exists ? aspectsOf(image, aspects.i32()) : 0;
    }

    /** The color aspect of a multi-planar image stands for all of its planes, and so does a plane that is not disjoint. */
    static int aspectsOf(Image image, int mask) {
        Format format = image.format();
        if (format == null) {
            return 0;
        }
        boolean allPlanes = format.isMultiPlanar() && ((mask & Aspects.COLOR) != 0 || !image.isDisjoint());
        return allPlanes ? format.aspects() : mask & format.aspects();
    }

    /** Sets a region to one aspect of the range. Counts are cut to the image, which resolves {@code VK_REMAINING}. */
    void place(Region region, Image image, int aspect, boolean mayNameSlices) {
        ImageInfo info = image.info();
        long levelCount = Math.min(levels.u32(), info.mipLevels() - baseLevel.u32());
        if (!info.is3D()) {
            long layerCount = Math.min(layers.u32(), info.arrayLayers() - baseLayer.u32());
            region.setTexels(image, aspect, baseLevel.u32(), levelCount, baseLayer.u32(), layerCount);
        } else if (mayNameSlices && image.hasLayoutsBySlice()) {
            region.setTexels(image, aspect, baseLevel.u32(), levelCount, baseLayer.u32(), layers.u32());
        } else {
            region.setTexels(
                    image, aspect, baseLevel.u32(), levelCount, 0, info.extent().depth());
        }
    }
}
