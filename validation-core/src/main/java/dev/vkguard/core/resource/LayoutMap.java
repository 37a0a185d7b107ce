package dev.vkguard.core.resource;

import java.util.Arrays;

/** A layout for each subresource of one image. It is one number until the subresources differ. */
public final class LayoutMap {
    /** The layout is not known, so nothing is checked against it. */
    public static final int UNKNOWN = -1;

    /** In a command buffer: the layout is whatever it is when the command buffer starts to execute. */
    public static final int INHERITED = -2;

    private static final int[] NONE = {};

    private Shape shape;
    private int uniform;
    private boolean detailed;
    private int[] detail = NONE;

    public LayoutMap(Shape shape, int layout) {
        this.shape = shape;
        uniform = layout;
    }

    /** Starts over, for any image, and keeps the storage. */
    public void reset(Shape newShape, int layout) {
        shape = newShape;
        uniform = layout;
        detailed = false;
    }

    /** Takes on the layouts of another map, and keeps the storage. */
    public void copyFrom(LayoutMap other) {
        reset(other.shape, other.uniform);
        if (other.detailed) {
            detail = detail.length < shape.size() ? new int[(int) shape.size()] : detail;
            System.arraycopy(other.detail, 0, detail, 0, (int) shape.size());
            detailed = true;
        }
    }

    public int get(int index) {
        return detailed ? detail[index] : uniform;
    }

    public void set(Subresources range, int layout) {
        if (shape.isEmpty(range) || (!detailed && uniform == layout)) {
            return;
        }
        if (shape.isWhole(range) || shape.isTooLarge()) {
            reset(shape, shape.isWhole(range) ? layout : UNKNOWN);
            return;
        }
        if (!detailed) {
            detail = detail.length < shape.size() ? new int[(int) shape.size()] : detail;
            Arrays.fill(detail, 0, (int) shape.size(), uniform);
            detailed = true;
        }
        for (int aspect = 0; aspect < shape.aspectCount(); aspect++) {
            for (int level = (int) range.baseLevel();
                    shape.selects(range.aspects(), aspect) && level < shape.levelEnd(range);
                    level++) {
                int row = shape.index(aspect, level, 0);
                Arrays.fill(detail, row + (int) range.baseLayer(), row + shape.layerEnd(range), layout);
            }
        }
    }

    /** The index of a subresource that is known to be in another layout, or -1. */
    public int findOther(Subresources range, int layout) {
        return find(range, layout, false);
    }

    /** Whether any subresource has a value, which may be {@link #UNKNOWN} or {@link #INHERITED}. */
    public boolean contains(Subresources range, int value) {
        return find(range, value, true) >= 0;
    }

    private int find(Subresources range, int value, boolean equal) {
        if ((!detailed && !matches(uniform, value, equal, 0)) || shape.isEmpty(range)) {
            return -1;
        }
        for (int aspect = 0; aspect < shape.aspectCount(); aspect++) {
            for (int level = (int) range.baseLevel();
                    shape.selects(range.aspects(), aspect) && level < shape.levelEnd(range);
                    level++) {
                for (int layer = (int) range.baseLayer(); layer < shape.layerEnd(range); layer++) {
                    int index = shape.index(aspect, level, layer);
                    if (matches(get(index), value, equal, shape.aspect(aspect))) {
                        return Math.max(0, index);
                    }
                }
            }
        }
        return -1;
    }

    /** With an aspect of 0, whether the layouts can differ for some aspect. */
    private static boolean matches(int actual, int value, boolean equal, int aspect) {
        if (equal) {
            return actual == value;
        }
        return actual >= 0 && actual != value && (aspect == 0 || !Layouts.agree(actual, value, aspect));
    }
}
