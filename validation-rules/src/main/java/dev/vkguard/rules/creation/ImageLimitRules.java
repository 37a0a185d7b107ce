package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Field;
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
    static void isSupported(NewImage image, Check check) {
        ImageLimits limits = image.limits();
        if (limits != null && !limits.isSupported()) {
            check.reject(
                            image.view().formatField(),
                            "the device has no such "
                                    + Names.imageType(image.info().imageType()) + " with "
                                    + EnumType.named("VkImageTiling")
                                            .nameOf(image.info().tiling()) + ", the usage "
                                    + Names.imageUsage(image.usage()) + " and the flags "
                                    + EnumType.named("VkImageCreateFlagBits").namesOf(image.flags()))
                    .hint("ask vkGetPhysicalDeviceImageFormatProperties first");
        }
    }

    /** An image is no wider than the device allows for its kind. */
    @Checks("02252")
    static void widthFits(NewImage image, Check check) {
        requireAtMost(
                image,
                image.view().extent().widthField(),
                limits -> limits.extent().width(),
                check);
    }

    /** An image is no higher than the device allows for its kind. */
    @Checks("02253")
    static void heightFits(NewImage image, Check check) {
        requireAtMost(
                image,
                image.view().extent().heightField(),
                limits -> limits.extent().height(),
                check);
    }

    /** An image is no deeper than the device allows for its kind. */
    @Checks("02254")
    static void depthFits(NewImage image, Check check) {
        requireAtMost(
                image,
                image.view().extent().depthField(),
                limits -> limits.extent().depth(),
                check);
    }

    /** An image has no more mip levels than the device allows for its kind. */
    @Checks("02255")
    static void levelsFit(NewImage image, Check check) {
        requireAtMost(image, image.view().mipLevelsField(), ImageLimits::mipLevels, check);
    }

    /** An image has no more layers than the device allows for its kind. */
    @Checks("02256")
    static void layersFit(NewImage image, Check check) {
        requireAtMost(image, image.view().arrayLayersField(), ImageLimits::arrayLayers, check);
    }

    /** An image has a sample count that the device allows for its kind. */
    @Checks("02258")
    static void samplesAreSupported(NewImage image, Check check) {
        ImageLimits limits = image.isMultisampled() ? image.limits() : null;
        if (limits != null
                && limits.isSupported()
                && (limits.sampleCounts() & image.info().samples()) == 0) {
            check.reject(
                    image.view().samplesField(),
                    "for such an image the device has only "
                            + EnumType.named("VkSampleCountFlagBits").namesOf(limits.sampleCounts()));
        }
    }

    /** An attachment is no wider than maxFramebufferWidth. */
    @Checks("00964")
    static void attachmentWidthFits(NewImage image, Check check) {
        if (image.hasUsage(FRAMEBUFFER_USAGES)) {
            check.atMost(image.view().extent().widthField(), Limit.MAX_FRAMEBUFFER_WIDTH);
        }
    }

    /** An attachment is no higher than maxFramebufferHeight. */
    @Checks("00965")
    static void attachmentHeightFits(NewImage image, Check check) {
        if (image.hasUsage(FRAMEBUFFER_USAGES)) {
            check.atMost(image.view().extent().heightField(), Limit.MAX_FRAMEBUFFER_HEIGHT);
        }
    }

    /** A stencil input attachment is no wider than maxFramebufferWidth. */
    @Checks("02536")
    static void stencilInputWidthFits(NewImage image, Check check) {
        if (image.hasStencilUsage(VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT)) {
            check.atMost(image.view().extent().widthField(), Limit.MAX_FRAMEBUFFER_WIDTH);
        }
    }

    /** A stencil input attachment is no higher than maxFramebufferHeight. */
    @Checks("02537")
    static void stencilInputHeightFits(NewImage image, Check check) {
        if (image.hasStencilUsage(VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT)) {
            check.atMost(image.view().extent().heightField(), Limit.MAX_FRAMEBUFFER_HEIGHT);
        }
    }

    /** Without offsets, a fragment density map is no wider than the widest framebuffer needs. */
    @Checks("06514")
    static void densityMapWidthFits(NewImage image, Check check) {
        requireDensityMapFits(
                image,
                Axis.X,
                Limit.MAX_FRAMEBUFFER_WIDTH,
                image.view().extent().widthField(),
                check);
    }

    /** Without offsets, a fragment density map is no higher than the highest framebuffer needs. */
    @Checks("06515")
    static void densityMapHeightFits(NewImage image, Check check) {
        requireDensityMapFits(
                image,
                Axis.Y,
                Limit.MAX_FRAMEBUFFER_HEIGHT,
                image.view().extent().heightField(),
                check);
    }

    private static void requireAtMost(NewImage image, Field field, ToLongFunction<ImageLimits> limit, Check check) {
        long value = field.u32();
        ImageLimits limits = value > 1 ? image.limits() : null;
        if (limits != null && limits.isSupported() && value > limit.applyAsLong(limits)) {
            check.reject(field, "for such an image the device allows at most " + limit.applyAsLong(limits));
        }
    }

    private static void requireDensityMapFits(NewImage image, Axis axis, Limit framebuffer, Field field, Check check) {
        if (!image.hasUsage(VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT)
                || check.device().has(Feature.FRAGMENT_DENSITY_MAP_OFFSET)) {
            return;
        }
        LimitValue texels = check.limit(Limit.MIN_FRAGMENT_DENSITY_TEXEL_SIZE);
        long texel = texels == null ? 0 : axis.pick(texels.unsigned(0), texels.unsigned(1), 0);
        long pixels = check.maximum(framebuffer);
        if (texel != 0
                && pixels != Unsigned.OVERFLOW
                && image.extent().along(axis) > Unsigned.ceilDivide(pixels, texel)) {
            check.reject(
                    field, "the largest framebuffer needs a density map of only " + Unsigned.ceilDivide(pixels, texel));
        }
    }
}
