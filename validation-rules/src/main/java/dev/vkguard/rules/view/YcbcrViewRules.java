package dev.vkguard.rules.view;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16;
import static dev.vkguard.core.registry.Vk.VK_FORMAT_UNDEFINED;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_SAMPLED_BIT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.ExtensibleView;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.ImageViewCreateInfo;
import dev.vkguard.core.view.SamplerYcbcrConversionInfo;
import dev.vkguard.rules.sampler.YcbcrConversion;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** A view of Y'CbCr or of an external format has a conversion that matches it. */
@Example(
        wrong = "info.format(VK_FORMAT_G8_B8R8_2PLANE_420_UNORM);",
        right = "info.format(VK_FORMAT_G8_B8R8_2PLANE_420_UNORM).pNext(conversionInfo);")
final class YcbcrViewRules {

    private static final String EXTERNAL = "for an image with an external format";

    private YcbcrViewRules() {}

    /** A sampled view of a Y'CbCr format has a conversion. */
    @Checks("06415")
    static void sampledIsConverted(NewImageView view, Check check) {
        Format format =
                view.hasUsage(VK_IMAGE_USAGE_SAMPLED_BIT) && conversionOf(view.view()) == null ? view.format() : null;
        if (format != null
                && format.needsYcbcrConversion()
                && (format.value() != VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16
                        || check.lacks(Feature.FORMAT_RGBA10X6_WITHOUT_YCBCR_SAMPLER))) {
            check.reject(view.view().formatField(), "the view has the sampled usage and no Y'CbCr conversion")
                    .hint(
                            "chain a VkSamplerYcbcrConversionInfo, or a VkImageViewUsageCreateInfo without VK_IMAGE_USAGE_SAMPLED_BIT");
        }
    }

    /** A view with a conversion has no swizzle of its own. */
    @Checks("01970")
    static void convertedHasNoSwizzle(ImageViewCreateInfo info, Check check) {
        if (conversionOf(info) != null) {
            Swizzles.requireIdentity(info, "with a Y'CbCr conversion, which has its own", check);
        }
    }

    /** A view has the format of its conversion. */
    @Checks("06658")
    static void conversionHasSameFormat(ImageViewCreateInfo info, Check check) {
        Field handle = conversionOf(info);
        YcbcrConversion conversion = handle == null ? null : check.find(handle, YcbcrConversion.class);
        if (conversion != null) {
            check.mustBe(
                    info.formatField(), conversion.info().formatField().bits(), "like that of its Y'CbCr conversion");
        }
    }

    /** An image with a 4:2:2 or 4:2:0 view has an even width. */
    @Checks("04714")
    static void widthIsEven(NewImageView view, Check check) {
        if (view.imageInfo().extent().width() % 2 != 0 && (hasSuffix(view, "_422_") || hasSuffix(view, "_420_"))) {
            view.reject(
                    view.view().formatField(),
                    "has the odd width " + view.imageInfo().extent().width());
        }
    }

    /** An image with a 4:2:0 view has an even height. */
    @Checks("04715")
    static void heightIsEven(NewImageView view, Check check) {
        if (view.imageInfo().extent().height() % 2 != 0 && hasSuffix(view, "_420_")) {
            view.reject(
                    view.view().formatField(),
                    "has the odd height " + view.imageInfo().extent().height());
        }
    }

    /** A view of an image with an Android external format has no format of Vulkan's. */
    @Checks("02399")
    static void androidHasNoFormat(NewImageView view, Check check) {
        if (view.constraints().androidFormat() != 0) {
            check.mustBe(view.view().formatField(), VK_FORMAT_UNDEFINED, EXTERNAL);
        }
    }

    /** A view of an image with an Android external format has a conversion of that format. */
    @Checks("02400")
    static void androidIsConverted(NewImageView view, Check check) {
        requireConversion(view, view.constraints().androidFormat(), ViewConstraints::androidFormatOf, check);
    }

    /** A view of an image with an Android external format has no swizzle. */
    @Checks("02401")
    static void androidHasNoSwizzle(NewImageView view, Check check) {
        if (view.constraints().androidFormat() != 0) {
            Swizzles.requireIdentity(view.view(), EXTERNAL, check);
        }
    }

    /** A view of an image with a QNX external format has no format of Vulkan's. */
    @Checks("08957")
    static void qnxHasNoFormat(NewImageView view, Check check) {
        if (view.constraints().qnxFormat() != 0) {
            check.mustBe(view.view().formatField(), VK_FORMAT_UNDEFINED, EXTERNAL);
        }
    }

    /** A view of an image with a QNX external format has a conversion of that format. */
    @Checks("08958")
    static void qnxIsConverted(NewImageView view, Check check) {
        requireConversion(view, view.constraints().qnxFormat(), ViewConstraints::qnxFormatOf, check);
    }

    /** A view of an image with a QNX external format has no swizzle. */
    @Checks("08959")
    static void qnxHasNoSwizzle(NewImageView view, Check check) {
        if (view.constraints().qnxFormat() != 0) {
            Swizzles.requireIdentity(view.view(), EXTERNAL, check);
        }
    }

    private static void requireConversion(
            NewImageView view, long external, ToLongFunction<ExtensibleView> formatOf, Check check) {
        if (external == 0) {
            return;
        }
        Field handle = conversionOf(view.view());
        if (handle == null) {
            view.rejectImage("that has an external format, and the view has no Y'CbCr conversion");
            return;
        }
        YcbcrConversion conversion = check.find(handle, YcbcrConversion.class);
        if (conversion != null && formatOf.applyAsLong(conversion.info()) != external) {
            check.reject(handle, "that was not created with the image's external format " + Names.hex(external));
        }
    }

    /** The handle of the view's conversion, or null if it has none. */
    private static @Nullable Field conversionOf(ImageViewCreateInfo info) {
        SamplerYcbcrConversionInfo link = info.next(SamplerYcbcrConversionInfo.TYPE);
        return link == null || link.conversion() == 0 ? null : link.conversionField();
    }

    private static boolean hasSuffix(NewImageView view, String suffix) {
        Format format = view.format();
        return format != null && format.toString().contains(suffix);
    }
}
