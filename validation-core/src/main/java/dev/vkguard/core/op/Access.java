package dev.vkguard.core.op;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.format.Axis;
import dev.vkguard.core.math.Box;
import dev.vkguard.core.math.Footprint;
import dev.vkguard.core.math.Ranges;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.rule.Side;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What one region touches in one space: bytes of a memory object or of the host, or texels of an image. As a box it is
 * a bound that is exact for texels. For bytes, {@link #firstSharedByte} has the last word.
 */
public final class Access extends Box {
    private static final int SPACE = 0;

    // Of bytes: their span, and the columns that they take when memory is cut into rows.
    private static final int BYTES = 1;
    private static final int COLUMNS = 2;

    // Of texels.
    private static final int LEVEL = 1;
    private static final int Z = 2;
    private static final int Y = 3;
    private static final int X = 4;

    private final Side side;
    private final Footprint footprint = new Footprint();
    private @Nullable VulkanObject space;
    private int region;
    private boolean texels;
    private boolean secondary;
    private @Nullable Access partner;

    Access(Side side) {
        this.side = side;
    }

    private void start(int regionIndex, @Nullable VulkanObject object, boolean ofTexels, boolean isSecondary) {
        region = regionIndex;
        if (space != object) {
            space = object;
        }
        texels = ofTexels;
        secondary = isSecondary;
        partner = null;
        long serial = object == null ? 0 : object.serial();
        long key = ofTexels ? -serial : serial;
        set(SPACE, key, key + 1);
    }

    /** Becomes up to {@code limit} bytes of a footprint, from an offset in an object, or with null in the host's memory. */
    Footprint setBytes(int regionIndex, @Nullable VulkanObject object, long offset, long limit, boolean isSecondary) {
        start(regionIndex, object, false, isSecondary);
        set(BYTES, Ranges.clamp(offset), Ranges.clamp(Unsigned.add(offset, limit)));
        set(COLUMNS, 0, Long.MAX_VALUE);
        set(Y, 0, 1);
        set(X, 0, 1);
        return footprint;
    }

    void setTexels(int regionIndex, Image image, int aspect, long level) {
        start(regionIndex, image, true, false);
        long key = (long) aspect << Integer.SIZE | level;
        set(LEVEL, key, key + 1);
    }

    void setTexelRange(Axis axis, long from, long to) {
        set((int) axis.pick(X, Y, Z), from, to);
    }

    /** The pitch of the rows, or 0 if there are no gaps. */
    long stridedPitch() {
        return texels || footprint.isContiguous() ? 0 : Ranges.clamp(footprint.rowPitch());
    }

    /** Narrows the box, if all rows start in one column when memory is cut into rows of a pitch. */
    void narrow(long pitch) {
        boolean aligned = (footprint.rows() == 1 || Unsigned.isMultiple(footprint.rowPitch(), pitch))
                && (footprint.slices() == 1 || Unsigned.isMultiple(footprint.slicePitch(), pitch));
        long column = from(BYTES) % pitch;
        if (!texels && aligned && Unsigned.fits(column, footprint.rowBytes(), pitch)) {
            set(COLUMNS, column, column + footprint.rowBytes());
        }
    }

    /** Whether two accesses whose boxes intersect really share something. */
    boolean meets(Access other) {
        return texels || firstSharedByte(other) >= 0;
    }

    /** Leaps from the next byte of one to the next byte of the other, so it takes at most a step for each row. */
    private long firstSharedByte(Access other) {
        long end = Math.min(to(BYTES), other.to(BYTES));
        long at = Math.max(from(BYTES), other.from(BYTES));
        while (at < end) {
            long mine = nextByte(at);
            at = mine < end ? other.nextByte(mine) : end;
            if (at == mine && at < end) {
                return at;
            }
        }
        return -1;
    }

    private long nextByte(long at) {
        return Ranges.clamp(Unsigned.add(from(BYTES), footprint.nextAccessed(at - from(BYTES))));
    }

    /** Whether this repeats another access of its region in a second space, only to meet the other side there. */
    boolean isSecondary() {
        return secondary;
    }

    @Nullable
    Access partner() {
        return partner;
    }

    void setPartner(Access other) {
        partner = other;
    }

    public Side side() {
        return side;
    }

    public long firstByte() {
        return from(BYTES);
    }

    public long endByte() {
        return to(BYTES);
    }

    public int level() {
        return (int) from(LEVEL);
    }

    public int aspect() {
        return (int) (from(LEVEL) >>> Integer.SIZE);
    }

    /** The first texel along an axis. Along z, that of an image which is not 3D is a layer. */
    public long start(Axis axis) {
        return from((int) axis.pick(X, Y, Z));
    }

    public long end(Axis axis) {
        return to((int) axis.pick(X, Y, Z));
    }

    /** The index of the region. */
    public int region() {
        return region;
    }

    /** The memory, buffer or image that the access is in, or null for the host's memory. */
    public @Nullable VulkanObject space() {
        return space;
    }

    /** Names the first place that this shares with another access. The message goes on with the space. */
    public String describeShared(Access other) {
        if (!texels) {
            long shared = firstSharedByte(other);
            return space == null ? "address " + Names.hex(shared) : "byte " + shared;
        }
        boolean slices = ((Image) requireNonNull(space)).info().is3D();
        return String.format(
                Locale.ROOT,
                "texel (%d, %d) of %s %d of mip %d",
                Math.max(from(X), other.from(X)),
                Math.max(from(Y), other.from(Y)),
                slices ? "slice" : "layer",
                Math.max(from(Z), other.from(Z)),
                level());
    }
}
