package dev.vkguard.rules.copy.region;

import dev.vkguard.core.check.Draft;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.op.ImageLayers;
import dev.vkguard.core.op.ImageRegion;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.rules.copy.Drawings;
import org.jspecify.annotations.Nullable;

/** A region stays inside its mip level. */
@Example(wrong = """
            // Mip 1 of a 4x4 BC7 image is 2x2 texels, although it takes a whole 4x4 block.
            region.imageSubresource().mipLevel(1);
            region.imageExtent().set(4, 4, 1);""", right = """
            region.imageSubresource().mipLevel(1);
            region.imageExtent().set(Math.max(1, width >> 1), Math.max(1, height >> 1), 1);""")
final class BoundsRules {
    private BoundsRules() {}

    /** The region starts and ends within the mip level, along this axis. Of a multi-planar image, the plane's size counts. */
    @Checks(
            axis = Axis.X,
            value = {"07971", "06223", "00197", "10970"},
            src = {"00144", "00269"},
            dst = {"00150", "00274"})
    @Checks(
            axis = Axis.Y,
            value = {"07972", "06224", "00198", "10971"},
            src = {"00145", "00270"},
            dst = {"00151", "00275"})
    @Checks(axis = Axis.Z, value = "09104", src = "00272", dst = "00277")
    static void staysInside(ImageRegion region, Axis axis, Findings findings) {
        if (!region.isInside(axis) && region.layers().hasSize() && (axis == Axis.Z || !region.hasTransform())) {
            report(region, axis, findings);
        }
    }

    /** In a 3D image, the region starts and ends within the mip level's depth. */
    @Checks(src = "00147", dst = "00153")
    static void staysInsideVolume(ImageRegion region, Findings findings) {
        if (region.info().is3D()) {
            staysInside(region, Axis.Z, findings);
        }
    }

    /** A region that is not rotated lies within its subresource. */
    @Checks({"04565", "04566", "13032"})
    static void isContained(ImageRegion region, Findings findings) {
        Axis axis = region.hasTransform() ? null : axisOutside(region);
        if (axis != null) {
            report(region, axis, findings);
        }
    }

    /** A region with a transform lies within its subresource after it is turned around its offset. */
    @Checks({"04554", "04557", "13033"})
    static void isContainedWhenRotated(ImageRegion region, Findings findings) {
        Axis axis = region.hasTransform() ? axisOutside(region) : null;
        if (axis != null) {
            ImageLayers layers = region.layers();
            findings.at(region.offsetField(axis))
                    .error(
                            "is %d, so the rotated region covers %s from %d to %d, but %s of %s is %d texels %s",
                            region.offset(axis),
                            axis.offsetName(),
                            region.start(axis),
                            region.end(axis),
                            layers.describe(),
                            layers.image(),
                            layers.size(axis),
                            axis.adjective())
                    .hint("the region turns around its offset, so it can lie to the left of it or above it")
                    .drawing(Drawings.of(region));
        }
    }

    /** The offset of an indirect copy is within the mip level. */
    @Checks("10966")
    static void startsInside(ImageRegion region, Findings findings) {
        Axis axis = startsInside(region, Axis.X) ? Axis.Y : Axis.X;
        if (!startsInside(region, axis) && region.isPlaced()) {
            report(region, axis, findings);
        }
    }

    /** The extent of an indirect copy fits the mip level. It may be 0. */
    @Checks("10967")
    static void endsInside(ImageRegion region, Findings findings) {
        Axis axis = axisOutside(region);
        // The slices of a 3D image come from the subresource, which has rules of its own.
        if (axis != null
                && startsInside(region, axis)
                && !(axis == Axis.Z && region.layers().areSlices())) {
            report(region, axis, findings);
        }
    }

    private static boolean startsInside(ImageRegion region, Axis axis) {
        return region.offset(axis) >= 0
                && region.offset(axis) <= region.layers().size(axis);
    }

    private static @Nullable Axis axisOutside(ImageRegion region) {
        Axis axis = !region.isInside(Axis.X) ? Axis.X : !region.isInside(Axis.Y) ? Axis.Y : Axis.Z;
        return region.isInside(axis) || !region.isPlaced() ? null : axis;
    }

    private static void report(ImageRegion region, Axis axis, Findings findings) {
        ImageLayers layers = region.layers();
        long offset = region.offset(axis);
        long size = layers.size(axis);
        if (offset < 0 || offset >= size) {
            findings.at(region.offsetField(axis))
                    .error(
                            "is %d, but %s of %s is %d texels %s",
                            offset, layers.describe(), layers.image(), size, axis.adjective())
                    .drawing(Drawings.of(region));
            return;
        }
        boolean adjusted = region.extent(axis) != region.givenExtent(axis);
        String converted = adjusted ? ", which is " + region.extent(axis) + " texels of " + layers.format() : "";
        String from = offset == 0 ? "" : " from offset " + offset;
        Draft draft = findings.at(region.extentField(axis))
                .error(
                        "is %d%s%s, but %s of %s is %d texels %s",
                        region.givenExtent(axis),
                        from,
                        converted,
                        layers.describe(),
                        layers.image(),
                        size,
                        axis.adjective())
                .drawing(Drawings.of(region));
        if (adjusted) {
            draft.hint("the extent counts the source's texels, and each of its blocks becomes one block here");
        } else if (region.end(axis) <= Unsigned.roundUp(size, region.block().along(axis))) {
            draft.hint(
                    "the extent counts texels even where a mip of %s ends in a partial block; use %d",
                    layers.format(), size - offset);
        } else {
            draft.hint("at most %d fits", size - offset);
        }
    }
}
