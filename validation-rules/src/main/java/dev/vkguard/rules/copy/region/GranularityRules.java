package dev.vkguard.rules.copy.region;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.op.ImageLayers;
import dev.vkguard.core.op.ImageRegion;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.rules.copy.Drawings;

/** A region is as coarse as the queue family, or a host copy of raw bytes, needs it to be. */
@Example(wrong = """
            // The transfer queue's minImageTransferGranularity is 16x16x8.
            region.imageOffset().set(0, 0, slice);
            region.imageExtent().set(width, height, 1);""", right = """
            region.imageOffset().set(0, 0, 0);
            region.imageExtent().set(width, height, depth);""")
final class GranularityRules {
    private GranularityRules() {}

    /**
     * The offset is a multiple of the queue family's minImageTransferGranularity, and so is the extent unless it reaches the edge. For a
     * compressed format the granularity counts blocks. One of 0 allows only whole mip levels.
     */
    @Checks(
            value = {"07738", "07747", "13105", "10969"},
            src = "01783",
            dst = "01784")
    static void respectsQueue(ImageRegion region, Findings findings) {
        QueueFamily family = region.queueFamily(findings);
        if (family == null || family.granularity().isOne() || !region.isPlaced()) {
            return;
        }
        for (int i = 0; i < Axis.ALL.size(); i++) {
            Axis axis = Axis.ALL.get(i);
            long unit = unit(region, family, axis);
            boolean startsWell = isMultiple(region.start(axis), unit);
            if (!startsWell
                    || !(isMultiple(region.length(axis), unit)
                            || region.end(axis) == region.layers().size(axis))) {
                report(region, axis, startsWell, unit, family, findings);
                return;
            }
        }
    }

    /** The granularity in texels. */
    private static long unit(ImageRegion region, QueueFamily family, Axis axis) {
        return family.granularity().along(axis)
                * (region.layers().format().isCompressed() ? region.block().along(axis) : 1);
    }

    private static boolean isMultiple(long texels, long unit) {
        return unit == 0 ? texels == 0 : texels % unit == 0;
    }

    private static void report(
            ImageRegion region, Axis axis, boolean startsWell, long unit, QueueFamily family, Findings findings) {
        String allowed =
                unit == 0 ? "only whole mip levels" : "steps of " + unit + " texels along " + axis.offsetName();
        findings.at(startsWell ? region.extentField(axis) : region.offsetField(axis))
                .error(
                        "makes the region cover %s from %d to %d of %d in %s, but %s has the granularity %s, which allows %s",
                        axis.offsetName(),
                        region.start(axis),
                        region.end(axis),
                        region.layers().size(axis),
                        region.image(),
                        family,
                        family.granularity(),
                        allowed)
                .hint("copy a coarser region, or record the copy for a graphics or compute queue")
                .drawing(Drawings.of(
                        region,
                        Drawings.extent(unit == 0 ? region.layers()::size : each -> unit(region, family, each))));
    }

    /** With VK_HOST_IMAGE_COPY_MEMCPY_BIT, the offset is 0. */
    @Checks("09114")
    static void memcpyStartsAtZero(ImageRegion region, Findings findings) {
        if (region.layers().use().isMemcpy()
                && (region.offset(Axis.X) | region.offset(Axis.Y) | region.offset(Axis.Z)) != 0) {
            findings.at(region.offsetField())
                    .error(
                            "is (%d, %d, %d), but VK_HOST_IMAGE_COPY_MEMCPY_BIT copies whole subresources",
                            region.offset(Axis.X), region.offset(Axis.Y), region.offset(Axis.Z));
        }
    }

    /** With VK_HOST_IMAGE_COPY_MEMCPY_BIT, the extent is that of the subresource. */
    @Checks("09115")
    static void memcpyIsWhole(ImageRegion region, Findings findings) {
        ImageLayers layers = region.layers();
        if (!layers.use().isMemcpy() || !layers.hasSize()) {
            return;
        }
        if (!(isWhole(region, Axis.X) && isWhole(region, Axis.Y) && isWhole(region, Axis.Z))) {
            findings.at(region.extentField())
                    .error(
                            "is %s, but VK_HOST_IMAGE_COPY_MEMCPY_BIT copies all of %s of %s, which is %s",
                            Drawings.extent(region::givenExtent),
                            layers.describe(),
                            layers.image(),
                            Drawings.extent(layers::size));
        }
    }

    private static boolean isWhole(ImageRegion region, Axis axis) {
        return region.givenExtent(axis) == region.layers().size(axis);
    }
}
