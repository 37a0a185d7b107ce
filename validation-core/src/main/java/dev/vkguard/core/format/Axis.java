package dev.vkguard.core.format;

import java.util.List;

/** A dimension of an image. */
public enum Axis {
    X(0, "x", "width", "wide"),
    Y(1, "y", "height", "high"),
    Z(2, "z", "depth", "deep");

    /** The axes in order. Unlike {@link #values}, this does not allocate. */
    public static final List<Axis> ALL = List.of(values());

    private final int index;
    private final String offsetName;
    private final String extentName;
    private final String adjective;

    Axis(int index, String offsetName, String extentName, String adjective) {
        this.index = index;
        this.offsetName = offsetName;
        this.extentName = extentName;
        this.adjective = adjective;
    }

    /** The position in {@link #ALL}. */
    public int index() {
        return index;
    }

    /** The member of {@code VkOffset3D}. */
    public String offsetName() {
        return offsetName;
    }

    /** The member of {@code VkExtent3D}. */
    public String extentName() {
        return extentName;
    }

    /** The word for a size along this axis, as in "4 texels wide". */
    public String adjective() {
        return adjective;
    }

    public long pick(long x, long y, long z) {
        return this == X ? x : this == Y ? y : z;
    }
}
