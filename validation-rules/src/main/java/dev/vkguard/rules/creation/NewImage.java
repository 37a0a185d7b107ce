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
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.FormatSupport;
import dev.vkguard.core.object.ImageLimits;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.ImageInfo;
import dev.vkguard.core.resource.Inquiry;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.view.ImageCreateInfo;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A {@code VkImageCreateInfo}. */
final class NewImage extends NewResource {
    static final long ATTACHMENTS = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
            | VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
            | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
    static final String MODIFIER_LIST = "VkImageDrmFormatModifierListCreateInfoEXT";
    static final String EXPLICIT_MODIFIER = "VkImageDrmFormatModifierExplicitCreateInfoEXT";
    static final String EXTERNAL = "VkExternalMemoryImageCreateInfo";
    static final String FORMAT_LIST = "VkImageFormatListCreateInfo";

    private static final long LINEAR_MODIFIER = 0;

    private @Nullable ImageInfo info;
    private @Nullable Format format;
    private boolean wellFormed;

    NewImage(Lowering lowering) {
        super(lowering);
    }

    @Override
    void load() {
        super.load();
        info = ImageInfo.ofImage(cursor().as(ImageCreateInfo.TYPE));
        format = Format.of(info.format());
        wellFormed = context().findings().size() == 0;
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
    protected String resolve(String path) {
        String wide = switch (path) {
            case "usage" -> "VkImageUsageFlags2CreateInfoKHR";
            case "flags" -> "VkImageCreateFlags2CreateInfoKHR";
            case "stencilUsage" ->
                isChained("VkImageStencilUsage2CreateInfoKHR")
                        ? "VkImageStencilUsage2CreateInfoKHR"
                        : "VkImageStencilUsageCreateInfo";
            default -> "";
        };
        return !wide.isEmpty() && isChained(wide) ? wide + "." + path : path;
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
        View list = chained(MODIFIER_LIST);
        if (isChained(EXPLICIT_MODIFIER)) {
            return new long[] {chained(EXPLICIT_MODIFIER, "drmFormatModifier")};
        }
        return list == null ? new long[0] : list.scalars("pDrmFormatModifiers");
    }

    /** Whether a depth/stencil image gives its stencil aspect a usage of its own. */
    boolean hasStencilUsage() {
        return info().separateStencilUsage() && formatIs(Format::isDepthOrStencil);
    }

    boolean hasStencilUsage(long bits) {
        return hasStencilUsage() && (info().stencilUsage() & bits) != 0;
    }

    boolean hasExternalType(long handleType) {
        return (chained(EXTERNAL, "handleTypes") & handleType) != 0;
    }

    /** Whether a platform's struct, such as that of ANDROID, gives an external format. */
    boolean hasExternalFormat(String platform) {
        return chained("VkExternalFormat" + platform, "externalFormat") != 0;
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
    ImageLimits limits(Findings findings) {
        boolean askable = wellFormed
                && format != null
                && get("pNext") == 0
                && !hasTiling(VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT);
        ImageLimits limits = askable ? Inquiry.imageLimits(info().kind(), device().physical(), context()) : null;
        if (limits == null && wellFormed) {
            findings.notChecked(Gap.FORMAT_FEATURES);
        }
        return limits;
    }

    /** Whether the format is known to lack a feature with this tiling. */
    boolean lacksFormatFeature(long feature, Findings findings) {
        FormatSupport support = device().physical().format(info().format());
        List<FormatSupport.Features> candidates = hasTiling(VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT)
                ? LongStream.of(modifiers()).mapToObj(support::modifier).toList()
                : List.of(support.image(hasTiling(VK_IMAGE_TILING_LINEAR)));
        if (format == null
                || isChained("VkBufferCollectionImageCreateInfoFUCHSIA")
                || !candidates.stream().allMatch(features -> features.knows(feature))) {
            findings.notChecked(Gap.FORMAT_FEATURES);
            return false;
        }
        return !candidates.stream().allMatch(features -> features.hasAny(feature));
    }
}
