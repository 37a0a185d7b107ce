package dev.vkguard.rules.copy.region;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.op.ImageRegion;
import dev.vkguard.core.op.RegionPair;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A region is at least one texel thick, and exactly one along an axis that its image does not have. */
@Example(
        wrong = "region.imageExtent().width(width).height(height);",
        right = "region.imageExtent().width(width).height(height).depth(1);")
final class DimensionRules {
    private DimensionRules() {}

    /** The extent is not 0. */
    @Checks(axis = Axis.X, value = "06659", src = "06668")
    @Checks(axis = Axis.Y, value = "06660", src = "06669")
    @Checks(axis = Axis.Z, value = "06661", src = "06670")
    static void isNotEmpty(ImageRegion region, Axis axis, Findings findings) {
        if (region.givenExtent(axis) == 0) {
            findings.at(region.extentField(axis))
                    .error("is 0")
                    .hint("an extent is at least 1, also along an axis that the image does not have");
        }
    }

    /** In a 1D image, the offset is 0 and the extent is 1 along this axis. */
    @Checks(
            axis = Axis.Y,
            value = {"07979", "12285"},
            src = {"00146", "00271"},
            dst = "00276")
    @Checks(axis = Axis.Z, src = "01785")
    static void isFlatIn1D(ImageRegion region, Axis axis, Findings findings) {
        if (region.info().is1D()) {
            requireFlat(region, axis, findings);
        }
    }

    /** In a 1D or 2D image, the offset's z is 0 and the extent's depth is 1. */
    @Checks(
            value = {"07980", "12286"},
            src = "00273",
            dst = "00278")
    static void hasNoDepth(ImageRegion region, Findings findings) {
        if (!region.info().is3D()) {
            requireFlat(region, Axis.Z, findings);
        }
    }

    /** In a 1D destination, the offset is 0 along this axis. */
    @Checks(axis = Axis.Y, dst = "00152")
    @Checks(axis = Axis.Z, dst = "01786")
    static void startsAtZeroIn1D(ImageRegion region, Axis axis, Findings findings) {
        if (region.info().is1D() && region.offset(axis) != 0) {
            report(region, region.offsetField(axis), region.offset(axis), 0, findings);
        }
    }

    /** In a 2D image, the offset's z is 0. */
    @Checks(src = "01787", dst = "01788")
    static void startsAtZeroIn2D(ImageRegion region, Findings findings) {
        if (region.offset(Axis.Z) != 0 && region.info().is2D()) {
            report(region, region.offsetField(Axis.Z), region.offset(Axis.Z), 0, findings);
        }
    }

    /** A copy to a 1D image is one texel high, counted in the destination's texels, unless both formats are compressed. */
    @Checks("10908")
    static void isOneRowInto1D(RegionPair pair, Findings findings) {
        if (writesPlain1D(pair) && pair.destination().extent(Axis.Y) != 1) {
            report(
                    pair.destination(),
                    pair.extentField(Axis.Y),
                    pair.extent(Axis.Y),
                    pair.src().format().block().height(),
                    findings);
        }
    }

    /** A copy to a 1D image is one texel deep, unless both formats are compressed. */
    @Checks("10907")
    static void isOneSliceInto1D(RegionPair pair, Findings findings) {
        if (writesPlain1D(pair) && pair.extent(Axis.Z) != 1) {
            report(pair.destination(), pair.extentField(Axis.Z), pair.extent(Axis.Z), 1, findings);
        }
    }

    private static boolean writesPlain1D(RegionPair pair) {
        return pair.dst().info().is1D()
                && !(pair.src().format().isCompressed() && pair.dst().format().isCompressed());
    }

    private static void requireFlat(ImageRegion region, Axis axis, Findings findings) {
        if (region.offset(axis) != 0) {
            report(region, region.offsetField(axis), region.offset(axis), 0, findings);
        } else if (region.givenExtent(axis) != 1) {
            report(region, region.extentField(axis), region.givenExtent(axis), 1, findings);
        }
    }

    private static void report(ImageRegion region, Field field, long value, long needed, Findings findings) {
        findings.at(field)
                .error(
                        "is %d, but %s is a %s, which needs %d",
                        value, region.image(), Names.imageType(region.info().imageType()), needed);
    }
}
