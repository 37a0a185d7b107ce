package dev.vkguard.rules.view;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_VIEW_TYPE_3D;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.registry.Uint32;
import dev.vkguard.core.report.Tally;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.ImageViewCreateInfo;
import dev.vkguard.core.view.ImageViewMinLodCreateInfoEXT;
import dev.vkguard.core.view.ImageViewSlicedCreateInfoEXT;
import org.jspecify.annotations.Nullable;

/** A view selects aspects, mip levels, layers and slices that its image has. */
@Example(
        wrong = "info.format(VK_FORMAT_D32_SFLOAT).subresourceRange().aspectMask(VK_IMAGE_ASPECT_COLOR_BIT);",
        right = "info.format(VK_FORMAT_D32_SFLOAT).subresourceRange().aspectMask(VK_IMAGE_ASPECT_DEPTH_BIT);")
final class ViewRangeRules {

    private ViewRangeRules() {}

    /** A view selects only aspects of its image's format. */
    @Checks("09594")
    static void aspectsExist(NewImageView view, Check check) {
        Format format = view.imageFormat();
        int valid = format == null ? 0 : format.aspects() | (format.isMultiPlanar() ? Aspects.COLOR : 0);
        if (format != null && (view.aspects() & ~valid) != 0) {
            view.reject(view.range().aspectMaskField(), "is " + format + ", which has only " + Names.aspects(valid));
        }
    }

    /** A view selects at most one plane. */
    @Checks("07818")
    static void hasOnePlane(ImageViewCreateInfo info, Check check) {
        if (Integer.bitCount(info.subresourceRange().aspectMask() & Aspects.PLANES) > 1) {
            check.reject(info.subresourceRange().aspectMaskField(), "a view can select only one plane")
                    .hint("use VK_IMAGE_ASPECT_COLOR_BIT for all planes together");
        }
    }

    /** A view's first mip level exists. */
    @Checks("01478")
    static void firstLevelExists(NewImageView view, Check check) {
        requireFirst(view, view.range().baseMipLevelField(), view.imageInfo().mipLevels(), "mip level");
    }

    /** A view's last mip level exists. */
    @Checks("01718")
    static void lastLevelExists(NewImageView view, Check check) {
        if (view.range().levelCount() != 0) {
            requireLast(
                    view,
                    view.range().baseMipLevel(),
                    view.range().levelCountField(),
                    view.imageInfo().mipLevels(),
                    "mip level");
        }
    }

    /** A view's first layer exists. */
    @Checks("06724")
    static void firstLayerExists(NewImageView view, Check check) {
        if (view.hasType() && !view.countsSlices()) {
            requireFirst(
                    view, view.range().baseArrayLayerField(), view.imageInfo().arrayLayers(), "layer");
        }
    }

    /** A view has layers, and the last of them exists. */
    @Checks("06725")
    static void lastLayerExists(NewImageView view, Check check) {
        if (view.hasType() && !view.countsSlices()) {
            requireLast(
                    view,
                    view.range().baseArrayLayer(),
                    view.range().layerCountField(),
                    view.imageInfo().arrayLayers(),
                    "layer");
        }
    }

    /** The first slice of a 2D view of a 2D-array-compatible image exists in its mip level. */
    @Checks("02724")
    static void firstSliceExists(NewImageView view, Check check) {
        if (selectsFromArrayOfSlices(view)) {
            requireFirst(view, view.range().baseArrayLayerField(), view.depth(), "slice");
        }
    }

    /** A 2D view of a 2D-array-compatible image has slices, and the last of them exists in its mip level. */
    @Checks("02725")
    static void lastSliceExists(NewImageView view, Check check) {
        if (selectsFromArrayOfSlices(view)) {
            requireLast(view, view.range().baseArrayLayer(), view.range().layerCountField(), view.depth(), "slice");
        }
    }

    /** A view's minLod is not beyond its last mip level. */
    @Checks("06456")
    static void minLodIsInView(NewImageView view, Check check) {
        ImageViewMinLodCreateInfoEXT clamp = view.view().next(ImageViewMinLodCreateInfoEXT.TYPE);
        long last = view.range().baseMipLevel() + view.levels() - 1;
        if (clamp != null && view.levels() != 0 && !(clamp.minLod() <= (double) last)) {
            check.reject(clamp.minLodField(), "the view's last mip level is " + last)
                    .hint("clamp it to baseMipLevel + levelCount - 1; it counts from level 0 of the image");
        }
    }

    /** A sliced view needs imageSlicedViewOf3D. */
    @Checks("07871")
    static void slicingIsEnabled(ImageViewSlicedCreateInfoEXT slices, Check check) {
        check.needs(Feature.IMAGE_SLICED_VIEW_OF_3D);
    }

    /** Only a 3D image has sliced views. */
    @Checks("07869")
    static void slicedImageIs3D(NewImageView view, Check check) {
        if (slicesOf(view) != null && !view.imageInfo().is3D()) {
            view.rejectImage("a sliced view needs a 3D image");
        }
    }

    /** A sliced view is a 3D view. */
    @Checks("07909")
    static void slicedViewIs3D(NewImageView view, Check check) {
        if (slicesOf(view) != null && view.hasType()) {
            check.mustBe(view.view().viewTypeField(), VK_IMAGE_VIEW_TYPE_3D, "for a sliced view");
        }
    }

    /** A sliced view has one mip level. */
    @Checks("07870")
    static void slicedViewHasOneLevel(NewImageView view, Check check) {
        if (slicesOf(view) != null) {
            view.requireOneLevel("a sliced view");
        }
    }

    /** The first slice of a sliced view exists in its mip level. */
    @Checks("07867")
    static void sliceOffsetExists(NewImageView view, Check check) {
        ImageViewSlicedCreateInfoEXT slices = slicesOf(view);
        if (slices != null && view.imageInfo().is3D() && view.hasBaseLevel()) {
            requireFirst(view, slices.sliceOffsetField(), view.depth(), "slice");
        }
    }

    /** A sliced view has slices, and the last of them exists in its mip level. */
    @Checks("07868")
    static void sliceCountFits(NewImageView view, Check check) {
        ImageViewSlicedCreateInfoEXT slices = slicesOf(view);
        if (slices != null && view.imageInfo().is3D() && view.hasBaseLevel()) {
            requireLast(view, slices.sliceOffset(), slices.sliceCountField(), view.depth(), "slice");
        }
    }

    private static @Nullable ImageViewSlicedCreateInfoEXT slicesOf(NewImageView view) {
        return view.view().next(ImageViewSlicedCreateInfoEXT.TYPE);
    }

    private static boolean selectsFromArrayOfSlices(NewImageView view) {
        return view.countsSlices() && view.imageHasFlag(VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT) && view.hasBaseLevel();
    }

    private static void requireFirst(NewImageView view, Field base, long total, String unit) {
        if (base.u32() >= total) {
            view.reject(base, "has " + amount(view, total, unit));
        }
    }

    /** The constants for the remaining levels, layers and slices are all the same. */
    private static void requireLast(NewImageView view, long base, Field count, long total, String unit) {
        if (count.u32() == 0) {
            view.reject(count, "can have no view without a " + unit);
        } else if (count.u32() != Uint32.REMAINING_ARRAY_LAYERS && base + count.u32() > total) {
            view.reject(count, "has " + amount(view, total, unit) + ", and the view starts at " + unit + " " + base);
        }
    }

    private static String amount(NewImageView view, long total, String unit) {
        return Tally.plural(total, unit)
                + (unit.equals("slice") ? " in mip level " + view.range().baseMipLevel() : "");
    }
}
