package dev.vkguard.rules.device;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.DeviceCreateInfo;
import dev.vkguard.core.view.DevicePipelineBinaryInternalCacheControlKHR;
import dev.vkguard.core.view.PhysicalDeviceMeshShaderFeaturesEXT;
import dev.vkguard.core.view.PhysicalDeviceMultiviewFeatures;
import dev.vkguard.core.view.PhysicalDeviceRayTracingPipelineFeaturesKHR;
import dev.vkguard.core.view.PhysicalDeviceRobustness2FeaturesKHR;
import dev.vkguard.core.view.PhysicalDeviceVariablePointersFeatures;
import java.util.List;

/** A feature is on together with those that it builds on, and without those that it rules out. */
@Example(
        wrong = "robustness2.robustBufferAccess2(true);",
        right = "robustness2.robustBufferAccess2(true);\nfeatures.robustBufferAccess(true);")
final class FeatureRules {
    private static final List<Feature> BUFFERS_AFTER_BIND = List.of(
            Feature.DESCRIPTOR_BINDING_UNIFORM_BUFFER_UPDATE_AFTER_BIND,
            Feature.DESCRIPTOR_BINDING_STORAGE_BUFFER_UPDATE_AFTER_BIND,
            Feature.DESCRIPTOR_BINDING_UNIFORM_TEXEL_BUFFER_UPDATE_AFTER_BIND,
            Feature.DESCRIPTOR_BINDING_STORAGE_TEXEL_BUFFER_UPDATE_AFTER_BIND);

    private FeatureRules() {}

    /** shadingRateImage does not go with pipelineFragmentShadingRate. */
    @Checks("04478")
    static void rateImageExcludesPipelineRate(DeviceCreateInfo info, Check check) {
        exclude(info, Feature.SHADING_RATE_IMAGE, Feature.PIPELINE_FRAGMENT_SHADING_RATE, check);
    }

    /** shadingRateImage does not go with primitiveFragmentShadingRate. */
    @Checks("04479")
    static void rateImageExcludesPrimitiveRate(DeviceCreateInfo info, Check check) {
        exclude(info, Feature.SHADING_RATE_IMAGE, Feature.PRIMITIVE_FRAGMENT_SHADING_RATE, check);
    }

    /** shadingRateImage does not go with attachmentFragmentShadingRate. */
    @Checks("04480")
    static void rateImageExcludesAttachmentRate(DeviceCreateInfo info, Check check) {
        exclude(info, Feature.SHADING_RATE_IMAGE, Feature.ATTACHMENT_FRAGMENT_SHADING_RATE, check);
    }

    /** fragmentDensityMap does not go with pipelineFragmentShadingRate. */
    @Checks("04481")
    static void densityMapExcludesPipelineRate(DeviceCreateInfo info, Check check) {
        exclude(info, Feature.FRAGMENT_DENSITY_MAP, Feature.PIPELINE_FRAGMENT_SHADING_RATE, check);
    }

    /** fragmentDensityMap does not go with primitiveFragmentShadingRate. */
    @Checks("04482")
    static void densityMapExcludesPrimitiveRate(DeviceCreateInfo info, Check check) {
        exclude(info, Feature.FRAGMENT_DENSITY_MAP, Feature.PRIMITIVE_FRAGMENT_SHADING_RATE, check);
    }

    /** fragmentDensityMap does not go with attachmentFragmentShadingRate. */
    @Checks("04483")
    static void densityMapExcludesAttachmentRate(DeviceCreateInfo info, Check check) {
        exclude(info, Feature.FRAGMENT_DENSITY_MAP, Feature.ATTACHMENT_FRAGMENT_SHADING_RATE, check);
    }

    /** sparseImageInt64Atomics needs shaderImageInt64Atomics. */
    @Checks("04896")
    static void sparseIntegersHaveAtomics(DeviceCreateInfo info, Check check) {
        require(info, Feature.SPARSE_IMAGE_INT64_ATOMICS, Feature.SHADER_IMAGE_INT64_ATOMICS, check);
    }

    /** sparseImageFloat32Atomics needs shaderImageFloat32Atomics. */
    @Checks("04897")
    static void sparseFloatsHaveAtomics(DeviceCreateInfo info, Check check) {
        require(info, Feature.SPARSE_IMAGE_FLOAT32_ATOMICS, Feature.SHADER_IMAGE_FLOAT32_ATOMICS, check);
    }

    /** sparseImageFloat32AtomicAdd needs shaderImageFloat32AtomicAdd. */
    @Checks("04898")
    static void sparseFloatsHaveAdd(DeviceCreateInfo info, Check check) {
        require(info, Feature.SPARSE_IMAGE_FLOAT32_ATOMIC_ADD, Feature.SHADER_IMAGE_FLOAT32_ATOMIC_ADD, check);
    }

    /** sparseImageFloat32AtomicMinMax needs shaderImageFloat32AtomicMinMax. */
    @Checks("04975")
    static void sparseFloatsHaveMinMax(DeviceCreateInfo info, Check check) {
        require(info, Feature.SPARSE_IMAGE_FLOAT32_ATOMIC_MIN_MAX, Feature.SHADER_IMAGE_FLOAT32_ATOMIC_MIN_MAX, check);
    }

    /** robustBufferAccess goes with buffers that are updated after binding only if the device has robustBufferAccessUpdateAfterBind. */
    @Checks("10247")
    static void robustBuffersAreNotUpdatedAfterBind(DeviceCreateInfo info, Check check) {
        if (!DeviceRequest.enables(info, Feature.ROBUST_BUFFER_ACCESS)) {
            return;
        }
        for (Feature feature : BUFFERS_AFTER_BIND) {
            String place = DeviceRequest.placeOf(info, feature);
            if (place != null && check.lacks(Limit.ROBUST_BUFFER_ACCESS_UPDATE_AFTER_BIND)) {
                check.at(place)
                        .error(
                                "is VK_TRUE, but so is robustBufferAccess, and the device lacks robustBufferAccessUpdateAfterBind");
            }
        }
    }

    /** variablePointers needs variablePointersStorageBuffer. */
    @Checks("01431")
    static void pointersReachStorageBuffers(PhysicalDeviceVariablePointersFeatures features, Check check) {
        if (features.variablePointers()) {
            DeviceRequest.needs(Feature.VARIABLE_POINTERS_STORAGE_BUFFER, features.variablePointersField(), check);
        }
    }

    /** multiviewGeometryShader needs multiview. */
    @Checks("00580")
    static void geometryHasMultiview(PhysicalDeviceMultiviewFeatures features, Check check) {
        if (features.multiviewGeometryShader()) {
            DeviceRequest.needs(Feature.MULTIVIEW, features.multiviewGeometryShaderField(), check);
        }
    }

    /** multiviewTessellationShader needs multiview. */
    @Checks("00581")
    static void tessellationHasMultiview(PhysicalDeviceMultiviewFeatures features, Check check) {
        if (features.multiviewTessellationShader()) {
            DeviceRequest.needs(Feature.MULTIVIEW, features.multiviewTessellationShaderField(), check);
        }
    }

    /** multiviewMeshShader needs multiview. */
    @Checks("07032")
    static void meshesHaveMultiview(PhysicalDeviceMeshShaderFeaturesEXT features, Check check) {
        if (features.multiviewMeshShader()) {
            DeviceRequest.needs(Feature.MULTIVIEW, features.multiviewMeshShaderField(), check);
        }
    }

    /** primitiveFragmentShadingRateMeshShader needs primitiveFragmentShadingRate. */
    @Checks("07033")
    static void meshesHavePrimitiveRate(PhysicalDeviceMeshShaderFeaturesEXT features, Check check) {
        if (features.primitiveFragmentShadingRateMeshShader()) {
            DeviceRequest.needs(
                    Feature.PRIMITIVE_FRAGMENT_SHADING_RATE,
                    features.primitiveFragmentShadingRateMeshShaderField(),
                    check);
        }
    }

    /** rayTracingPipelineShaderGroupHandleCaptureReplayMixed needs rayTracingPipelineShaderGroupHandleCaptureReplay. */
    @Checks("03575")
    static void mixedReplayHasReplay(PhysicalDeviceRayTracingPipelineFeaturesKHR features, Check check) {
        if (features.rayTracingPipelineShaderGroupHandleCaptureReplayMixed()) {
            DeviceRequest.needs(
                    Feature.RAY_TRACING_PIPELINE_SHADER_GROUP_HANDLE_CAPTURE_REPLAY,
                    features.rayTracingPipelineShaderGroupHandleCaptureReplayMixedField(),
                    check);
        }
    }

    /** robustBufferAccess2 needs robustBufferAccess. */
    @Checks("04000")
    static void robustness2HasRobustness(PhysicalDeviceRobustness2FeaturesKHR features, Check check) {
        if (features.robustBufferAccess2()) {
            DeviceRequest.needs(Feature.ROBUST_BUFFER_ACCESS, features.robustBufferAccess2Field(), check);
        }
    }

    /** The driver's own pipeline cache is turned off only if the device has pipelineBinaryInternalCacheControl. */
    @Checks("09602")
    static void cacheCanBeDisabled(DevicePipelineBinaryInternalCacheControlKHR control, Check check) {
        if (control.disableInternalCache() && check.lacks(Limit.PIPELINE_BINARY_INTERNAL_CACHE_CONTROL)) {
            check.reject(control.disableInternalCacheField(), "the device lacks pipelineBinaryInternalCacheControl");
        }
    }

    private static void require(DeviceCreateInfo info, Feature feature, Feature needed, Check check) {
        String place = DeviceRequest.placeOf(info, feature);
        if (place != null && !DeviceRequest.enables(info, needed)) {
            DeviceRequest.reportOff(needed, place, "VK_TRUE", check);
        }
    }

    private static void exclude(DeviceCreateInfo info, Feature feature, Feature other, Check check) {
        String place = DeviceRequest.placeOf(info, feature);
        if (place != null && DeviceRequest.enables(info, other)) {
            check.at(place)
                    .error("is VK_TRUE, but so is %s, and a device cannot have both", other)
                    .hint(
                            "if the chain comes from vkGetPhysicalDeviceFeatures2, clear the features that the program does not use");
        }
    }
}
