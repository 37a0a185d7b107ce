package dev.vkguard.rules.view;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_UNDEFINED;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.check.Check;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.resource.Swapchain;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import java.util.List;
import java.util.stream.Collectors;

/** A view's format is its image's, or one that the image allows in its place. */
@Example(
        wrong = "imageInfo.format(VK_FORMAT_R8G8B8A8_UNORM);\nviewInfo.format(VK_FORMAT_R8G8B8A8_SRGB);",
        right =
                "imageInfo.format(VK_FORMAT_R8G8B8A8_UNORM).flags(VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT);\nviewInfo.format(VK_FORMAT_R8G8B8A8_SRGB);")
final class ReinterpretationRules {

    private static final EnumType FORMATS = EnumType.named("VkFormat");
    private static final long MUTABLE = VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;
    private static final long BLOCKS_AS_TEXELS = VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT;

    private ReinterpretationRules() {}

    /** A view of an image that is not mutable has the image's format. */
    @Checks("12397")
    static void fixedFormatStays(NewImageView view, Check check) {
        if (!view.imageHasFlag(MUTABLE)
                && view.changesFormat()
                && !view.constraints().hasExternalFormat()) {
            reject(view, "is not mutable")
                    .hint(
                            "use that format, or create %s",
                            view.image().parent() instanceof Swapchain
                                    ? "the swapchain with VK_SWAPCHAIN_CREATE_MUTABLE_FORMAT_BIT_KHR"
                                    : "the image with VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT");
        }
    }

    /** A view of a mutable image with one plane has a format of the same compatibility class. */
    @Checks("01761")
    static void formatIsCompatible(NewImageView view, Check check) {
        Format own = view.imageHasFlag(MUTABLE) && !view.imageHasFlag(BLOCKS_AS_TEXELS) && view.changesFormat()
                ? view.imageFormat()
                : null;
        if (own != null && !own.isMultiPlanar() && !isCompatible(view, own)) {
            reject(view, "the two are in different compatibility classes");
        }
    }

    /** A view of an image whose blocks may be viewed as texels is compatible, or uncompressed with texels of a block's size. */
    @Checks("01583")
    static void texelsAreBlocks(NewImageView view, Check check) {
        Format own = view.imageHasFlag(BLOCKS_AS_TEXELS) && view.changesFormat() ? view.imageFormat() : null;
        if (own == null || isCompatible(view, own)) {
            return;
        }
        Format format = view.format();
        if (format == null
                || format.isCompressed()
                || format.isDepthOrStencil()
                || format.blockBytes() != own.blockBytes()) {
            reject(
                    view,
                    "a view must be of its compatibility class, or an uncompressed color format of " + own.blockBytes()
                            + " bytes");
        }
    }

    /** A view of compressed blocks as texels has one mip level. */
    @Checks("07072")
    static void blocksAreOfOneLevel(NewImageView view, Check check) {
        if (viewsBlocksAsTexels(view)) {
            view.requireOneLevel("an uncompressed view of compressed blocks");
        }
    }

    /** A view of compressed blocks as texels has one layer, unless the device has blockTexelViewCompatibleMultipleLayers. */
    @Checks("09487")
    static void blocksAreOfOneLayer(NewImageView view, Check check) {
        if (view.layers() > 1
                && viewsBlocksAsTexels(view)
                && (check.physicalDevice().lacks("VK_KHR_maintenance6")
                        || check.lacks(Limit.BLOCK_TEXEL_VIEW_COMPATIBLE_MULTIPLE_LAYERS))) {
            view.rejectLayers("on this device an uncompressed view of compressed blocks can have only one")
                    .hint("create one view for each layer");
        }
    }

    /** If an image lists the formats of its views, a view has one of them. */
    @Checks("01585")
    static void formatIsListed(NewImageView view, Check check) {
        List<Integer> listed = view.constraints().formats();
        int format = view.view().format();
        if (!listed.isEmpty() && !listed.contains(format) && (format == VK_FORMAT_UNDEFINED || view.format() != null)) {
            view.reject(
                            view.view().formatField(),
                            "lists only " + listed.stream().map(FORMATS::nameOf).collect(Collectors.joining(", "))
                                    + " for its views")
                    .hint(
                            "add it to VkImageFormatListCreateInfo::pViewFormats, which must name even the image's own format for a view to have it");
        }
    }

    /** A view of one plane has a format that is compatible with that plane's. */
    @Checks("01586")
    static void formatSuitsPlane(NewImageView view, Check check) {
        Format own = view.imageHasFlag(MUTABLE)
                        && Integer.bitCount(view.aspects()) == 1
                        && (view.aspects() & Aspects.PLANES) != 0
                ? view.imageFormat()
                : null;
        if (own != null && (own.aspects() & view.aspects()) != 0 && !isCompatible(view, own.ofAspect(view.aspects()))) {
            reject(
                    view,
                    "its plane " + Aspects.plane(view.aspects()) + " needs a format that is compatible with "
                            + own.ofAspect(view.aspects()));
        }
    }

    /** A view of all planes has the image's format. */
    @Checks("12398")
    static void allPlanesKeepFormat(NewImageView view, Check check) {
        Format own = view.aspects() == Aspects.COLOR && view.changesFormat()
                ? view.image().format()
                : null;
        if (own != null && own.isMultiPlanar()) {
            reject(view, "the color aspect is all of its planes")
                    .hint("use that format, or select one plane in aspectMask");
        }
    }

    /** An image whose descriptors alias a single layer has no multi-planar views. */
    @Checks("13357")
    static void singleLayerAliasHasOnePlane(NewImageView view, Check check) {
        Format format = view.imageHasFlag(VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR) ? view.format() : null;
        if (format != null && format.isMultiPlanar()) {
            view.reject(
                    view.view().formatField(),
                    "has VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR, which rules out several planes");
        }
    }

    /** On a portability device, a view with other components than its image needs imageViewFormatReinterpretation. */
    @Checks("04466")
    static void portableReinterpretation(NewImageView view, Check check) {
        if (view.changesFormat() && check.device().capabilities().has("VK_KHR_portability_subset")) {
            Format own = view.imageFormat();
            Format format = view.format();
            if (own != null && format != null && !componentBits(own).equals(componentBits(format))) {
                check.needs(
                        Feature.IMAGE_VIEW_FORMAT_REINTERPRETATION, view.view().formatField());
            }
        }
    }

    private static List<Integer> componentBits(Format format) {
        return format.components().stream().map(Format.Component::bits).sorted().toList();
    }

    private static boolean viewsBlocksAsTexels(NewImageView view) {
        Format format = view.imageHasFlag(BLOCKS_AS_TEXELS) ? view.format() : null;
        return format != null && !format.isCompressed();
    }

    /** A format that does not exist has been reported, and counts as compatible. */
    private static boolean isCompatible(NewImageView view, Format with) {
        Format format = view.format();
        return format == null ? view.view().format() != VK_FORMAT_UNDEFINED : format.isCompatibleWith(with);
    }

    @CanIgnoreReturnValue
    private static Draft reject(NewImageView view, String reason) {
        return view.reject(
                view.view().formatField(),
                "is " + FORMATS.nameOf(view.imageInfo().format()) + ", and " + reason);
    }
}
