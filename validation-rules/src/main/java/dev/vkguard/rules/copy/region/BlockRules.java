package dev.vkguard.rules.copy.region;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Rotation;
import dev.vkguard.core.op.ImageRegion;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.rule.Uncheckable;
import dev.vkguard.rules.copy.Drawings;

/** A region covers whole texel blocks, except where it ends at the edge of its mip level. */
@Example(wrong = """
            // BC1 has 4x4 blocks.
            region.imageOffset().set(2, 2, 0);
            region.imageExtent().set(6, 6, 1);""", right = """
            region.imageOffset().set(0, 0, 0);
            region.imageExtent().set(8, 8, 1);""")
@Uncheckable(
        value = {
            "vkCmdCopyBufferToImage-imageOffset-10051", "vkCmdCopyBufferToImage-imageOffset-10052",
            "vkCmdCopyBufferToImage-imageOffset-10053", "vkCmdCopyBufferToImage-imageOffset-10054",
            "vkCmdCopyBufferToImage-imageOffset-10055", "vkCmdCopyBufferToImage-imageOffset-10056",
            "vkCmdCopyBufferToImage-imageOffset-10057", "vkCmdCopyBufferToImage-imageOffset-10058",
            "vkCmdCopyImageToBuffer-imageOffset-10051", "vkCmdCopyImageToBuffer-imageOffset-10052",
            "vkCmdCopyImageToBuffer-imageOffset-10053", "vkCmdCopyImageToBuffer-imageOffset-10054",
            "vkCmdCopyImageToBuffer-imageOffset-10055", "vkCmdCopyImageToBuffer-imageOffset-10056",
            "vkCmdCopyImageToBuffer-imageOffset-10057", "vkCmdCopyImageToBuffer-imageOffset-10058"
        },
        reason =
                "It is about a rotated region, and VkBufferImageCopy has no pNext for a rotation, so no call can break it.")
final class BlockRules {
    private BlockRules() {}

    /** The region starts on a block's boundary. */
    @Checks(axis = Axis.X, value = "07274", src = "07278", dst = "07281")
    @Checks(axis = Axis.Y, value = "07275", src = "07279", dst = "07282")
    @Checks(axis = Axis.Z, value = "07276", src = "07280", dst = "07283")
    static void startsOnBlock(ImageRegion region, Axis axis, Findings findings) {
        if (splitsBlock(region, axis, region.offset(axis))
                && !endsAtOffset(region, axis)
                && region.rotation() != null) {
            reportOffset(region, axis, findings);
        }
    }

    /** A region that is turned back from its offset has that offset on a block's boundary or at the edge. */
    @Checks(axis = Axis.X, value = "10051")
    @Checks(axis = Axis.Y, value = "10052")
    static void turnsOnBlock(ImageRegion region, Axis axis, Findings findings) {
        if (endsAtOffset(region, axis)
                && splitsBlock(region, axis, region.offset(axis))
                && endsBeforeEdge(region, axis)) {
            reportOffset(region, axis, findings);
        }
    }

    /** The extent is whole blocks, or the region ends at the edge of the mip level. */
    @Checks(axis = Axis.X, value = "00207", src = "01728")
    @Checks(axis = Axis.Y, value = "00208", src = "01729")
    @Checks(axis = Axis.Z, value = "00209", src = "01730")
    static void endsOnBlock(ImageRegion region, Axis axis, Findings findings) {
        if (axis == Axis.Z || region.rotation() == Rotation.NONE) {
            requireFarSide(region, axis, findings);
        }
    }

    /** A region that is turned by 90 degrees ends on a block's boundary or at the edge. */
    @Checks(axis = Axis.X, value = "10053")
    @Checks(axis = Axis.Y, value = "10056")
    static void endsOnBlockAt90(ImageRegion region, Axis axis, Findings findings) {
        if (region.rotation() == Rotation.BY_90) {
            requireFarSide(region, axis, findings);
        }
    }

    /** A region that is turned by 180 degrees ends on a block's boundary. */
    @Checks(axis = Axis.X, value = "10054")
    @Checks(axis = Axis.Y, value = "10057")
    static void endsOnBlockAt180(ImageRegion region, Axis axis, Findings findings) {
        if (region.rotation() == Rotation.BY_180) {
            requireFarSide(region, axis, findings);
        }
    }

    /** A region that is turned by 270 degrees ends on a block's boundary or at the edge. */
    @Checks(axis = Axis.X, value = "10055")
    @Checks(axis = Axis.Y, value = "10058")
    static void endsOnBlockAt270(ImageRegion region, Axis axis, Findings findings) {
        if (region.rotation() == Rotation.BY_270) {
            requireFarSide(region, axis, findings);
        }
    }

    /** Checks the side of the region that is away from its offset. */
    private static void requireFarSide(ImageRegion region, Axis axis, Findings findings) {
        boolean splits = endsAtOffset(region, axis)
                ? splitsBlock(region, axis, region.start(axis))
                : splitsBlock(region, axis, region.length(axis)) && endsBeforeEdge(region, axis);
        if (splits) {
            Rotation rotation = region.rotation();
            findings.at(region.extentField(rotation == null ? axis : rotation.source(axis)))
                    .error(
                            "is %d, so the region covers %s from %d to %d, but blocks of %s are %d texels %s",
                            region.length(axis),
                            axis.offsetName(),
                            region.start(axis),
                            region.end(axis),
                            region.layers().format(),
                            region.block().along(axis),
                            axis.adjective())
                    .hint(
                            "cover whole blocks, or end at the edge of %s, which is at %d",
                            region.layers().describe(), region.layers().size(axis))
                    .drawing(Drawings.of(region));
        }
    }

    private static boolean splitsBlock(ImageRegion region, Axis axis, long texels) {
        long unit = region.block().along(axis);
        return unit != 1 && texels % unit != 0;
    }

    private static boolean endsAtOffset(ImageRegion region, Axis axis) {
        Rotation rotation = region.rotation();
        return rotation != null && rotation.reverses(axis);
    }

    private static boolean endsBeforeEdge(ImageRegion region, Axis axis) {
        return region.layers().hasSize() && region.end(axis) != region.layers().size(axis);
    }

    private static void reportOffset(ImageRegion region, Axis axis, Findings findings) {
        findings.at(region.offsetField(axis))
                .error(
                        "is %d, but %s is %s, whose blocks are %d texels %s",
                        region.offset(axis),
                        region.image(),
                        region.layers().format(),
                        region.block().along(axis),
                        axis.adjective())
                .drawing(Drawings.of(region));
    }
}
