package dev.vkguard.core.format;

/** A value for each axis, which can be changed. Unlike an array's element, the value of a constant axis is one load. */
public final class Triple {
    private long x;
    private long y;
    private long z;

    public void set(long newX, long newY, long newZ) {
        x = newX;
        y = newY;
        z = newZ;
    }

    public void set(Axis axis, long value) {
        set(axis == Axis.X ? value : x, axis == Axis.Y ? value : y, axis == Axis.Z ? value : z);
    }

    public long along(Axis axis) {
        return axis == Axis.X ? x : axis == Axis.Y ? y : z;
    }
}
