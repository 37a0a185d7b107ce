package dev.vkguard.core.resource;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.view.ImageSubresourceLayers;
import dev.vkguard.core.view.ImageSubresourceRange;

/** Some aspects, mip levels and layers of an image. Counts may reach past its end. Mutable, so that it can be reused. */
public final class Subresources {
    private int aspects;
    private long baseLevel;
    private long levels;
    private long baseLayer;
    private long layers;

    @CanIgnoreReturnValue
    public Subresources set(int aspects, long baseLevel, long levels, long baseLayer, long layers) {
        this.aspects = aspects;
        this.baseLevel = baseLevel;
        this.levels = levels;
        this.baseLayer = baseLayer;
        this.layers = layers;
        return this;
    }

    @CanIgnoreReturnValue
    public Subresources set(Subresources other) {
        return set(other.aspects, other.baseLevel, other.levels, other.baseLayer, other.layers);
    }

    /** Reads a {@code VkImageSubresourceRange}. The {@code VK_REMAINING} values are counts that reach past the end. */
    @CanIgnoreReturnValue
    public Subresources read(ImageSubresourceRange range) {
        return set(
                range.aspectMask(),
                range.baseMipLevel(),
                range.levelCount(),
                range.baseArrayLayer(),
                range.layerCount());
    }

    /** Reads a {@code VkImageSubresourceLayers}. */
    @CanIgnoreReturnValue
    public Subresources readLayers(ImageSubresourceLayers layers) {
        return set(layers.aspectMask(), layers.mipLevel(), 1, layers.baseArrayLayer(), layers.layerCount());
    }

    public int aspects() {
        return aspects;
    }

    public long baseLevel() {
        return baseLevel;
    }

    public long levels() {
        return levels;
    }

    public long baseLayer() {
        return baseLayer;
    }

    public long layers() {
        return layers;
    }

    public boolean sameAs(Subresources other) {
        return aspects == other.aspects
                && baseLevel == other.baseLevel
                && levels == other.levels
                && baseLayer == other.baseLayer
                && layers == other.layers;
    }
}
