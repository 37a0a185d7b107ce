package dev.vkguard.core.format;

import java.util.List;

/** A dimension of an image. */
public enum Axis {
    X("x", "width", "wide"),
    Y("y", "height", "high"),
    Z("z", "depth", "deep");

    /** The axes in order. Unlike {@link #values}, this does not allocate. */
    public static final List<Axis> ALL = List.of(values());

    private final String offsetName;
    private final String extentName;
    private final String adjective;

    Axis(String offsetName, String extentName, String adjective) {

        this.offsetName = offsetName;
        this.extentName = extentName;
        this.adjective = adjective;
    }

    /** The position in {@link #ALL}. The compiler folds this for a constant axis, which it would not do for a field. */
    public int index() {
        return this == X ? 0 : this == Y ? 1 : 2;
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
