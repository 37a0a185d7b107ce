package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_PLANE_0_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Table;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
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
    static void fixedFormatListsOne(NewImage image, Findings findings) {
        if (!image.hasFlag(VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT)
                && image.chained(NewImage.FORMAT_LIST, "viewFormatCount") > 1) {
            image.reject(
                    NewImage.FORMAT_LIST + ".viewFormatCount",
                    "an image without the MUTABLE_FORMAT flag can list only one view format",
                    findings);
        }
    }

    /** A mutable image with a DRM format modifier must list its view formats. */
    @Checks("02353")
    static void modifiedImageListsFormats(NewImage image, Findings findings) {
        if (image.hasTiling(VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT)
                && image.hasFlag(VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT)
                && image.chained(NewImage.FORMAT_LIST, "viewFormatCount") == 0) {
            image.reject("flags", "a mutable image with a DRM format modifier must list its view formats", findings);
        }
    }

    /** Each view format is compatible with the image's, or is an uncompressed one with the size of its blocks if the image allows that. */
    @Checks("06722")
    static void viewsAreCompatible(NewImage image, Findings findings) {
        if (image.formatIs(format -> !format.isMultiPlanar())) {
            requireEach(
                    image,
                    view -> areCompatible(view, image.format())
                            || (image.hasFlag(VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT)
                                    && !view.isCompressed()
                                    && view.blockBytes() == image.format().blockBytes()),
                    findings);
        }
    }

    /** Each view format of a mutable multi-planar image is its own, or is compatible with one of its planes. */
    @Checks("10062")
    static void viewsSuitAPlane(NewImage image, Findings findings) {
        if (image.planes() > 1 && image.hasFlag(VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT)) {
            requireEach(
                    image,
                    view -> areCompatible(view, image.format())
                            || IntStream.range(0, image.planes())
                                    .anyMatch(plane -> areCompatible(
                                            view, image.format().ofAspect(VK_IMAGE_ASPECT_PLANE_0_BIT << plane))),
                    findings);
        }
    }

    private static void requireEach(NewImage image, Predicate<Format> allowed, Findings findings) {
        View list = image.chained(NewImage.FORMAT_LIST);
        long[] formats = list == null ? new long[0] : list.scalars("pViewFormats");
        for (int i = 0; i < formats.length; i++) {
            Format view = Format.of((int) formats[i]);
            if (view != null && !allowed.test(view)) {
                findings.at(image.at("pNext<" + NewImage.FORMAT_LIST + ">.pViewFormats[" + i + "]"))
                        .error("is %s, which cannot be a view of %s", view, image.format());
            }
        }
    }

    private static boolean areCompatible(Format one, Format other) {
        Table formats = Table.named("formats");
        return formats.attributes(one.toString())
                .get("class")
                .equals(formats.attributes(other.toString()).get("class"));
    }
}
