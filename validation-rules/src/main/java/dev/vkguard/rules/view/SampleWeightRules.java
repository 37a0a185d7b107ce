package dev.vkguard.rules.view;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_SAMPLE_WEIGHT_BIT_QCOM;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_VIEW_TYPE_1D_ARRAY;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_VIEW_TYPE_2D_ARRAY;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.Extent2D;
import dev.vkguard.core.view.ImageViewCreateInfo;
import dev.vkguard.core.view.ImageViewSampleWeightCreateInfoQCOM;
import org.jspecify.annotations.Nullable;

/** A view of filter weights has room for its filter, and the filter is within the device's limits. */
@Example(wrong = "weights.numPhases(2);", right = "weights.numPhases(4);")
final class SampleWeightRules {

    private static final String WEIGHTS = "for a view of filter weights";

    /** The weights of a separable filter are packed in groups of so many. */
    private static final int GROUP = 4;

    private SampleWeightRules() {}

    /** A view of filter weights needs textureSampleWeighted. */
    @Checks("06944")
    static void isEnabled(ImageViewCreateInfo info, Check check) {
        if (weightsOf(info) != null) {
            check.needs(Feature.TEXTURE_SAMPLE_WEIGHTED);
        }
    }

    /** A view of filter weights is of an image with that usage. */
    @Checks("06945")
    static void imageIsForWeights(NewImageView view, Check check) {
        if (weightsOf(view.view()) != null && !view.imageHasUsage(VK_IMAGE_USAGE_SAMPLE_WEIGHT_BIT_QCOM)) {
            view.rejectImage("its usage must have VK_IMAGE_USAGE_SAMPLE_WEIGHT_BIT_QCOM " + WEIGHTS);
        }
    }

    /** A view of filter weights has no swizzle. */
    @Checks("06946")
    static void hasNoSwizzle(ImageViewCreateInfo info, Check check) {
        if (weightsOf(info) != null) {
            Swizzles.requireIdentity(info, WEIGHTS, check);
        }
    }

    /** A view of filter weights is of the color aspect. */
    @Checks("06947")
    static void isColor(ImageViewCreateInfo info, Check check) {
        if (weightsOf(info) != null) {
            check.mustBe(info.subresourceRange().aspectMaskField(), Aspects.COLOR, WEIGHTS);
        }
    }

    /** A view of filter weights has one mip level. */
    @Checks("06948")
    static void hasOneLevel(NewImageView view, Check check) {
        if (weightsOf(view.view()) != null) {
            view.requireOneLevel("a view of filter weights");
        }
    }

    /** A view of filter weights is a 1D or 2D array. */
    @Checks("06949")
    static void isArray(ImageViewCreateInfo info, Check check) {
        if (weightsOf(info) != null
                && info.viewType() != VK_IMAGE_VIEW_TYPE_1D_ARRAY
                && info.viewType() != VK_IMAGE_VIEW_TYPE_2D_ARRAY) {
            check.reject(info.viewTypeField(), "it must be a 1D or 2D array " + WEIGHTS);
        }
    }

    /** The weights of a separable filter are in a 1D image. */
    @Checks("06950")
    static void separableImageIs1D(NewImageView view, Check check) {
        if (separable(view) != null && !view.imageInfo().is1D()) {
            view.rejectImage("a 1D array of filter weights needs a 1D image");
        }
    }

    /** The weights of a separable filter have two layers. */
    @Checks("06951")
    static void separableHasTwoLayers(NewImageView view, Check check) {
        if (separable(view) != null && view.layers() != 0 && view.layers() != 2) {
            view.rejectLayers("a separable filter has 2, one for each axis");
        }
    }

    /** The image of a separable filter is wide enough for all of its phases. */
    @Checks("06952")
    static void separableFits(NewImageView view, Check check) {
        ImageViewSampleWeightCreateInfoQCOM weights = separable(view);
        if (weights != null) {
            Extent2D size = weights.filterSize();
            requireSize(
                    view,
                    Axis.X,
                    Unsigned.multiply(
                            weights.numPhases(), Math.max(Unsigned.roundUp(size.width(), GROUP), size.height())));
        }
    }

    /** The weights of a filter that is not separable are in a 2D image. */
    @Checks("06953")
    static void fullImageIs2D(NewImageView view, Check check) {
        if (nonSeparable(view) != null && !view.imageInfo().is2D()) {
            view.rejectImage("a 2D array of filter weights needs a 2D image");
        }
    }

    /** A filter that is not separable has a layer for each phase. */
    @Checks("06954")
    static void eachPhaseHasLayer(NewImageView view, Check check) {
        ImageViewSampleWeightCreateInfoQCOM weights = nonSeparable(view);
        if (weights != null && view.layers() != 0 && view.layers() < weights.numPhases()) {
            view.rejectLayers("the filter needs one for each of its " + weights.numPhases() + " phases");
        }
    }

    /** The image of a filter that is not separable is as wide as the filter. */
    @Checks("06955")
    static void widthFits(NewImageView view, Check check) {
        ImageViewSampleWeightCreateInfoQCOM weights = nonSeparable(view);
        if (weights != null) {
            requireSize(view, Axis.X, weights.filterSize().width());
        }
    }

    /** The image of a filter that is not separable is as high as the filter. */
    @Checks("06956")
    static void heightFits(NewImageView view, Check check) {
        ImageViewSampleWeightCreateInfoQCOM weights = nonSeparable(view);
        if (weights != null) {
            requireSize(view, Axis.Y, weights.filterSize().height());
        }
    }

    /** The filter of a view is no higher than maxWeightFilterDimension. */
    @Checks("06957")
    static void viewHeightIsWithinLimit(ImageViewCreateInfo info, Check check) {
        ImageViewSampleWeightCreateInfoQCOM weights = weightsOf(info);
        if (weights != null) {
            heightIsWithinLimit(weights, check);
        }
    }

    /** A filter is no wider than maxWeightFilterDimension. */
    @Checks("06958")
    static void widthIsWithinLimit(ImageViewSampleWeightCreateInfoQCOM weights, Check check) {
        requireWithinLimit(weights.filterSize().widthField(), 0, check);
    }

    /** A filter is no higher than maxWeightFilterDimension. */
    @Checks("06959")
    static void heightIsWithinLimit(ImageViewSampleWeightCreateInfoQCOM weights, Check check) {
        requireWithinLimit(weights.filterSize().heightField(), 1, check);
    }

    /** A filter's center is within its width. */
    @Checks("06960")
    static void centerIsWithinWidth(ImageViewSampleWeightCreateInfoQCOM weights, Check check) {
        if (weights.filterCenter().x() >= weights.filterSize().width()) {
            check.reject(
                    weights.filterCenter().xField(),
                    "the filter's width is " + weights.filterSize().width());
        }
    }

    /** A filter's center is within its height. */
    @Checks("06961")
    static void centerIsWithinHeight(ImageViewSampleWeightCreateInfoQCOM weights, Check check) {
        if (weights.filterCenter().y() >= weights.filterSize().height()) {
            check.reject(
                    weights.filterCenter().yField(),
                    "the filter's height is " + weights.filterSize().height());
        }
    }

    /** The number of a filter's phases is a power of four. */
    @Checks("06962")
    static void phasesAreSquare(ImageViewSampleWeightCreateInfoQCOM weights, Check check) {
        if (Long.bitCount(weights.numPhases()) != 1 || Long.numberOfTrailingZeros(weights.numPhases()) % 2 != 0) {
            check.reject(weights.numPhasesField(), "it must be a power of 4");
        }
    }

    /** A filter has at most maxWeightFilterPhases phases. */
    @Checks("06963")
    static void phasesAreWithinLimit(ImageViewSampleWeightCreateInfoQCOM weights, Check check) {
        check.atMost(weights.numPhasesField(), Limit.MAX_WEIGHT_FILTER_PHASES);
    }

    private static @Nullable ImageViewSampleWeightCreateInfoQCOM weightsOf(ImageViewCreateInfo info) {
        return info.next(ImageViewSampleWeightCreateInfoQCOM.TYPE);
    }

    private static @Nullable ImageViewSampleWeightCreateInfoQCOM separable(NewImageView view) {
        return view.is(VK_IMAGE_VIEW_TYPE_1D_ARRAY) ? weightsOf(view.view()) : null;
    }

    private static @Nullable ImageViewSampleWeightCreateInfoQCOM nonSeparable(NewImageView view) {
        return view.is(VK_IMAGE_VIEW_TYPE_2D_ARRAY) ? weightsOf(view.view()) : null;
    }

    private static void requireSize(NewImageView view, Axis axis, long needed) {
        long size = view.imageInfo().extent().along(axis);
        if (Unsigned.less(size, needed)) {
            view.rejectImage(
                    "its " + axis.extentName() + " is " + size + ", and the filter needs " + Unsigned.size(needed));
        }
    }

    private static void requireWithinLimit(Field size, int axis, Check check) {
        LimitValue limit = check.limit(Limit.MAX_WEIGHT_FILTER_DIMENSION);
        if (limit != null && limit.unsigned(axis) != 0 && size.u32() > limit.unsigned(axis)) {
            check.reject(size, "the device's maxWeightFilterDimension is " + limit);
        }
    }
}
