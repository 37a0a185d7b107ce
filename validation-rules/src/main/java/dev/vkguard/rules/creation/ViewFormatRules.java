package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_PLANE_0_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.ImageFormatListCreateInfo;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The formats that an image lists for its views can be views of it. */
@Example(
        wrong = "info.format(VK_FORMAT_R8G8B8A8_UNORM).pNext(unormAndSrgb);",
        right = "info.format(VK_FORMAT_R8G8B8A8_UNORM).pNext(unormAndSrgb).flags(VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT);")
final class ViewFormatRules {

    private ViewFormatRules() {}

    /** An image without the MUTABLE_FORMAT flag can list only one view format. */
    @Checks("04738")
    static void fixedFormatListsOne(NewImage image, Check check) {
        ImageFormatListCreateInfo list = image.view().next(ImageFormatListCreateInfo.TYPE);
        if (!image.hasFlag(VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT) && list != null && list.viewFormatCount() > 1) {
            check.reject(
                    list.viewFormatCountField(),
                    "an image without the MUTABLE_FORMAT flag can list only one view format");
        }
    }

    /** A mutable image with a DRM format modifier must list its view formats. */
    @Checks("02353")
    static void modifiedImageListsFormats(NewImage image, Check check) {
        ImageFormatListCreateInfo list = image.view().next(ImageFormatListCreateInfo.TYPE);
        if (image.hasTiling(VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT)
                && image.hasFlag(VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT)
                && (list == null || list.viewFormatCount() == 0)) {
            check.reject(image.flagsField(), "a mutable image with a DRM format modifier must list its view formats");
        }
    }

    /** Each view format is compatible with the image's, or is an uncompressed one with the size of its blocks if the image allows that. */
    @Checks("06722")
    static void viewsAreCompatible(NewImage image, Check check) {
        if (image.formatIs(format -> !format.isMultiPlanar())) {
            requireEach(
                    image,
                    view -> view.isCompatibleWith(image.format())
                            || (image.hasFlag(VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT)
                                    && !view.isCompressed()
                                    && view.blockBytes() == image.format().blockBytes()),
                    check);
        }
    }

    /** Each view format of a mutable multi-planar image is its own, or is compatible with one of its planes. */
    @Checks("10062")
    static void viewsSuitAPlane(NewImage image, Check check) {
        if (image.planes() > 1 && image.hasFlag(VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT)) {
            requireEach(
                    image,
                    view -> view.isCompatibleWith(image.format())
                            || IntStream.range(0, image.planes())
                                    .anyMatch(plane -> view.isCompatibleWith(
                                            image.format().ofAspect(VK_IMAGE_ASPECT_PLANE_0_BIT << plane))),
                    check);
        }
    }

    private static void requireEach(NewImage image, Predicate<Format> allowed, Check check) {
        ImageFormatListCreateInfo list = image.view().next(ImageFormatListCreateInfo.TYPE);
        for (int i = 0; list != null && i < list.pViewFormatsCount(); i++) {
            Format view = Format.of(list.pViewFormats(i));
            if (view != null && !allowed.test(view)) {
                check.at(list.pViewFormatsField(i)).error("is %s, which cannot be a view of %s", view, image.format());
            }
        }
    }
}
