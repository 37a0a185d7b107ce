package dev.vkguard.rules.copy.marker;

import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT;

import dev.vkguard.core.op.StageMask;
import dev.vkguard.core.registry.Stages;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.rule.Findings;
import dev.vkguard.core.state.Feature;
import dev.vkguard.core.state.QueueFamily;

/** A marker waits for one stage, which the device has enabled and the queue has. */
@Example(
        wrong = """
            // The geometryShader feature is off.
            vkCmdWriteBufferMarkerAMD(commands, VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT, markers, 0, value);""",
        right = "vkCmdWriteBufferMarkerAMD(commands, VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, markers, 0, value);")
final class MarkerStageRules {
    private MarkerStageRules() {}

    /** The synchronization2 feature is enabled. */
    @Checks({"03893", "13042"})
    static void commandIsEnabled(StageMask stage, Findings findings) {
        stage.require(Feature.SYNCHRONIZATION_2, findings);
    }

    /** No more than one stage is named. */
    @Checks({"03894", "13038"})
    static void isOneStage(StageMask stage, Findings findings) {
        if (Long.bitCount(stage.bits()) > 1) {
            findings.at(stage.field()).error("is %s, but a marker waits for a single stage", stage.names(stage.bits()));
        }
    }

    /** The queue family has the stage. */
    @Checks({"04074", "03895", "13043"})
    static void queueHasStage(StageMask stage, Findings findings) {
        QueueFamily family = stage.queueFamily(findings);
        long missing = family == null ? 0 : Stages.unsupported(stage.stages(), family.flags());
        if (family != null && missing != 0) {
            findings.at(stage.field()).error("names %s, which %s does not have", stage.names(missing), family);
        }
    }

    /** VK_PIPELINE_STAGE_NONE needs synchronization2. */
    @Checks("06489")
    static void none(StageMask stage, Findings findings) {
        if (stage.bits() == 0 && !stage.has(Feature.SYNCHRONIZATION_2)) {
            findings.at(stage.field())
                    .error("is VK_PIPELINE_STAGE_NONE, but the synchronization2 feature is off")
                    .hint("use VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT");
        }
    }

    /** The geometry stage needs geometryShader. */
    @Checks({"pipelineStage-04075", "stage-03929"})
    static void geometry(StageMask stage, Findings findings) {
        require(stage, VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT, Feature.GEOMETRY_SHADER, findings);
    }

    /** The tessellation stages need tessellationShader. */
    @Checks({"pipelineStage-04076", "stage-03930"})
    static void tessellation(StageMask stage, Findings findings) {
        require(
                stage,
                VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT
                        | VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,
                Feature.TESSELLATION_SHADER,
                findings);
    }

    /** The conditional rendering stage needs conditionalRendering. */
    @Checks({"pipelineStage-04077", "stage-03931"})
    static void conditionalRendering(StageMask stage, Findings findings) {
        require(stage, VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT, Feature.CONDITIONAL_RENDERING, findings);
    }

    /** The fragment density stage needs fragmentDensityMap. */
    @Checks({"pipelineStage-04078", "stage-03932"})
    static void fragmentDensity(StageMask stage, Findings findings) {
        require(stage, VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT, Feature.FRAGMENT_DENSITY_MAP, findings);
    }

    /** The transform feedback stage needs transformFeedback. */
    @Checks({"pipelineStage-04079", "stage-03933"})
    static void transformFeedback(StageMask stage, Findings findings) {
        require(stage, VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT, Feature.TRANSFORM_FEEDBACK, findings);
    }

    /** The mesh stage needs meshShader. */
    @Checks({"pipelineStage-04080", "stage-03934"})
    static void mesh(StageMask stage, Findings findings) {
        require(stage, VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT, Feature.MESH_SHADER, findings);
    }

    /** The task stage needs taskShader. */
    @Checks({"pipelineStage-07077", "stage-03935"})
    static void task(StageMask stage, Findings findings) {
        require(stage, VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT, Feature.TASK_SHADER, findings);
    }

    /** The shading rate stage needs attachmentFragmentShadingRate or shadingRateImage. */
    @Checks({"07314", "stage-07316"})
    static void shadingRate(StageMask stage, Findings findings) {
        if (!stage.has(Feature.SHADING_RATE_IMAGE)) {
            require(
                    stage,
                    VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR,
                    Feature.ATTACHMENT_FRAGMENT_SHADING_RATE,
                    findings);
        }
    }

    /** The ray tracing stage needs rayTracingPipeline or VK_NV_ray_tracing. */
    @Checks({"07943", "stage-07946"})
    static void rayTracing(StageMask stage, Findings findings) {
        if (!hasNvRayTracing(stage)) {
            require(stage, VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR, Feature.RAY_TRACING_PIPELINE, findings);
        }
    }

    /** The subpass shader stage needs subpassShading. */
    @Checks("stage-04957")
    static void subpassShader(StageMask stage, Findings findings) {
        require(stage, VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI, Feature.SUBPASS_SHADING, findings);
    }

    /** The invocation mask stage needs invocationMask. */
    @Checks("stage-04995")
    static void invocationMask(StageMask stage, Findings findings) {
        require(stage, VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI, Feature.INVOCATION_MASK, findings);
    }

    /** The acceleration structure build stage needs accelerationStructure. */
    @Checks("stage-10751")
    static void accelerationStructureBuild(StageMask stage, Findings findings) {
        require(
                stage,
                VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR,
                Feature.ACCELERATION_STRUCTURE,
                findings);
    }

    /** The acceleration structure copy stage needs rayTracingMaintenance1. */
    @Checks("stage-10752")
    static void accelerationStructureCopy(StageMask stage, Findings findings) {
        require(
                stage,
                VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR,
                Feature.RAY_TRACING_MAINTENANCE_1,
                findings);
    }

    /** The micromap build stage needs micromap. */
    @Checks("stage-11541")
    static void micromapBuild(StageMask stage, Findings findings) {
        require(stage, VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT, Feature.MICROMAP, findings);
    }

    private static boolean hasNvRayTracing(StageMask stage) {
        return stage.device().capabilities().has("VK_NV_ray_tracing");
    }

    private static void require(StageMask stage, long stages, Feature feature, Findings findings) {
        long named = stage.stages() & stages;
        if (named != 0 && !stage.has(feature)) {
            findings.at(stage.field())
                    .error("names %s, but the %s feature is off", stage.names(named), feature)
                    .hint("enable %s when the device is created", feature);
        }
    }
}
