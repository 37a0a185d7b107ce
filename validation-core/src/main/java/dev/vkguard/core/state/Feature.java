package dev.vkguard.core.state;

import dev.vkguard.core.registry.Struct;

/** The device features that rules ask about. */
public enum Feature {
    ACCELERATION_STRUCTURE("accelerationStructure"),
    ATTACHMENT_FRAGMENT_SHADING_RATE("attachmentFragmentShadingRate"),
    CONDITIONAL_RENDERING("conditionalRendering"),
    FRAGMENT_DENSITY_MAP("fragmentDensityMap"),
    GEOMETRY_SHADER("geometryShader"),
    INDIRECT_COPY("indirectCopy"),
    INDIRECT_MEMORY_COPY("indirectMemoryCopy"),
    INDIRECT_MEMORY_TO_IMAGE_COPY("indirectMemoryToImageCopy"),
    INVOCATION_MASK("invocationMask"),
    LINEAR_COLOR_ATTACHMENT("linearColorAttachment"),
    MAINTENANCE_5("maintenance5"),
    MAINTENANCE_8("maintenance8"),
    MAINTENANCE_9("maintenance9"),
    MAINTENANCE_10("maintenance10"),
    MAINTENANCE_11("maintenance11"),
    MESH_SHADER("meshShader"),
    MICROMAP("micromap"),
    RAY_TRACING_MAINTENANCE_1("rayTracingMaintenance1"),
    RAY_TRACING_PIPELINE("rayTracingPipeline"),
    SELECTABLE_CUBIC_WEIGHTS("selectableCubicWeights"),
    SEPARATE_DEPTH_STENCIL_LAYOUTS("separateDepthStencilLayouts"),
    SHADING_RATE_IMAGE("shadingRateImage"),
    SUBPASS_SHADING("subpassShading"),
    SYNCHRONIZATION_2("synchronization2"),
    TASK_SHADER("taskShader"),
    TESSELLATION_SHADER("tessellationShader"),
    TRANSFORM_FEEDBACK("transformFeedback");

    private final String member;

    Feature(String member) {
        this.member = member;
    }

    /** Whether a features struct holds this. A feature can be in several, and one name is used for two features. */
    boolean isIn(Struct struct) {
        return struct.find(member) != null && (this != MICROMAP || struct.name().endsWith("EXT"));
    }

    /** The member's name, which is also how the spec names the feature. */
    @Override
    public String toString() {
        return member;
    }
}
