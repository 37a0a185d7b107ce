package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_OPTIMAL;

import com.google.common.primitives.Longs;
import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** An image is of the kind that its flags need. */
@Example(
        wrong = "info.flags(VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).arrayLayers(1);",
        right = "info.flags(VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT).arrayLayers(6);")
final class ImageFlagRules {

    private static final int CUBE_FACES = 6;

    private ImageFlagRules() {}

    /** A cube-compatible image must be 2D. */
    @Checks("00949")
    static void cubeIs2D(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) && !image.is2D()) {
            check.reject(image.view().imageTypeField(), "a cube-compatible image must be 2D");
        }
    }

    /** A cube-compatible image must be square. */
    @Checks("08865")
    static void cubeIsSquare(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT)
                && image.extent().width() != image.extent().height()) {
            image.rejectExtent("a cube-compatible image must be square");
        }
    }

    /** A cube-compatible image must have at least six layers. */
    @Checks("08866")
    static void cubeHasFaces(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) && image.info().arrayLayers() < CUBE_FACES) {
            check.reject(image.view().arrayLayersField(), "a cube-compatible image must have at least six layers");
        }
    }

    /** Only a 3D image can have the 2D_ARRAY_COMPATIBLE flag. */
    @Checks("00950")
    static void arrayCompatibleIs3D(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT)
                && !image.info().is3D()) {
            check.reject(image.view().imageTypeField(), "only a 3D image can have the 2D_ARRAY_COMPATIBLE flag");
        }
    }

    /** Only a 3D image can have the 2D_VIEW_COMPATIBLE flag. */
    @Checks("07755")
    static void viewCompatibleIs3D(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT)
                && !image.info().is3D()) {
            check.reject(image.view().imageTypeField(), "only a 3D image can have the 2D_VIEW_COMPATIBLE flag");
        }
    }

    /** On a portability device, 2D_ARRAY_COMPATIBLE needs imageView2DOn3DImage. */
    @Checks("04459")
    static void portableArrayViews(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT)
                && check.device().capabilities().has("VK_KHR_portability_subset")) {
            check.needs(
                    Feature.IMAGE_VIEW_2D_ON_3D_IMAGE,
                    image.flagsField(),
                    "on a portability device, 2D_ARRAY_COMPATIBLE");
        }
    }

    /** Only an image of a device group can be split between instances. */
    @Checks("01421")
    static void splitNeedsAGroup(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT)
                && check.device().groupSize() == 1) {
            check.reject(image.flagsField(), "only an image of a device group can be split between instances");
        }
    }

    /** An image that is split between instances must be 2D and not linear, with one mip level and one layer. */
    @Checks("02259")
    static void splitIsPlain(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT)
                && (!image.is2D()
                        || image.mayBeLinear()
                        || image.info().mipLevels() != 1
                        || image.info().arrayLayers() != 1)) {
            check.reject(
                    image.flagsField(),
                    "an image that is split between instances must be 2D and not linear, with one mip level and one layer");
        }
    }

    /** A corner-sampled image cannot be 1D. */
    @Checks("02050")
    static void cornerSampledIsNot1D(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV) && image.info().is1D()) {
            check.reject(image.view().imageTypeField(), "a corner-sampled image cannot be 1D");
        }
    }

    /** A corner-sampled image cannot be a cube, or hold depth or stencil. */
    @Checks("02051")
    static void cornerSampledIsPlain(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV)
                && (image.hasFlag(VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) || image.formatIs(Format::isDepthOrStencil))) {
            check.reject(image.flagsField(), "a corner-sampled image cannot be a cube, or hold depth or stencil");
        }
    }

    /** A corner-sampled 2D image must be more than one texel wide and high. */
    @Checks("02052")
    static void cornerSampledPlaneHasCorners(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV)
                && image.is2D()
                && Math.min(image.extent().width(), image.extent().height()) < 2) {
            image.rejectExtent("a corner-sampled 2D image must be more than one texel wide and high");
        }
    }

    /** A corner-sampled 3D image must be more than one texel in each direction. */
    @Checks("02053")
    static void cornerSampledVolumeHasCorners(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV)
                && image.info().is3D()
                && Longs.min(
                                image.extent().width(),
                                image.extent().height(),
                                image.extent().depth())
                        < 2) {
            image.rejectExtent("a corner-sampled 3D image must be more than one texel in each direction");
        }
    }

    /** A subsampled image must have optimal tiling. */
    @Checks("02565")
    static void subsampledIsOptimal(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT) && !image.hasTiling(VK_IMAGE_TILING_OPTIMAL)) {
            check.reject(image.view().tilingField(), "a subsampled image must have optimal tiling");
        }
    }

    /** A subsampled image must be 2D. */
    @Checks("02566")
    static void subsampledIs2D(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT) && !image.is2D()) {
            check.reject(image.view().imageTypeField(), "a subsampled image must be 2D");
        }
    }

    /** A subsampled image cannot be a cube. */
    @Checks("02567")
    static void subsampledIsNoCube(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT) && image.hasFlag(VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT)) {
            check.reject(image.flagsField(), "a subsampled image cannot be a cube");
        }
    }

    /** A subsampled image must have one mip level. */
    @Checks("02568")
    static void subsampledHasNoMips(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT) && image.info().mipLevels() != 1) {
            check.reject(image.view().mipLevelsField(), "a subsampled image must have one mip level");
        }
    }

    /** Multisampled rendering to one sample needs multisampledRenderToSingleSampled. */
    @Checks("06882")
    static void multisampledRenderingIsEnabled(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT)) {
            check.needs(
                    Feature.MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED,
                    image.flagsField(),
                    "multisampled rendering to one sample");
        }
    }

    /** The target of multisampled rendering to one sample must have one sample. */
    @Checks("06883")
    static void singleSampledHasOneSample(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT) && image.isMultisampled()) {
            check.reject(
                    image.view().samplesField(),
                    "the target of multisampled rendering to one sample must have one sample");
        }
    }

    /** Aliasing the descriptor of a single layer needs maintenance11. */
    @Checks("13355")
    static void layerAliasIsEnabled(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR)) {
            check.needs(Feature.MAINTENANCE_11, image.flagsField(), "aliasing the descriptor of a single layer");
        }
    }

    /** An image that aliases the descriptor of a single layer cannot be 3D. */
    @Checks("13356")
    static void layerAliasIsNot3D(NewImage image, Check check) {
        if (image.hasFlag(VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR)
                && image.info().is3D()) {
            check.reject(
                    image.view().imageTypeField(),
                    "an image that aliases the descriptor of a single layer cannot be 3D");
        }
    }
}
