package dev.vkguard.rules.copy.tensor;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT;
import static dev.vkguard.core.registry.Vk.VK_TENSOR_USAGE_TRANSFER_DST_BIT_ARM;
import static dev.vkguard.core.registry.Vk.VK_TENSOR_USAGE_TRANSFER_SRC_BIT_ARM;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.op.TensorCopy;
import dev.vkguard.core.op.TensorRegion;
import dev.vkguard.core.op.TensorUse;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.FormatQuery;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import java.util.List;

/** A tensor is copied whole, to one of the same shape. */
@Example(
        wrong = "region.pSrcOffset(stack.longs(0, 4)).pExtent(stack.longs(8, 4));",
        right = "region.pSrcOffset(null).pExtent(null);")
final class TensorRules {
    private TensorRules() {}

    /** A tensor that is read has the TRANSFER_SRC usage, and one that is written has TRANSFER_DST. */
    @Checks(src = "09691", dst = "09693")
    static void hasTransferUsage(TensorUse use, Findings findings) {
        long needed = use.side().pick(VK_TENSOR_USAGE_TRANSFER_SRC_BIT_ARM, VK_TENSOR_USAGE_TRANSFER_DST_BIT_ARM);
        if ((use.tensor().usage() & needed) == 0) {
            EnumType names = EnumType.named("VkTensorUsageFlagBitsARM");
            findings.at(use.field())
                    .error(
                            "is %s, whose usage %s lacks %s",
                            use.tensor(), names.namesOf(use.tensor().usage()), names.namesOf(needed));
        }
    }

    /** A format that is read has the TRANSFER_SRC feature for tensors, and one that is written has TRANSFER_DST. */
    @Checks(src = "09690", dst = "09692")
    static void canTransfer(TensorUse use, Findings findings) {
        long needed = use.side().pick(VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT, VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT);
        if (!use.tensor().features().knows(needed)) {
            FormatQuery.supportOf(
                    use.tensor().format(),
                    use.device().physical(),
                    findings.context().host());
        }
        if (!use.tensor().features().knows(needed)) {
            findings.notChecked(Gap.FORMAT_FEATURES);
        } else if (!use.tensor().features().hasAny(needed)) {
            findings.at(use.field())
                    .error(
                            "is %s, and on this device tensors of %s lack %s",
                            use.tensor(),
                            EnumType.named("VkFormat").nameOf(use.tensor().format()),
                            Names.formatFeatures(needed));
        }
    }

    /** Both tensors have the same number of dimensions. */
    @Checks("09684")
    static void ranksMatch(TensorCopy copy, Findings findings) {
        if (shape(copy.src()).size() != shape(copy.dst()).size()) {
            reportShapes(copy, findings);
        }
    }

    /** Both tensors have the same size in each dimension. */
    @Checks("09685")
    static void sizesMatch(TensorCopy copy, Findings findings) {
        if (shape(copy.src()).size() == shape(copy.dst()).size()
                && !shape(copy.src()).equals(shape(copy.dst()))) {
            reportShapes(copy, findings);
        }
    }

    /** There is exactly one region. */
    @Checks("09686")
    static void hasOneRegion(TensorCopy copy, Findings findings) {
        if (copy.regionCount().u32() != 1) {
            findings.at(copy.regionCount())
                    .error(
                            "is %d, but a tensor copy has exactly 1 region",
                            copy.regionCount().u32());
        }
    }

    /** The source offset is null or all zeros. */
    @Checks("09687")
    static void readsFromStart(TensorRegion region, Findings findings) {
        requireZeros(region, region.srcOffset(), findings);
    }

    /** The destination offset is null or all zeros. */
    @Checks("09688")
    static void writesFromStart(TensorRegion region, Findings findings) {
        requireZeros(region, region.dstOffset(), findings);
    }

    /** The extent is null or the tensors' whole shape. */
    @Checks("09689")
    static void isWhole(TensorRegion region, Findings findings) {
        Field extent = region.extent();
        TensorUse src = region.copy().src();
        // An extent of another length is the next rule's finding.
        int length = region.length(extent) == shape(src).size() ? region.length(extent) : 0;
        for (int i = 0; i < length; i++) {
            if (region.value(extent, i) != shape(src).get(i)) {
                findings.at(extent)
                        .error(
                                "is %s, but %s is %s and can only be copied whole",
                                region.values(extent), src.tensor(), shape(src));
                return;
            }
        }
    }

    /** The region's dimensionCount is 0, or that of the tensor with more dimensions. */
    @Checks("09954")
    static void hasTensorsRank(TensorRegion region, Findings findings) {
        Field count = region.dimensionCount();
        int rank = region.copy().rank();
        if (count.u32() != 0 && count.u32() != rank) {
            findings.at(count).error("is %d, but the tensors have %d dimensions", count.u32(), rank);
        }
    }

    /** A region that gives an offset or an extent says how many dimensions they have. */
    @Checks("09955")
    static void arraysHaveLength(TensorRegion region, Findings findings) {
        Field count = region.dimensionCount();
        if (count.u32() == 0
                && (region.srcOffset().i64()
                                | region.dstOffset().i64()
                                | region.extent().i64())
                        != 0) {
            findings.at(count).error("is 0, but the region gives an offset or an extent");
        }
    }

    private static List<Long> shape(TensorUse use) {
        return use.tensor().dimensions();
    }

    private static void requireZeros(TensorRegion region, Field offset, Findings findings) {
        for (int i = 0; i < region.length(offset); i++) {
            if (region.value(offset, i) != 0) {
                findings.at(offset).error("is %s, but a tensor can only be copied whole", region.values(offset));
                return;
            }
        }
    }

    private static void reportShapes(TensorCopy copy, Findings findings) {
        findings.at(copy.dst().field())
                .error(
                        "is %s of shape %s, but the source %s is %s",
                        copy.dst().tensor(), shape(copy.dst()), copy.src().tensor(), shape(copy.src()));
    }
}
