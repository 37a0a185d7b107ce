package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_LINEAR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_SHARING_MODE_CONCURRENT;
import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Longs;
import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.FormatSupport;
import dev.vkguard.core.object.ImageLimits;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.FormatQuery;
import dev.vkguard.core.resource.ImageInfo;
import dev.vkguard.core.resource.Inquiry;
import dev.vkguard.core.view.BufferCollectionImageCreateInfoFUCHSIA;
import dev.vkguard.core.view.ExternalFormatANDROID;
import dev.vkguard.core.view.ExternalFormatOHOS;
import dev.vkguard.core.view.ExternalFormatQNX;
import dev.vkguard.core.view.ExternalMemoryImageCreateInfo;
import dev.vkguard.core.view.ImageCreateInfo;
import dev.vkguard.core.view.ImageDrmFormatModifierExplicitCreateInfoEXT;
import dev.vkguard.core.view.ImageDrmFormatModifierListCreateInfoEXT;
import dev.vkguard.core.view.SetBufferCollectionImageConstraintsFUCHSIAArgs;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@code VkImageCreateInfo}. */
final class NewImage extends NewResource<ImageCreateInfo> {
    static final long ATTACHMENTS = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
            | VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
            | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;

    private static final long LINEAR_MODIFIER = 0;

    private @Nullable ImageInfo info;
    private @Nullable Format format;
    private boolean wellFormed;

    NewImage(ImageCreateInfo info, Check check) {
        super(info, check);
    }

    @Override
    protected boolean load() {
        info = ImageInfo.ofImage(view());
        format = Format.of(info.format());
        wellFormed = check().size() == 0;
        return true;
    }

    ImageInfo info() {
        return requireNonNull(info);
    }

    Extent extent() {
        return info().extent();
    }

    /** Whether the format is known, and something holds for it. */
    boolean formatIs(Predicate<Format> property) {
        return format != null && property.test(format);
    }

    /** The format, for a rule that has found it to be known. */
    Format format() {
        return requireNonNull(format);
    }

    /** The number of planes, which is 1 unless the format is multi-planar. */
    int planes() {
        return formatIs(Format::isMultiPlanar) ? Integer.bitCount(format().aspects()) : 1;
    }

    @Override
    long flags() {
        return info().flags();
    }

    @Override
    long usage() {
        return info().usage();
    }

    @Override
    long pick(long ofBuffer, long ofImage) {
        return ofImage;
    }

    @Override
    boolean isConcurrent() {
        return info().sharingMode() == VK_SHARING_MODE_CONCURRENT;
    }

    @Override
    Field flagsField() {
        return ImageInfo.flagsField(view());
    }

    @Override
    Field usageField() {
        return ImageInfo.usageField(view());
    }

    /** The usage of the stencil aspect, for a rule that has found it to have its own. */
    Field stencilUsageField() {
        return requireNonNull(ImageInfo.stencilUsageField(view()));
    }

    @Override
    Field nextField() {
        return view().pNextField();
    }

    @Override
    Field familyCountField() {
        return view().queueFamilyIndexCountField();
    }

    @Override
    Field familiesField() {
        return view().pQueueFamilyIndicesField();
    }

    @Override
    Field familyField(int index) {
        return view().pQueueFamilyIndicesField(index);
    }

    /** Reports the extent as a whole. */
    void rejectExtent(String reason) {
        check().at(view().extentField()).error("is %s, but %s", extent(), reason);
    }

    boolean is2D() {
        return info().is2D();
    }

    /** Whether there is more than one sample. A count that is not valid has been reported. */
    boolean isMultisampled() {
        return info().samples() > 1;
    }

    boolean hasTiling(int tiling) {
        return info().tiling() == tiling;
    }

    boolean mayBeLinear() {
        return hasTiling(VK_IMAGE_TILING_LINEAR)
                || (hasTiling(VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT) && Longs.contains(modifiers(), LINEAR_MODIFIER));
    }

    private long[] modifiers() {
        ImageDrmFormatModifierExplicitCreateInfoEXT explicit =
                view().next(ImageDrmFormatModifierExplicitCreateInfoEXT.TYPE);
        if (explicit != null) {
            return new long[] {explicit.drmFormatModifier()};
        }
        ImageDrmFormatModifierListCreateInfoEXT list = view().next(ImageDrmFormatModifierListCreateInfoEXT.TYPE);
        return list == null
                ? new long[0]
                : IntStream.range(0, list.pDrmFormatModifiersCount())
                        .mapToLong(list::pDrmFormatModifiers)
                        .toArray();
    }

    /** Whether a depth/stencil image gives its stencil aspect a usage of its own. */
    boolean hasStencilUsage() {
        return info().separateStencilUsage() && formatIs(Format::isDepthOrStencil);
    }

    boolean hasStencilUsage(long bits) {
        return hasStencilUsage() && (info().stencilUsage() & bits) != 0;
    }

    boolean hasExternalType(long handleType) {
        ExternalMemoryImageCreateInfo external = view().next(ExternalMemoryImageCreateInfo.TYPE);
        return external != null && (external.handleTypes() & handleType) != 0;
    }

    /** Whether the format is an external one of Android. */
    boolean hasAndroidFormat() {
        ExternalFormatANDROID external = view().next(ExternalFormatANDROID.TYPE);
        return external != null && external.externalFormat() != 0;
    }

    boolean hasQnxFormat() {
        ExternalFormatQNX external = view().next(ExternalFormatQNX.TYPE);
        return external != null && external.externalFormat() != 0;
    }

    boolean hasOhosFormat() {
        ExternalFormatOHOS external = view().next(ExternalFormatOHOS.TYPE);
        return external != null && external.externalFormat() != 0;
    }

    /** The number of levels in a complete mip chain. */
    int fullMipChain() {
        long largest = Math.max(extent().width(), Math.max(extent().height(), extent().depth()));
        // A corner-sampled image rounds its sizes up, and ends at two texels.
        return Long.SIZE
                - Long.numberOfLeadingZeros(
                        hasFlag(VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV) ? Math.max(1, largest - 1) : largest);
    }

    /** The device's limits for such an image, or null if they are unknown. Then the running rule counts as not checked. */
    @Nullable
    ImageLimits limits() {
        boolean askable = wellFormed
                && format != null
                && view().pNext() == 0
                && !isCandidate()
                && !hasTiling(VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT);
        ImageLimits limits =
                askable ? Inquiry.imageLimits(info().kind(), check().physicalDevice(), check().context()) : null;
        if (limits == null && wellFormed) {
            check().notChecked(Gap.FORMAT_FEATURES);
        }
        return limits;
    }

    /** Whether the format is known to lack a feature with this tiling. */
    boolean lacksFormatFeature(long feature) {
        boolean applies = format != null && !isChained(BufferCollectionImageCreateInfoFUCHSIA.TYPE) && !isCandidate();
        if (applies && !knowsFormatFeature(feature)) {
            FormatQuery.supportOf(
                    info().format(), check().physicalDevice(), check().context().host());
        }
        if (!applies || !knowsFormatFeature(feature)) {
            check().notChecked(Gap.FORMAT_FEATURES);
            return false;
        }
        return !formatFeatures().allMatch(features -> features.hasAny(feature));
    }

    private boolean knowsFormatFeature(long feature) {
        return formatFeatures().allMatch(features -> features.knows(feature));
    }

    /** The features for each layout that the driver may choose. */
    private Stream<FormatSupport.Features> formatFeatures() {
        FormatSupport support = check().physicalDevice().format(info().format());
        return hasTiling(VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT)
                ? LongStream.of(modifiers()).mapToObj(support::modifier)
                : Stream.of(support.image(hasTiling(VK_IMAGE_TILING_LINEAR)));
    }

    /** A buffer collection is offered several images to choose from, and the device need not support each. */
    private boolean isCandidate() {
        return check().command()
                .canonicalName()
                .equals(SetBufferCollectionImageConstraintsFUCHSIAArgs.TYPE
                        .struct()
                        .name());
    }
}
