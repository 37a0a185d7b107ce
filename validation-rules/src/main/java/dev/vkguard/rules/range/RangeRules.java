package dev.vkguard.rules.range;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.op.ImageRange;
import dev.vkguard.core.op.SubresourceRange;
import dev.vkguard.core.report.Tally;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A range names mip levels and layers that its image has. */
@Example(
        wrong = "barrier.subresourceRange().baseMipLevel(1).levelCount(mipLevels);",
        right = "barrier.subresourceRange().baseMipLevel(1).levelCount(mipLevels - 1);")
final class RangeRules {

    private RangeRules() {}

    /** The first mip level of a range exists. */
    @Checks({"01486", "01470", "01474"})
    static void firstLevelExists(ImageRange range, Findings findings) {
        requireFirst(range, range.baseLevel, range.image().info().mipLevels(), "mip level", findings);
    }

    /** The last mip level of a range exists. */
    @Checks({"01724", "01692", "01694"})
    static void lastLevelExists(ImageRange range, Findings findings) {
        requireLast(range, range.baseLevel, range.levels, range.image().info().mipLevels(), "mip level", findings);
    }

    /** The first layer of a range exists. */
    @Checks({"01488", "01472", "01476"})
    static void firstLayerExists(ImageRange range, Findings findings) {
        if (!range.areSlices()) {
            requireFirst(range, range.baseLayer, range.layerTotal(), "layer", findings);
        }
    }

    /** The last layer of a range exists. */
    @Checks({"01725", "01693", "01695"})
    static void lastLayerExists(ImageRange range, Findings findings) {
        if (!range.areSlices()) {
            requireLast(range, range.baseLayer, range.layers, range.layerTotal(), "layer", findings);
        }
    }

    /** With maintenance9, the first slice that a barrier names exists. */
    @Checks("10798")
    static void firstSliceExists(ImageRange range, Findings findings) {
        if (range.areSlices()) {
            requireFirst(range, range.baseLayer, range.layerTotal(), "slice", findings);
        }
    }

    /** With maintenance9, the last slice that a barrier names exists. */
    @Checks("10800")
    static void lastSliceExists(ImageRange range, Findings findings) {
        if (range.areSlices()) {
            requireLast(range, range.baseLayer, range.layers, range.layerTotal(), "slice", findings);
        }
    }

    /** With maintenance9, a barrier that picks slices names one mip level. */
    @Checks("10799")
    static void slicesAreOfOneLevel(ImageRange range, Findings findings) {
        boolean several = range.levels.u32() != 1
                && (range.levels.u32() != SubresourceRange.REMAINING
                        || range.baseLevel.u32() + 1 < range.image().info().mipLevels());
        if (range.areSlices()
                && several
                && (range.baseLayer.u32() != 0 || range.layers.u32() != SubresourceRange.REMAINING)) {
            findings.at(range.levels)
                    .error(
                            "is %d, but the range picks slices of %s, of which each mip level has its own",
                            range.levels.i32(), range.image())
                    .hint("use baseArrayLayer 0 with VK_REMAINING_ARRAY_LAYERS for all slices");
        }
    }

    private static void requireFirst(ImageRange range, Field base, long total, String unit, Findings findings) {
        if (base.u32() >= total) {
            findings.at(base).error("is %d, but %s has %s", base.u32(), range.image(), Tally.plural(total, unit));
        }
    }

    private static void requireLast(
            ImageRange range, Field base, Field count, long total, String unit, Findings findings) {
        if (count.u32() != SubresourceRange.REMAINING && base.u32() + count.u32() > total) {
            findings.at(count)
                    .error(
                            "is %d from %s %d, but %s has %s",
                            count.u32(), unit, base.u32(), range.image(), Tally.plural(total, unit));
        }
    }
}
