package dev.vkguard.core.op;

import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Rotation;
import dev.vkguard.core.format.Triple;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.ImageInfo;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Subject;
import org.jspecify.annotations.Nullable;

/** The box of texels that one region of a copy or resolve reads or writes in an image. Sums here cannot wrap. */
public final class ImageRegion extends Subject {
    private static final int AXES = 3;

    private final ImageLayers layers;
    private final Transform transform;
    private final Field offsetField;
    private final Field extentField;
    private final Field[] offsetFields = new Field[AXES];
    private final Field[] extentFields = new Field[AXES];
    private final Triple offset = new Triple();
    private final Triple extent = new Triple();
    private final Triple start = new Triple();
    private final Triple length = new Triple();

    private @Nullable Rotation rotation;

    public ImageRegion(Lowering lowering, ImageLayers layers, Cursor region, Transform transform) {
        super(lowering, layers.side());
        this.layers = layers;
        this.transform = transform;
        offsetField = region.field(layers.side().prefix() + "Offset", "imageOffset");
        extentField = region.field("extent", "imageExtent");
        for (Axis axis : Axis.ALL) {
            offsetFields[axis.index()] = offsetField.dot(axis.offsetName());
            extentFields[axis.index()] = extentField.dot(axis.extentName());
        }
    }

    /** Reads the region. Its layers and its transform are loaded already. */
    public void load() {
        boolean slices = layers.areSlices();
        offset.set(offsetField.word(0), offsetField.word(1), slices ? layers.baseLayer() : offsetField.word(2));
        extent.set(
                Integer.toUnsignedLong(extentField.word(0)),
                Integer.toUnsignedLong(extentField.word(1)),
                slices ? layers.layerCount() : Integer.toUnsignedLong(extentField.word(2)));
        if (transform.rotation() != rotation) {
            rotation = transform.rotation();
        }

        place();
    }

    private void place() {
        Rotation turn = rotation;
        if (turn == Rotation.NONE || turn == null) {
            length.set(extent(Axis.X), extent(Axis.Y), extent(Axis.Z));
            start.set(offset(Axis.X), offset(Axis.Y), offset(Axis.Z));
            return;
        }
        for (int i = 0; i < AXES; i++) {
            Axis axis = Axis.ALL.get(i);
            length.set(axis, extent(turn.source(axis)));
            start.set(axis, turn.reverses(axis) ? offset(axis) - length(axis) : offset(axis));
        }
    }

    private void resize(Axis axis, long texels) {
        extent.set(axis, texels);
        place();
    }

    /** Counts one slice in an image that has no depth. Between images, the depth then stands for layers. */
    public void flatten() {
        if (extent(Axis.Z) != 1 && !layers.info().is3D()) {
            resize(Axis.Z, 1);
        }
    }

    /**
     * Turns the extent, which counts the source's texels, into this destination's. Whole blocks may end in a partial
     * block at the edge, since no other extent could satisfy the rules of both sides.
     */
    public void adjustTo(ImageRegion source) {
        Extent mine = block();
        Extent theirs = source.block();
        for (int i = 0; i < AXES && !(mine.isOne() && theirs.isOne()) && !hasTransform(); i++) {
            Axis axis = Axis.ALL.get(i);
            long unit = mine.along(axis);
            boolean resized = unit != theirs.along(axis);
            if (resized) {
                resize(axis, Unsigned.ceilDivide(extent(axis), theirs.along(axis)) * unit);
            }
            long size = layers.size(axis);
            long end = offset(axis) + extent(axis);
            if ((resized || source.isInside(axis))
                    && offset(axis) < size
                    && end > size
                    && end <= Unsigned.roundUp(size, unit)) {
                resize(axis, size - offset(axis));
            }
        }
    }

    public ImageLayers layers() {
        return layers;
    }

    public Image image() {
        return layers.image();
    }

    public ImageInfo info() {
        return layers.info();
    }

    /** The texels of one block of the data's format. */
    public Extent block() {
        return layers.format().block();
    }

    public Field offsetField() {
        return offsetField;
    }

    public Field extentField() {
        return extentField;
    }

    public Field offsetField(Axis axis) {
        return offsetFields[axis.index()];
    }

    public Field extentField(Axis axis) {
        return extentFields[axis.index()];
    }

    public long offset(Axis axis) {
        return offset.along(axis);
    }

    /** The extent as the call gives it. */
    public long givenExtent(Axis axis) {
        return Integer.toUnsignedLong(extentField.word(axis.index()));
    }

    /** The extent in this image's texels, before any rotation. */
    public long extent(Axis axis) {
        return extent.along(axis);
    }

    public boolean hasTransform() {
        return transform.isPresent();
    }

    /** The rotation; null if the transform is invalid, and then the region has no place. */
    public @Nullable Rotation rotation() {
        return rotation;
    }

    /** Whether the region has a place in a subresource that has a size. */
    public boolean isPlaced() {
        return rotation != null && layers.hasSize();
    }

    /** The texels that the region covers along an axis of the image. */
    public long length(Axis axis) {
        return length.along(axis);
    }

    /** The first texel along an axis of the image. */
    public long start(Axis axis) {
        return start.along(axis);
    }

    /** The texel after the last along an axis of the image. */
    public long end(Axis axis) {
        return start(axis) + length(axis);
    }

    public boolean isInside(Axis axis) {
        return start(axis) >= 0 && end(axis) <= layers.size(axis);
    }

    /** Whether the image has every texel and layer of the region. */
    public boolean exists() {
        return isPlaced()
                && isInside(Axis.X)
                && isInside(Axis.Y)
                && isInside(Axis.Z)
                && (layers.areSlices() || layers.baseLayer() + layers.layerCount() <= info().arrayLayers());
    }
}
