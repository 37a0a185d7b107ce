package dev.vkguard.emulator.transfer;

import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.format.Rotation;
import dev.vkguard.emulator.resource.DeviceFault;
import dev.vkguard.emulator.resource.DeviceImage;
import dev.vkguard.emulator.resource.Grid;
import dev.vkguard.emulator.resource.Layers;
import dev.vkguard.emulator.resource.Point;
import dev.vkguard.emulator.resource.Surface;
import dev.vkguard.emulator.texel.IntegerCodec;
import dev.vkguard.emulator.texel.TexelCodec;
import java.util.List;

/** One region of a blit. */
public record Blitter(Bounds from, Bounds to, Kernel kernel, Rotation rotation) {
    /** The two opposite corners of one side. Where the second is the lower, the side is mirrored. */
    public record Bounds(DeviceImage image, Layers layers, Point first, Point second) {
        /** These bounds with the layers of an image that is not 3D as its z range. */
        private Bounds stacked(Surface surface) {
            return image.isVolume()
                    ? this
                    : new Bounds(
                            image,
                            layers,
                            new Point(first.x(), first.y(), 0),
                            new Point(second.x(), second.y(), surface.layers()));
        }

        private Grid window(Surface surface) {
            return surface.window(
                    new Point(
                            Math.min(first.x(), second.x()),
                            Math.min(first.y(), second.y()),
                            Math.min(first.z(), second.z())),
                    new Extent(
                            Math.abs(second.x() - first.x()),
                            Math.abs(second.y() - first.y()),
                            Math.abs(second.z() - first.z())));
        }

        /** Whether an image that is not 3D is given no depth, or depth that it does not have. */
        private boolean isFlat() {
            if (!image.isVolume() && (Math.min(first.z(), second.z()) < 0 || Math.max(first.z(), second.z()) > 1)) {
                throw new DeviceFault("slices %d to %d are outside %s, which is not 3D", first.z(), second.z(), image);
            }
            return first.z() == second.z();
        }
    }

    /** Moves one texel, converting it if need be. */
    private interface TexelMove {
        void move(long source, long target);
    }

    /**
     * A blit whose formats are known to be convertible.
     *
     * @throws CannotExecute at once if they are not, so that the finding names the call that records the blit
     */
    public static Blitter of(Bounds from, Bounds to, Kernel kernel, Rotation rotation) {
        for (Bounds side : List.of(from, to)) {
            for (int aspect : side.layers().eachAspect()) {
                TexelCodec.of(side.image().layout(aspect, side.layers().level()).format());
            }
        }
        return new Blitter(from, to, kernel, rotation);
    }

    public void blit() {
        if (from.isFlat() || to.isFlat()) {
            return;
        }
        for (int aspect : from.layers().eachAspect()) {
            Surface source = from.image().surface(from.layers().only(aspect));
            Surface target = to.image().surface(to.layers().only(aspect));
            new Blitter(from.stacked(source), to.stacked(target), kernel, rotation).blit(source, target);
        }
    }

    private void blit(Surface source, Surface target) {
        // Both throw for a compressed format, so from here on blocks are texels.
        TexelCodec decoder = TexelCodec.of(source.format());
        TexelCodec encoder = TexelCodec.of(target.format());
        Grid written = to.window(target);
        if (from.window(source).isEmpty() || written.isEmpty()) {
            return;
        }
        boolean integers = IntegerCodec.handles(source.format()) && IntegerCodec.handles(target.format());
        Kernel used = integers ? Kernel.NEAREST : kernel;
        Taps columns = taps(Axis.X, used, source);
        Taps rows = taps(Axis.Y, used, source);
        Taps slices = taps(Axis.Z, from.image().isVolume() ? used : Kernel.NEAREST, source);
        if (used == Kernel.NEAREST && source.format() == target.format()) {
            int bytes = source.format().blockBytes();
            pick(source.address(), columns, rows, slices, written, (in, out) -> Blocks.copyRun(in, out, bytes));
        } else if (integers) {
            pick(source.address(), columns, rows, slices, written, integerConversion(source.format(), target.format()));
        } else {
            new RowFilter(decoder, source.address(), columns, rows, slices).write(encoder, written);
        }
    }

    /** The taps along an axis of the destination. A rotation lays them along another axis of the source, or turns them round. */
    private Taps taps(Axis axis, Kernel along, Surface source) {
        Axis sourceAxis = rotation.source(axis);
        long span = to.second().along(axis) - to.first().along(axis);
        boolean backwards = (span < 0) != rotation.reverses(axis);
        Grid grid = source.grid();
        return new Taps(
                along,
                Math.abs(span),
                (backwards ? from.second() : from.first()).along(sourceAxis),
                (backwards ? from.first() : from.second()).along(sourceAxis),
                grid.blocks().along(sourceAxis),
                grid.step(sourceAxis));
    }

    private static void pick(long source, Taps columns, Taps rows, Taps slices, Grid target, TexelMove texel) {
        for (int slice = 0; slice < slices.count(); slice++) {
            for (int row = 0; row < rows.count(); row++) {
                long in = source + slices.offset(slice, 0) + rows.offset(row, 0);
                long out = target.at(0, row, slice);
                for (int column = 0; column < columns.count(); column++) {
                    texel.move(in + columns.offset(column, 0), out + column * target.columnStep());
                }
            }
        }
    }

    private static TexelMove integerConversion(Format source, Format target) {
        IntegerCodec reader = new IntegerCodec(source);
        IntegerCodec writer = new IntegerCodec(target);
        long[] values = new long[TexelCodec.SLOTS];
        return (in, out) -> {
            reader.read(in, values);
            writer.writeClamped(values, out);
        };
    }
}
