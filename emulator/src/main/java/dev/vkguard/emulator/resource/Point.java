package dev.vkguard.emulator.resource;

import dev.vkguard.core.format.Axis;
import dev.vkguard.core.memory.View;

/** A texel's coordinates. */
public record Point(long x, long y, long z) {

    /** Reads a {@code VkOffset3D}, or a {@code VkOffset2D}. */
    public static Point of(View offset) {
        return new Point(offset.getInt("x"), offset.getInt("y"), offset.has("z") ? offset.getInt("z") : 0);
    }

    public long along(Axis axis) {
        return axis.pick(x, y, z);
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ", " + z + ")";
    }
}
