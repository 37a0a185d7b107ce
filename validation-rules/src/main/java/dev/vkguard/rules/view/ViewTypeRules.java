package dev.vkguard.rules.view;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_DST_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_VIEW_TYPE_1D;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_VIEW_TYPE_1D_ARRAY;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_VIEW_TYPE_2D;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_VIEW_TYPE_2D_ARRAY;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_VIEW_TYPE_3D;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_VIEW_TYPE_CUBE;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_VIEW_TYPE_CUBE_ARRAY;
import static dev.vkguard.core.registry.Vk.VK_SAMPLE_COUNT_1_BIT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.resource.ImageInfo;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A view's type suits its image and its number of layers. */
@Example(
        wrong = "info.viewType(VK_IMAGE_VIEW_TYPE_2D).subresourceRange().layerCount(4);",
        right = "info.viewType(VK_IMAGE_VIEW_TYPE_2D_ARRAY).subresourceRange().layerCount(4);")
final class ViewTypeRules {

    private static final int FACES = 6;

    private ViewTypeRules() {}

    /** A view has the dimensions of its image, or is a 2D view of a 3D image. */
    @Checks("01021")
    static void typeSuitsImage(NewImageView view, Check check) {
        ImageInfo image = view.imageInfo();
        boolean suits = switch (view.view().viewType()) {
            case VK_IMAGE_VIEW_TYPE_1D, VK_IMAGE_VIEW_TYPE_1D_ARRAY -> image.is1D();
            case VK_IMAGE_VIEW_TYPE_2D, VK_IMAGE_VIEW_TYPE_2D_ARRAY -> image.is2D() || image.is3D();
            case VK_IMAGE_VIEW_TYPE_CUBE, VK_IMAGE_VIEW_TYPE_CUBE_ARRAY -> image.is2D();
            case VK_IMAGE_VIEW_TYPE_3D -> image.is3D();
            default -> true;
        };
        if (!suits) {
            view.reject(view.view().viewTypeField(), "is of " + Names.imageType(image.imageType()));
        }
    }

    /** Only a cube-compatible image has cube views. */
    @Checks("01003")
    static void cubeIsAllowed(NewImageView view, Check check) {
        if (view.is(VK_IMAGE_VIEW_TYPE_CUBE) || view.is(VK_IMAGE_VIEW_TYPE_CUBE_ARRAY)) {
            requireFlag(view, VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT);
        }
    }

    /** A 3D image has 2D array views only if it is 2D-array-compatible. */
    @Checks("06723")
    static void arrayOfSlicesIsAllowed(NewImageView view, Check check) {
        if (view.imageInfo().is3D() && view.is(VK_IMAGE_VIEW_TYPE_2D_ARRAY)) {
            requireFlag(view, VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT);
        }
    }

    /** A 3D image has 2D views only if it is 2D-array-compatible or 2D-view-compatible. */
    @Checks("06728")
    static void sliceIsAllowed(NewImageView view, Check check) {
        if (view.imageInfo().is3D() && view.is(VK_IMAGE_VIEW_TYPE_2D)) {
            requireFlag(view, VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT | VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT);
        }
    }

    /** A 2D view of a 3D image has one mip level. */
    @Checks("04970")
    static void slicesAreOfOneLevel(NewImageView view, Check check) {
        if (view.imageInfo().is3D() && view.is2DOrArray()) {
            view.requireOneLevel("a 2D view of a 3D image");
        }
    }

    /** A multisampled image has only 2D and 2D array views. */
    @Checks("04972")
    static void multisampledIs2D(NewImageView view, Check check) {
        if (view.imageInfo().samples() > VK_SAMPLE_COUNT_1_BIT) {
            require2D(view, "is multisampled");
        }
    }

    /** An image of shading rates has only 2D and 2D array views. */
    @Checks("02086")
    static void shadingRateIs2D(NewImageView view, Check check) {
        if (view.imageHasUsage(VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR)) {
            require2D(view, "is for shading rates");
        }
    }

    /** An image for video decoding has only 2D and 2D array views. */
    @Checks("04817")
    static void decodedIs2D(NewImageView view, Check check) {
        if (view.imageHasUsage(VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR
                | VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR
                | VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR)) {
            require2D(view, "is for video decoding");
        }
    }

    /** An image for video encoding has only 2D and 2D array views. */
    @Checks("04818")
    static void encodedIs2D(NewImageView view, Check check) {
        if (view.imageHasUsage(VK_IMAGE_USAGE_VIDEO_ENCODE_DST_BIT_KHR
                | VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR
                | VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR)) {
            require2D(view, "is for video encoding");
        }
    }

    /** A quantization map has only 2D and 2D array views. */
    @Checks("10261")
    static void quantizationMapIs2D(NewImageView view, Check check) {
        if (view.imageHasUsage(VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR
                | VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR)) {
            require2D(view, "is a quantization map");
        }
    }

    /** A view that is no array and no cube has one layer. */
    @Checks("04973")
    static void plainViewHasOneLayer(NewImageView view, Check check) {
        if (!view.takesRemainingLayers()) {
            requireOneLayer(view);
        }
    }

    /** A view that is no array and no cube takes the remaining layers only if one remains. */
    @Checks("04974")
    static void plainViewHasOneLayerLeft(NewImageView view, Check check) {
        if (view.takesRemainingLayers()) {
            requireOneLayer(view);
        }
    }

    /** A cube has six layers. */
    @Checks("02960")
    static void cubeHasSixLayers(NewImageView view, Check check) {
        if (!view.takesRemainingLayers()) {
            requireOneCube(view);
        }
    }

    /** A cube takes the remaining layers only if six remain. */
    @Checks("02962")
    static void cubeHasSixLayersLeft(NewImageView view, Check check) {
        if (view.takesRemainingLayers()) {
            requireOneCube(view);
        }
    }

    /** The layers of a cube array are a multiple of six. */
    @Checks("02961")
    static void cubesAreWhole(NewImageView view, Check check) {
        if (!view.takesRemainingLayers()) {
            requireWholeCubes(view);
        }
    }

    /** A cube array takes the remaining layers only if they are a multiple of six. */
    @Checks("02963")
    static void remainingCubesAreWhole(NewImageView view, Check check) {
        if (view.takesRemainingLayers()) {
            requireWholeCubes(view);
        }
    }

    private static void requireFlag(NewImageView view, long anyOf) {
        if (!view.imageHasFlag(anyOf)) {
            view.reject(
                    view.view().viewTypeField(),
                    "was created without "
                            + EnumType.named("VkImageCreateFlagBits").namesOf(anyOf));
        }
    }

    private static void require2D(NewImageView view, String fact) {
        if (view.hasType() && !view.is2DOrArray()) {
            view.reject(view.view().viewTypeField(), fact + ", so its views must be 2D or 2D arrays");
        }
    }

    private static void requireOneLayer(NewImageView view) {
        if (view.layers() > 1
                && (view.is(VK_IMAGE_VIEW_TYPE_1D)
                        || view.is(VK_IMAGE_VIEW_TYPE_2D)
                        || view.is(VK_IMAGE_VIEW_TYPE_3D))) {
            String type = view.view().viewTypeField().valueText();
            view.rejectLayers("a view of " + type + " has one")
                    .hint(
                            "%s",
                            view.is(VK_IMAGE_VIEW_TYPE_3D)
                                    ? "use 1: the depth of a 3D image does not count as layers"
                                    : "use 1, or " + type + "_ARRAY for several layers");
        }
    }

    private static void requireOneCube(NewImageView view) {
        if (view.is(VK_IMAGE_VIEW_TYPE_CUBE) && view.layers() != 0 && view.layers() != FACES) {
            view.rejectLayers("a cube has 6, one for each face");
        }
    }

    private static void requireWholeCubes(NewImageView view) {
        if (view.is(VK_IMAGE_VIEW_TYPE_CUBE_ARRAY) && view.layers() % FACES != 0) {
            view.rejectLayers("a cube array has 6 for each cube");
        }
    }
}
