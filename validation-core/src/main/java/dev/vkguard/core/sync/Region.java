package dev.vkguard.core.sync;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.math.Footprint;
import dev.vkguard.core.math.Ranges;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.ImageInfo;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.resource.Subresources;
import org.jspecify.annotations.Nullable;

/** Bytes of a buffer, or texels of one aspect of an image. It is mutable so that recording allocates nothing. */
class Region extends Bounds {
    /** Room in a space's key for the three aspects that an image can have. */
    private static final int KEYS_PER_OBJECT = 4;

    /** Regions can overlap only if this is equal. It stands for a memory object, or for an aspect of an image. */
    long space;

    /** The image aspect, or 0 for bytes. */
    int aspect;

    private @Nullable Resource resource;

    /** Whether the span has gaps. Then {@link #footprint} lays out its rows, counting from {@link #firstRow}. */
    private boolean strided;

    private long firstRow;
    private @Nullable Footprint footprint;

    final Resource resource() {
        return requireNonNull(resource);
    }

    final boolean isStrided() {
        return strided;
    }

    /** Becomes contiguous bytes, which lie inside the buffer. */
    final void setBytes(Buffer buffer, long offset, long size) {
        Memory memory = buffer.memory();
        long from = Ranges.clamp(buffer.inMemory(offset));
        place(buffer, (memory == null ? buffer : memory).serial() * KEYS_PER_OBJECT, 0);
        set(LEVELS, 0, 1);
        set(SPAN, from, Ranges.clamp(Unsigned.add(from, size)));
    }

    /** Becomes the rows of a well-formed footprint. */
    final void setBytes(Buffer buffer, long offset, Footprint rows) {
        setBytes(buffer, offset, rows.span());
        if (!rows.isContiguous()) {
            setRows(start, rows);
        }
    }

    /** Becomes whole subresources of one aspect. The layers of a 3D image are its slices. */
    final void setTexels(Image image, int oneAspect, long baseLevel, long levels, long baseLayer, long layers) {
        int part = oneAspect == Aspects.STENCIL ? 1 : Aspects.plane(oneAspect);
        place(image, Aliases.texelsOf(image) * KEYS_PER_OBJECT + part, oneAspect);
        set(LEVELS, baseLevel, baseLevel + levels);
        set(SPAN, baseLayer, baseLayer + layers);
    }

    /** Becomes one aspect of a range. Counts are cut to the image, which resolves {@code VK_REMAINING}. */
    final void setTexels(Image image, int oneAspect, Subresources range, boolean mayNameSlices) {
        ImageInfo info = image.info();
        long levels = Math.min(range.levels(), info.mipLevels() - range.baseLevel());
        if (!info.is3D()) {
            setTexels(
                    image,
                    oneAspect,
                    range.baseLevel(),
                    levels,
                    range.baseLayer(),
                    Math.min(range.layers(), info.arrayLayers() - range.baseLayer()));
        } else if (mayNameSlices && image.hasLayoutsBySlice()) {
            setTexels(image, oneAspect, range.baseLevel(), levels, range.baseLayer(), range.layers());
        } else {
            setTexels(
                    image,
                    oneAspect,
                    range.baseLevel(),
                    levels,
                    0,
                    info.extent().depth());
        }
    }

    /** The aspects of an image that a range selects; none if it holds no subresource. */
    static int aspectsOf(Image image, Subresources range) {
        ImageInfo info = image.info();
        boolean exists = range.baseLevel() < info.mipLevels()
                && (info.is3D() || range.baseLayer() < info.arrayLayers())
                && range.levels() != 0
                && range.layers() != 0;
        return exists ? aspectsOf(image, range.aspects()) : 0;
    }

    /** The color aspect of a multi-planar image stands for all of its planes, and so does a plane that is not disjoint. */
    static int aspectsOf(Image image, int mask) {
        Format format = image.format();
        if (format == null) {
            return 0;
        }
        boolean allPlanes = format.isMultiPlanar() && ((mask & Aspects.COLOR) != 0 || !image.isDisjoint());
        return allPlanes ? format.aspects() : mask & format.aspects();
    }

    private void place(Resource newResource, long newSpace, int newAspect) {
        if (resource != newResource) {
            resource = newResource;
        }
        space = newSpace;
        aspect = newAspect;
        strided = false;
        set(ROWS, 0, Integer.MAX_VALUE);
        set(COLUMNS, 0, Integer.MAX_VALUE);
    }

    private void setRows(long from, Footprint rows) {
        if (footprint == null) {
            footprint = new Footprint();
        }
        footprint.set(rows);
        firstRow = from;
        strided = true;
    }

    final void setRegion(Region other) {
        place(other.resource(), other.space, other.aspect);
        setBounds(other);
        if (other.strided) {
            setRows(other.firstRow, other.rows());
        }
    }

    private Footprint rows() {
        return requireNonNull(footprint);
    }

    final long rowPitch() {
        return rows().rowPitch();
    }

    /** Narrows the columns of strided bytes, if all rows start in one column when memory is cut into rows of a pitch. */
    final void narrow(long pitch) {
        Footprint rows = rows();
        long column = firstRow % pitch;
        if (pitch <= Integer.MAX_VALUE
                && rows.rowPitch() % pitch == 0
                && (rows.slices() == 1 || rows.slicePitch() % pitch == 0)
                && column + rows.rowBytes() <= pitch) {
            set(COLUMNS, column, column + rows.rowBytes());
        }
    }

    /** Whether both are without gaps and have the same bounds. */
    final boolean isSameBoxAs(Region other) {
        return contains(other) && other.contains(this) && !strided && !other.strided;
    }

    /** Whether this holds all of another region that is within its bounds. */
    final boolean fillsBoundsFor(Region other) {
        if (!strided) {
            return true;
        }
        return other.strided
                && firstRow == other.firstRow
                && rows().rowBytes() == other.rows().rowBytes()
                && rows().rows() == other.rows().rows()
                && rows().rowPitch() == other.rows().rowPitch()
                && rows().slicePitch() == other.rows().slicePitch();
    }

    /** The first byte from a place on that both regions hold, or -1. It takes at most a step for each row. */
    final long firstSharedByte(Region other, long from) {
        long stop = Math.min(end, other.end);
        long at = Math.max(from, Math.max(start, other.start));
        while (at < stop) {
            long mine = nextByte(at);
            at = mine < stop ? other.nextByte(mine) : stop;
            if (at == mine && at < stop) {
                return at;
            }
        }
        return -1;
    }

    final boolean holdsByte(long at) {
        return start <= at && at < end && nextByte(at) == at;
    }

    /** Where the run of bytes ends that holds a given one. */
    final long endOfRun(long at) {
        if (!strided) {
            return end;
        }
        long inSlice = rows().slices() == 1 ? at - firstRow : (at - firstRow) % rows().slicePitch();
        return Math.min(end, at - inSlice % rows().rowPitch() + rows().rowBytes());
    }

    private long nextByte(long at) {
        return strided ? firstRow + rows().nextAccessed(at - firstRow) : at;
    }
}
