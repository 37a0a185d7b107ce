package dev.vkguard.rules.view;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_UNDEFINED;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_VIEW_TYPE_1D;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_VIEW_TYPE_2D;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_VIEW_TYPE_2D_ARRAY;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_VIEW_TYPE_CUBE_ARRAY;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.check.Check;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Uint32;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.report.Tally;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.ImageInfo;
import dev.vkguard.core.rule.StructSubject;
import dev.vkguard.core.view.ImageSubresourceRange;
import dev.vkguard.core.view.ImageViewCreateInfo;
import dev.vkguard.core.view.ImageViewUsage2CreateInfoKHR;
import dev.vkguard.core.view.ImageViewUsageCreateInfo;
import org.jspecify.annotations.Nullable;

/** A {@code VkImageViewCreateInfo} whose image is known. */
public final class NewImageView extends StructSubject<ImageViewCreateInfo> {
    private @Nullable Image image;

    public NewImageView(ImageViewCreateInfo info, Check check) {
        super(info, check);
    }

    /** An image without subresources was reported when it was created. */
    @Override
    protected boolean load() {
        image = resolve(view().imageField(), Image.class);
        return image != null && image.info().mipLevels() != 0 && image.info().arrayLayers() != 0;
    }

    Image image() {
        return requireNonNull(image);
    }

    ImageInfo imageInfo() {
        return image().info();
    }

    ViewConstraints constraints() {
        return ViewConstraints.of(image());
    }

    boolean imageHasFlag(long bits) {
        return imageInfo().hasFlag(bits);
    }

    boolean imageHasUsage(long bits) {
        return (imageInfo().usage() & bits) != 0;
    }

    /** The image's format. If it is external or unknown, the running rule counts as not checked. */
    @Nullable
    Format imageFormat() {
        Format format = image().format();
        if (format == null) {
            check().notChecked(Gap.UNKNOWN_FORMAT);
        }
        return format;
    }

    @Nullable
    Format format() {
        return Formats.find(view().format(), check());
    }

    /** Whether the view has a format other than its image's. One that does not exist has been reported. */
    boolean changesFormat() {
        return view().format() != imageInfo().format() && (view().format() == VK_FORMAT_UNDEFINED || format() != null);
    }

    boolean is(int viewType) {
        return view().viewType() == viewType;
    }

    boolean is2DOrArray() {
        return is(VK_IMAGE_VIEW_TYPE_2D) || is(VK_IMAGE_VIEW_TYPE_2D_ARRAY);
    }

    /** False for a view type that does not exist, which has been reported. */
    boolean hasType() {
        return view().viewType() >= VK_IMAGE_VIEW_TYPE_1D && view().viewType() <= VK_IMAGE_VIEW_TYPE_CUBE_ARRAY;
    }

    ImageSubresourceRange range() {
        return view().subresourceRange();
    }

    int aspects() {
        return range().aspectMask();
    }

    /** Whether the range's layers are slices of a 3D image. */
    boolean countsSlices() {
        return imageInfo().is3D()
                && is2DOrArray()
                && imageHasFlag(VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT | VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT);
    }

    boolean hasBaseLevel() {
        return range().baseMipLevel() < imageInfo().mipLevels();
    }

    /** The depth of the view's first mip level, which must exist. */
    long depth() {
        long depth = imageInfo().extent().depth();
        long level = Math.min(range().baseMipLevel(), Integer.SIZE);
        return imageHasFlag(VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV)
                ? Math.max(2, Unsigned.ceilDivide(depth, 1L << level))
                : Math.max(1, depth >>> level);
    }

    /** The number of mip levels. It is 0 for a range that is empty or that has none left, which has been reported. */
    long levels() {
        return range().levelCount() == Uint32.REMAINING_MIP_LEVELS
                ? Math.max(0, imageInfo().mipLevels() - range().baseMipLevel())
                : range().levelCount();
    }

    boolean takesRemainingLayers() {
        return range().layerCount() == Uint32.REMAINING_ARRAY_LAYERS;
    }

    /** The number of layers or slices, with 0 as for {@link #levels}. */
    long layers() {
        if (!takesRemainingLayers()) {
            return range().layerCount();
        }
        // The spec does not say whether the one layer or all slices remain from 0 in a 3D image, so the fewer count.
        long total = !countsSlices() || range().baseArrayLayer() == 0
                ? imageInfo().arrayLayers()
                : hasBaseLevel() ? depth() : 0;
        return Math.max(0, total - range().baseArrayLayer());
    }

    /** The usage that the chain puts in the place of the inherited one, or null. */
    @Nullable
    Field ownUsage() {
        ImageViewUsage2CreateInfoKHR wide = view().next(ImageViewUsage2CreateInfoKHR.TYPE);
        ImageViewUsageCreateInfo narrow = view().next(ImageViewUsageCreateInfo.TYPE);
        return wide != null ? wide.usageField() : narrow != null ? narrow.usageField() : null;
    }

    /** Whether the view has any of some usages, of its own or by inheritance. */
    boolean hasUsage(long bits) {
        Field own = ownUsage();
        return ((own != null ? own.bits() : inheritedUsage()) & bits) != 0;
    }

    private long inheritedUsage() {
        ImageInfo info = imageInfo();
        Format format = image().format();
        if (format == null || !format.isDepthOrStencil() || (aspects() & Aspects.STENCIL) == 0) {
            return info.usage();
        }
        return (aspects() & Aspects.DEPTH) == 0 ? info.stencilUsage() : info.usage() & info.stencilUsage();
    }

    /** Reports the image: "image is IMAGE, but {@code reason}". */
    @CanIgnoreReturnValue
    Draft rejectImage(String reason) {
        return check().reject(view().imageField(), reason);
    }

    /** Reports "{@code field} is VALUE, but IMAGE {@code fact}". */
    @CanIgnoreReturnValue
    Draft reject(Field field, String fact) {
        return check().at(field).error("is %s, but %s %s", field.valueText(), image(), fact);
    }

    /** Reports a view of several mip levels. The subject is that of "can have only one". */
    void requireOneLevel(String subject) {
        if (levels() > 1) {
            check().at(range().levelCountField())
                    .error("selects %d mip levels of %s, but %s can have only one", levels(), image(), subject)
                    .hint("create one view for each mip level");
        }
    }

    /** Reports the number of layers. */
    @CanIgnoreReturnValue
    Draft rejectLayers(String reason) {
        return check().at(range().layerCountField())
                .error(
                        "%s %s of %s, but %s",
                        takesRemainingLayers() ? "is VK_REMAINING_ARRAY_LAYERS, which leaves" : "selects",
                        Tally.plural(layers(), countsSlices() ? "slice" : "layer"),
                        image(),
                        reason);
    }
}
