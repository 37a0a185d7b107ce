package dev.vkguard.core.format;

import dev.vkguard.core.memory.View;
import dev.vkguard.core.view.Extent2D;
import dev.vkguard.core.view.Extent3D;

/** A size in three dimensions. */
public record Extent(long width, long height, long depth) {
    public static final Extent ONE = new Extent(1, 1, 1);

    /** Reads a {@code VkExtent3D}, or a {@code VkExtent2D} as one slice. */
    public static Extent of(View extent) {
        return new Extent(extent.get("width"), extent.get("height"), extent.has("depth") ? extent.get("depth") : 1);
    }

    public static Extent of(Extent3D extent) {
        return new Extent(extent.width(), extent.height(), extent.depth());
    }

    /** One slice. */
    public static Extent of(Extent2D extent) {
        return new Extent(extent.width(), extent.height(), 1);
    }

    public long along(Axis axis) {
        return axis.pick(width, height, depth);
    }

    public boolean isOne() {
        return width == 1 && height == 1 && depth == 1;
    }

    @Override
    public String toString() {
        return width + "x" + height + "x" + depth;
    }
}
