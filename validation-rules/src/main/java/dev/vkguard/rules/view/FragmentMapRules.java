package dev.vkguard.rules.view;

import static dev.vkguard.core.registry.Vk.VK_FORMAT_R8_UINT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_PROTECTED_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_SPARSE_ALIASED_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_SPARSE_BINDING_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_INVOCATION_MASK_BIT_HUAWEI;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_SAMPLED_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_USAGE_SHADING_RATE_IMAGE_BIT_NV;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DEFERRED_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DYNAMIC_BIT_EXT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.ImageViewCreateInfo;

/** A view of shading rates, fragment densities or an invocation mask has the form that the device reads. */
@Example(
        wrong = "info.image(densityMap).subresourceRange().levelCount(2);",
        right = "info.image(densityMap).subresourceRange().levelCount(1);")
final class FragmentMapRules {

    private static final int DYNAMIC = VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DYNAMIC_BIT_EXT;
    private static final int DEFERRED = VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DEFERRED_BIT_EXT;

    private FragmentMapRules() {}

    /** The usage bit is also that of a shading rate image. A device has only one of the two features. */
    static boolean isShadingRateAttachment(NewImageView view, Check check) {
        return view.hasUsage(VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR)
                && check.lacks(Feature.SHADING_RATE_IMAGE);
    }

    /** A shading rate attachment needs attachmentFragmentShadingRate. */
    @Checks("12386")
    static void shadingRateIsEnabled(NewImageView view, Check check) {
        if (isShadingRateAttachment(view, check) && check.lacks(Feature.ATTACHMENT_FRAGMENT_SHADING_RATE)) {
            view.rejectImage(
                    "the view is a shading rate attachment, and the attachmentFragmentShadingRate feature is off");
        }
    }

    /** A shading rate attachment has one layer, unless the device has layeredShadingRateAttachments. */
    @Checks("04551")
    static void shadingRateHasOneLayer(NewImageView view, Check check) {
        if (view.layers() > 1
                && isShadingRateAttachment(view, check)
                && check.lacks(Limit.LAYERED_SHADING_RATE_ATTACHMENTS)) {
            view.rejectLayers("on this device a shading rate attachment can have only one");
        }
    }

    /** A shading rate image is viewed as R8_UINT. */
    @Checks("02087")
    static void shadingRateImageHasBytes(NewImageView view, Check check) {
        if (view.imageHasUsage(VK_IMAGE_USAGE_SHADING_RATE_IMAGE_BIT_NV) && !check.lacks(Feature.SHADING_RATE_IMAGE)) {
            check.mustBe(view.view().formatField(), VK_FORMAT_R8_UINT, "for a shading rate image");
        }
    }

    /** An invocation mask is viewed as R8_UINT. */
    @Checks("04993")
    static void invocationMaskHasBytes(NewImageView view, Check check) {
        if (view.imageHasUsage(VK_IMAGE_USAGE_INVOCATION_MASK_BIT_HUAWEI) && !check.lacks(Feature.INVOCATION_MASK)) {
            check.mustBe(view.view().formatField(), VK_FORMAT_R8_UINT, "for an invocation mask");
        }
    }

    /** A view of a fragment density map has one mip level. */
    @Checks("02571")
    static void densityMapHasOneLevel(NewImageView view, Check check) {
        if (view.imageHasUsage(VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT)) {
            view.requireOneLevel("a view of a fragment density map");
        }
    }

    /** A dynamic fragment density map needs fragmentDensityMapDynamic. */
    @Checks("02572")
    static void dynamicIsEnabled(ImageViewCreateInfo info, Check check) {
        check.flagNeeds(info.flagsField(), DYNAMIC, Feature.FRAGMENT_DENSITY_MAP_DYNAMIC);
    }

    /** A deferred fragment density map needs fragmentDensityMapDeferred. */
    @Checks("03567")
    static void deferredIsEnabled(ImageViewCreateInfo info, Check check) {
        check.flagNeeds(info.flagsField(), DEFERRED, Feature.FRAGMENT_DENSITY_MAP_DEFERRED);
    }

    /** A fragment density map is not both deferred and dynamic. */
    @Checks("03568")
    static void deferredIsNotDynamic(ImageViewCreateInfo info, Check check) {
        check.flagExcludes(info.flagsField(), DEFERRED, DYNAMIC);
    }

    /** A fragment density map that is not dynamic is read by the host, so it is neither protected nor sparse. */
    @Checks("04116")
    static void hostCanReadDensityMap(NewImageView view, Check check) {
        if (view.imageHasUsage(VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT)
                && (view.view().flags() & DYNAMIC) == 0
                && view.imageHasFlag(VK_IMAGE_CREATE_PROTECTED_BIT
                        | VK_IMAGE_CREATE_SPARSE_BINDING_BIT
                        | VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT
                        | VK_IMAGE_CREATE_SPARSE_ALIASED_BIT)) {
            view.reject(
                    view.view().flagsField(),
                    "is a protected or sparse fragment density map, whose views must be dynamic");
        }
    }

    /** A view of a subsampled image for sampling has at most maxSubsampledArrayLayers layers. */
    @Checks("03569")
    static void subsampledLayersFit(NewImageView view, Check check) {
        if (view.imageHasFlag(VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT) && view.imageHasUsage(VK_IMAGE_USAGE_SAMPLED_BIT)) {
            check.atMost(view.range().layerCountField(), view.layers(), Limit.MAX_SUBSAMPLED_ARRAY_LAYERS);
        }
    }
}
