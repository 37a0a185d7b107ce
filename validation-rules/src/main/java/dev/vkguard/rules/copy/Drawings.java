package dev.vkguard.rules.copy;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.op.Access;
import dev.vkguard.core.op.Accesses;
import dev.vkguard.core.op.BlitBox;
import dev.vkguard.core.op.ImageLayers;
import dev.vkguard.core.op.ImageRegion;
import dev.vkguard.core.report.Drawing;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.ImageInfo;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.rule.Side;
import java.util.List;
import java.util.function.ToLongFunction;

/** Pictures of regions, for the findings about where they lie. */
public final class Drawings {
    private Drawings() {}

    /** A range of bytes in a buffer. */
    public static Drawing of(Buffer buffer, Object label, long offset, long size) {
        return new Drawing.Bytes(
                buffer.toString(), buffer.size(), List.of(new Drawing.Span(label.toString(), offset, size)));
    }

    /** A region in its mip level, over the grid of its blocks. */
    public static Drawing of(ImageRegion region) {
        return of(region, region.block());
    }

    public static Drawing of(ImageRegion region, Extent grid) {
        return of(region.layers(), grid, region::start, region::length);
    }

    public static Drawing of(BlitBox box) {
        return of(box.layers(), box.layers().format().block(), box::start, box::length);
    }

    private static Drawing of(
            ImageLayers layers, Extent grid, ToLongFunction<Axis> start, ToLongFunction<Axis> length) {
        Drawing.Region region = new Drawing.Region(
                "region " + layers.field().element(),
                start.applyAsLong(Axis.X),
                start.applyAsLong(Axis.Y),
                start.applyAsLong(Axis.Z),
                extent(length));
        return new Drawing.Texels(
                layers.describe() + " of " + layers.image(), extent(layers::size), grid, List.of(region));
    }

    /** Two accesses in the space that they share. */
    public static Drawing of(Accesses accesses, Access write, Access other) {
        VulkanObject space = write.space();
        String writer = accesses.regionOf(write) + " writes";
        String second = accesses.regionOf(other) + (other.side() == Side.SRC ? " reads" : " writes");
        if (space instanceof Image image) {
            Format format = requireNonNull(image.format());
            ImageInfo info = image.info();
            Extent size = extent(axis -> axis == Axis.Z && !info.is3D()
                    ? info.arrayLayers()
                    : format.mipSize(info.extent().along(axis), write.level(), write.aspect(), axis));
            return new Drawing.Texels(
                    "mip " + write.level() + " of " + image,
                    size,
                    format.block(),
                    List.of(texels(writer, write), texels(second, other)));
        }
        // Host memory has no start, so the picture begins at the first access.
        long base = space == null ? Math.min(write.firstByte(), other.firstByte()) : 0;
        long size = space instanceof Memory memory
                ? memory.size()
                : space instanceof Buffer buffer ? buffer.size() : Math.max(write.endByte(), other.endByte()) - base;
        return new Drawing.Bytes(
                space == null ? "host memory" : space.toString(),
                size,
                List.of(bytes(writer, write, base), bytes(second, other, base)));
    }

    private static Drawing.Span bytes(String label, Access access, long base) {
        return new Drawing.Span(label, access.firstByte() - base, access.endByte() - access.firstByte());
    }

    private static Drawing.Region texels(String label, Access access) {
        return new Drawing.Region(
                label,
                access.start(Axis.X),
                access.start(Axis.Y),
                access.start(Axis.Z),
                extent(axis -> access.end(axis) - access.start(axis)));
    }

    /** The extent with a given size along each axis. */
    public static Extent extent(ToLongFunction<Axis> size) {
        return new Extent(size.applyAsLong(Axis.X), size.applyAsLong(Axis.Y), size.applyAsLong(Axis.Z));
    }
}
