package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.object.ImageLimits;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import java.util.function.ToLongFunction;

/** The device has such images, at that size. */
@Example(
        wrong = "info.format(VK_FORMAT_R8G8B8_UNORM); // Few devices have it.",
        right = "info.format(VK_FORMAT_R8G8B8A8_UNORM);")
final class ImageLimitRules {

    private static final long FRAMEBUFFER_USAGES = NewImage.ATTACHMENTS | VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;

    private ImageLimitRules() {}

    /** The device supports the format with that type, tiling, usage and flags. */
    @Checks("02251")
    static void isSupported(NewImage image, Findings findings) {
        ImageLimits limits = image.limits(findings);
        if (limits != null && !limits.isSupported()) {
            image.reject(
                            "format",
                            "the device has no such "
                                    + Names.imageType(image.info().imageType()) + " with "
                                    + EnumType.named("VkImageTiling")
                                            .nameOf(image.info().tiling()) + ", the usage "
                                    + Names.imageUsage(image.usage()) + " and the flags "
                                    + EnumType.named("VkImageCreateFlagBits").namesOf(image.flags()),
                            findings)
                    .hint("ask vkGetPhysicalDeviceImageFormatProperties first");
        }
    }

    /** An image is no wider than the device allows for its kind. */
    @Checks("02252")
    static void widthFits(NewImage image, Findings findings) {
        requireAtMost(
                image,
                "extent.width",
                image.extent().width(),
                limits -> limits.extent().width(),
                findings);
    }

    /** An image is no higher than the device allows for its kind. */
    @Checks("02253")
    static void heightFits(NewImage image, Findings findings) {
        requireAtMost(
                image,
                "extent.height",
                image.extent().height(),
                limits -> limits.extent().height(),
                findings);
    }

    /** An image is no deeper than the device allows for its kind. */
    @Checks("02254")
    static void depthFits(NewImage image, Findings findings) {
        requireAtMost(
                image,
                "extent.depth",
                image.extent().depth(),
                limits -> limits.extent().depth(),
                findings);
    }

    /** An image has no more mip levels than the device allows for its kind. */
    @Checks("02255")
    static void levelsFit(NewImage image, Findings findings) {
        requireAtMost(image, "mipLevels", image.info().mipLevels(), ImageLimits::mipLevels, findings);
    }

    /** An image has no more layers than the device allows for its kind. */
    @Checks("02256")
    static void layersFit(NewImage image, Findings findings) {
        requireAtMost(image, "arrayLayers", image.info().arrayLayers(), ImageLimits::arrayLayers, findings);
    }

    /** An image has a sample count that the device allows for its kind. */
    @Checks("02258")
    static void samplesAreSupported(NewImage image, Findings findings) {
        ImageLimits limits = image.isMultisampled() ? image.limits(findings) : null;
        if (limits != null
                && limits.isSupported()
                && (limits.sampleCounts() & image.info().samples()) == 0) {
            image.reject(
                    "samples",
                    "for such an image the device has only "
                            + EnumType.named("VkSampleCountFlagBits").namesOf(limits.sampleCounts()),
                    findings);
        }
    }

    /** An attachment is no wider than maxFramebufferWidth. */
    @Checks("00964")
    static void attachmentWidthFits(NewImage image, Findings findings) {
        if (image.hasUsage(FRAMEBUFFER_USAGES)) {
            image.requireAtMost(image.extent().width(), Limit.MAX_FRAMEBUFFER_WIDTH, "extent.width", findings);
        }
    }

    /** An attachment is no higher than maxFramebufferHeight. */
    @Checks("00965")
    static void attachmentHeightFits(NewImage image, Findings findings) {
        if (image.hasUsage(FRAMEBUFFER_USAGES)) {
            image.requireAtMost(image.extent().height(), Limit.MAX_FRAMEBUFFER_HEIGHT, "extent.height", findings);
        }
    }

    /** A stencil input attachment is no wider than maxFramebufferWidth. */
    @Checks("02536")
    static void stencilInputWidthFits(NewImage image, Findings findings) {
        if (image.hasStencilUsage(VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT)) {
            image.requireAtMost(image.extent().width(), Limit.MAX_FRAMEBUFFER_WIDTH, "extent.width", findings);
        }
    }

    /** A stencil input attachment is no higher than maxFramebufferHeight. */
    @Checks("02537")
    static void stencilInputHeightFits(NewImage image, Findings findings) {
        if (image.hasStencilUsage(VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT)) {
            image.requireAtMost(image.extent().height(), Limit.MAX_FRAMEBUFFER_HEIGHT, "extent.height", findings);
        }
    }

    /** Without offsets, a fragment density map is no wider than the widest framebuffer needs. */
    @Checks("06514")
    static void densityMapWidthFits(NewImage image, Findings findings) {
        requireDensityMapFits(image, Axis.X, Limit.MAX_FRAMEBUFFER_WIDTH, "extent.width", findings);
    }

    /** Without offsets, a fragment density map is no higher than the highest framebuffer needs. */
    @Checks("06515")
    static void densityMapHeightFits(NewImage image, Findings findings) {
        requireDensityMapFits(image, Axis.Y, Limit.MAX_FRAMEBUFFER_HEIGHT, "extent.height", findings);
    }

    private static void requireAtMost(
            NewImage image, String path, long value, ToLongFunction<ImageLimits> limit, Findings findings) {
        ImageLimits limits = value > 1 ? image.limits(findings) : null;
        if (limits != null && limits.isSupported() && value > limit.applyAsLong(limits)) {
            image.reject(path, "for such an image the device allows at most " + limit.applyAsLong(limits), findings);
        }
    }

    private static void requireDensityMapFits(
            NewImage image, Axis axis, Limit framebuffer, String path, Findings findings) {
        if (!image.hasUsage(VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT)
                || image.has(Feature.FRAGMENT_DENSITY_MAP_OFFSET)) {
            return;
        }
        LimitValue texels = image.property(Limit.MIN_FRAGMENT_DENSITY_TEXEL_SIZE, findings);
        long texel = texels == null ? 0 : axis.pick(texels.unsigned(0), texels.unsigned(1), 0);
        long pixels = image.limit(framebuffer, findings);
        if (texel != 0
                && pixels != Unsigned.OVERFLOW
                && image.extent().along(axis) > Unsigned.ceilDivide(pixels, texel)) {
            image.reject(
                    path,
                    "the largest framebuffer needs a density map of only " + Unsigned.ceilDivide(pixels, texel),
                    findings);
        }
    }
}
