package dev.vkguard.core.op;

import dev.vkguard.core.format.Axis;
import dev.vkguard.core.math.Footprint;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Subject;
import org.jspecify.annotations.Nullable;

/** The linear side of one region of a copy between an image and a buffer, an address range or host memory. */
public final class TexelCopy extends Subject {
    private final ImageRegion region;
    private final Field position;
    private final Field rowLength;
    private final Field imageHeight;
    private final Footprint footprint = new Footprint();
    private @Nullable Buffer buffer;
    private long offset;
    private long capacity;

    /** The position is the offset in the buffer, the device address, or the host pointer. */
    public TexelCopy(Lowering lowering, ImageRegion region, Cursor holder, Field position) {
        super(lowering, region.side().opposite());
        this.region = region;
        this.position = position;
        rowLength = holder.field("bufferRowLength", "addressRowLength", "memoryRowLength");
        imageHeight = holder.field("bufferImageHeight", "addressImageHeight", "memoryImageHeight");
    }

    /** Works out the footprint. The region is loaded already. */
    public void load() {
        ImageLayers layers = region.layers();
        if (hasFormat()) {
            long layerCount = layers.areSlices() ? 1 : layers.layerCount();
            layers.format()
                    .address(
                            region.extent(Axis.X),
                            region.extent(Axis.Y),
                            region.extent(Axis.Z),
                            layerCount,
                            rowLength.u32(),
                            imageHeight.u32(),
                            footprint);
        } else {
            footprint.setContiguous(0);
        }
    }

    /** Says where the bytes are: in which buffer, if that is known, and how many are available from there. */
    public void place(@Nullable Buffer in, long at, long available) {
        if (in != buffer) {
            buffer = in;
        }
        offset = at;
        capacity = available;
    }

    public ImageRegion region() {
        return region;
    }

    /** Whether the region names exactly one aspect of the image, so that its data has a format. */
    public boolean hasFormat() {
        return region.layers().aspectsExist()
                && Integer.bitCount(region.layers().aspects()) == 1;
    }

    public Field position() {
        return position;
    }

    public Field rowLength() {
        return rowLength;
    }

    public Field imageHeight() {
        return imageHeight;
    }

    /** The row length for {@link Axis#X}, and the image height for {@link Axis#Y}. */
    public Field pitch(Axis axis) {
        return axis == Axis.X ? rowLength : imageHeight;
    }

    /** The bytes that are accessed. It is empty when they cannot be worked out. */
    public Footprint footprint() {
        return footprint;
    }

    public @Nullable Buffer buffer() {
        return buffer;
    }

    /** Where the footprint starts in the buffer. */
    public long offset() {
        return offset;
    }

    /** The bytes from the position to the end of the buffer or the range. */
    public long capacity() {
        return capacity;
    }

    public boolean fits() {
        return footprint.span() != Unsigned.OVERFLOW && !Unsigned.less(capacity, footprint.span());
    }
}
