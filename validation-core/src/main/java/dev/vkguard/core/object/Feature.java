package dev.vkguard.core.object;

import dev.vkguard.core.registry.Struct;

/** The device features that rules ask about. */
public enum Feature {
    ACCELERATION_STRUCTURE("accelerationStructure"),
    ATTACHMENT_FEEDBACK_LOOP_LAYOUT("attachmentFeedbackLoopLayout"),
    ATTACHMENT_FRAGMENT_SHADING_RATE("attachmentFragmentShadingRate"),
    BUFFER_DEVICE_ADDRESS("bufferDeviceAddress"),
    BUFFER_DEVICE_ADDRESS_CAPTURE_REPLAY("bufferDeviceAddressCaptureReplay"),
    CONDITIONAL_RENDERING("conditionalRendering"),
    DEDICATED_ALLOCATION_IMAGE_ALIASING("dedicatedAllocationImageAliasing"),
    DESCRIPTOR_BUFFER_CAPTURE_REPLAY("descriptorBufferCaptureReplay"),
    DESCRIPTOR_BUFFER_PUSH_DESCRIPTORS("descriptorBufferPushDescriptors"),
    DESCRIPTOR_HEAP_CAPTURE_REPLAY("descriptorHeapCaptureReplay"),
    DEVICE_COHERENT_MEMORY("deviceCoherentMemory"),
    DYNAMIC_RENDERING_LOCAL_READ("dynamicRenderingLocalRead"),
    EXTENDED_SPARSE_ADDRESS_SPACE("extendedSparseAddressSpace"),
    EXTERNAL_FORMAT_RESOLVE("externalFormatResolve"),
    FORMAT_RGBA10X6_WITHOUT_YCBCR_SAMPLER("formatRgba10x6WithoutYCbCrSampler"),
    FRAGMENT_DENSITY_MAP("fragmentDensityMap"),
    FRAGMENT_DENSITY_MAP_OFFSET("fragmentDensityMapOffset"),
    GEOMETRY_SHADER("geometryShader"),
    HOST_IMAGE_COPY("hostImageCopy"),
    IMAGE_VIEW_2D_ON_3D_IMAGE("imageView2DOn3DImage"),
    INDIRECT_COPY("indirectCopy"),
    INDIRECT_MEMORY_COPY("indirectMemoryCopy"),
    INDIRECT_MEMORY_TO_IMAGE_COPY("indirectMemoryToImageCopy"),
    INVOCATION_MASK("invocationMask"),
    LINEAR_COLOR_ATTACHMENT("linearColorAttachment"),
    MAINTENANCE_10("maintenance10"),
    MAINTENANCE_11("maintenance11"),
    MAINTENANCE_5("maintenance5"),
    MAINTENANCE_8("maintenance8"),
    MAINTENANCE_9("maintenance9"),
    MESH_SHADER("meshShader"),
    MICROMAP("micromap"),
    MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED("multisampledRenderToSingleSampled"),
    MULTISAMPLE_ARRAY_IMAGE("multisampleArrayImage"),
    OCCLUSION_QUERY_PRECISE("occlusionQueryPrecise"),
    PROTECTED_MEMORY("protectedMemory"),
    RAY_QUERY("rayQuery"),
    RAY_TRACING_MAINTENANCE_1("rayTracingMaintenance1"),
    RAY_TRACING_PIPELINE("rayTracingPipeline"),
    SELECTABLE_CUBIC_WEIGHTS("selectableCubicWeights"),
    SEPARATE_DEPTH_STENCIL_LAYOUTS("separateDepthStencilLayouts"),
    SHADER_STORAGE_IMAGE_MULTISAMPLE("shaderStorageImageMultisample"),
    SHADING_RATE_IMAGE("shadingRateImage"),
    SPARSE_BINDING("sparseBinding"),
    SPARSE_RESIDENCY_16_SAMPLES("sparseResidency16Samples"),
    SPARSE_RESIDENCY_2_SAMPLES("sparseResidency2Samples"),
    SPARSE_RESIDENCY_4_SAMPLES("sparseResidency4Samples"),
    SPARSE_RESIDENCY_8_SAMPLES("sparseResidency8Samples"),
    SPARSE_RESIDENCY_ALIASED("sparseResidencyAliased"),
    SPARSE_RESIDENCY_BUFFER("sparseResidencyBuffer"),
    SPARSE_RESIDENCY_IMAGE_2D("sparseResidencyImage2D"),
    SPARSE_RESIDENCY_IMAGE_3D("sparseResidencyImage3D"),
    SUBPASS_SHADING("subpassShading"),
    SYNCHRONIZATION_2("synchronization2"),
    TASK_SHADER("taskShader"),
    TESSELLATION_SHADER("tessellationShader"),
    TILE_MEMORY_HEAP("tileMemoryHeap"),
    TRANSFORM_FEEDBACK("transformFeedback"),
    VIDEO_DECODE_VP9("videoDecodeVP9"),
    VIDEO_ENCODE_AV1("videoEncodeAV1"),
    VIDEO_ENCODE_QUANTIZATION_MAP("videoEncodeQuantizationMap"),
    VIDEO_ENCODE_RGB_CONVERSION("videoEncodeRgbConversion"),
    VIDEO_MAINTENANCE_1("videoMaintenance1"),
    YCBCR_2_PLANE_444_FORMATS("ycbcr2plane444Formats"),
    ZERO_INITIALIZE_DEVICE_MEMORY("zeroInitializeDeviceMemory");

    private final String member;

    Feature(String member) {
        this.member = member;
    }

    /** Whether a features struct holds this. A feature can be in several, and a few names are used for two features. */
    boolean isIn(Struct struct) {
        return struct.find(member) != null
                && (this != MICROMAP || struct.name().endsWith("EXT"))
                && (this != BUFFER_DEVICE_ADDRESS || !struct.name().endsWith("EXT"));
    }

    /** The member's name, which is also how the spec names the feature. */
    @Override
    public String toString() {
        return member;
    }
}
