package dev.vkguard.rules.copy.linear;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.math.Footprint;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.op.TexelCopy;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.rule.Uncheckable;
import dev.vkguard.rules.copy.Drawings;
import java.util.Locale;

/** The rows and slices of a region fit the memory that holds them. */
@Example(wrong = """
            // A row length counts texels, not bytes.
            region.bufferRowLength(width * 4);""", right = "region.bufferRowLength(0); // tightly packed")
@Uncheckable(
        value = {"09061", "09066"},
        reason = "No layer can know how many bytes a host pointer leads to.")
final class PitchRules {
    private PitchRules() {}

    /** The row length is 0 or at least the region's width, and the image height is 0 or at least its height. */
    @Checks(
            axis = Axis.X,
            value = {"09101", "10964"})
    @Checks(
            axis = Axis.Y,
            value = {"09102", "10965"})
    static void holdsExtent(TexelCopy copy, Axis axis, Findings findings) {
        long pitch = copy.pitch(axis).u32();
        if (pitch != 0 && pitch < copy.region().givenExtent(axis)) {
            findings.at(copy.pitch(axis))
                    .error(
                            "is %d, but the region is %d texels %s",
                            pitch, copy.region().givenExtent(axis), axis.adjective())
                    .hint("it counts texels, also for a compressed format; use 0 for tightly packed data");
        }
    }

    /** The row length and the image height are whole blocks. */
    @Checks(axis = Axis.X, value = "09106")
    @Checks(axis = Axis.Y, value = "09107")
    static void isWholeBlocks(TexelCopy copy, Axis axis, Findings findings) {
        long pitch = copy.pitch(axis).u32();
        long unit = copy.region().block().along(axis);
        if (!Unsigned.isMultiple(pitch, unit)) {
            findings.at(copy.pitch(axis))
                    .error(
                            "is %d, but %s is %s, whose blocks are %d texels %s",
                            pitch, copy.region().image(), copy.region().layers().format(), unit, axis.adjective())
                    .hint("use %d, or 0 for tightly packed data", Unsigned.roundUp(pitch, unit));
        }
    }

    /** A row takes less than 2 GiB. */
    @Checks("09108")
    static void rowIsAddressable(TexelCopy copy, Findings findings) {
        long texels = copy.rowLength().u32();
        Format format = copy.region().layers().format();
        if (texels * format.blockBytes() > Integer.MAX_VALUE && copy.hasFormat()) {
            long bytes = texels / format.block().width() * format.blockBytes();
            if (bytes > Integer.MAX_VALUE) {
                findings.at(copy.rowLength())
                        .error(
                                "is %d, which makes a row of %s %d bytes long, but the limit is %d",
                                texels, format, bytes, Integer.MAX_VALUE);
            }
        }
    }

    /** With VK_HOST_IMAGE_COPY_MEMCPY_BIT, the row length and the image height are 0. */
    @Checks({"09393", "09394"})
    static void memcpyHasNoPitch(TexelCopy copy, Findings findings) {
        Field pitch = copy.rowLength().u32() != 0 ? copy.rowLength() : copy.imageHeight();
        if (pitch.u32() != 0 && copy.region().layers().use().isMemcpy()) {
            findings.at(pitch).error("is %d, but with VK_HOST_IMAGE_COPY_MEMCPY_BIT it must be 0", pitch.u32());
        }
    }

    /** The buffer holds every byte that the region accesses. A partial block counts whole, and padding after the last row does not count. */
    @Checks({"00171", "00183"})
    static void fitsBuffer(TexelCopy copy, Findings findings) {
        Buffer buffer = requireNonNull(copy.buffer());
        if (!copy.fits() && buffer.hasSize()) {
            findings.at(copy.position())
                    .error(
                            "is %s and the region takes %s, but %s has %s bytes",
                            Unsigned.unsigned(copy.offset()), describe(copy), buffer, Unsigned.unsigned(buffer.size()))
                    .hint(
                            "the buffer needs %s bytes",
                            Unsigned.size(
                                    Unsigned.add(copy.offset(), copy.footprint().span())))
                    .drawing(Drawings.of(
                            buffer,
                            "region " + copy.position().element(),
                            copy.offset(),
                            copy.footprint().span()));
        }
    }

    /** The address range holds every byte that the region accesses. */
    @Checks("13037")
    static void fitsRange(TexelCopy copy, Findings findings) {
        if (!copy.fits()) {
            findings.at(copy.position())
                    .error(
                            "starts a range of %s bytes, but the region takes %s",
                            Unsigned.unsigned(copy.capacity()), describe(copy));
        }
    }

    private static String describe(TexelCopy copy) {
        Footprint bytes = copy.footprint();
        return String.format(
                Locale.ROOT,
                "%s bytes (%d rows of %d bytes of %s at a pitch of %d%s)",
                Unsigned.size(bytes.span()),
                bytes.rows(),
                bytes.rowBytes(),
                copy.region().layers().format(),
                bytes.rowPitch(),
                bytes.slices() == 1 ? "" : ", in " + Unsigned.size(bytes.slices()) + " slices or layers");
    }
}
