package dev.vkguard.rules.stage;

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

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.op.StageMask;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Stages;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A marker or a barrier names only stages that the device has enabled and the queue has. */
@Example(
        wrong = """
            // The geometryShader feature is off.
            vkCmdWriteBufferMarkerAMD(commands, VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT, markers, 0, value);""",
        right = "vkCmdWriteBufferMarkerAMD(commands, VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, markers, 0, value);")
final class StageRules {
    private StageRules() {}

    /** The queue family has the stage. */
    @Checks(
            value = {"04074", "03895", "13043"},
            src = {"06459", "06461"},
            dst = {"06460", "06462"})
    static void queueHasStage(StageMask stage, Findings findings) {
        QueueFamily family = stage.queueFamily(findings);
        long missing = family == null ? 0 : Stages.unsupported(stage.stages(), family.flags());
        if (family != null && missing != 0) {
            findings.at(stage.field()).error("names %s, which %s does not have", stage.names(missing), family);
        }
    }

    /** VK_PIPELINE_STAGE_NONE needs synchronization2. */
    @Checks(value = "06489", src = "srcStageMask-03937", dst = "dstStageMask-03937")
    static void none(StageMask stage, Findings findings) {
        if (stage.bits() == 0 && !stage.has(Feature.SYNCHRONIZATION_2)) {
            findings.at(stage.field())
                    .error("is VK_PIPELINE_STAGE_NONE, but the synchronization2 feature is off")
                    .hint("use VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT");
        }
    }

    /** The geometry stage needs geometryShader. */
    @Checks(
            value = {"pipelineStage-04075", "stage-03929"},
            src = {"srcStageMask-03929", "srcStageMask-04090"},
            dst = {"dstStageMask-03929", "dstStageMask-04090"})
    static void geometry(StageMask stage, Findings findings) {
        require(stage, VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT, Feature.GEOMETRY_SHADER, findings);
    }

    /** The tessellation stages need tessellationShader. */
    @Checks(
            value = {"pipelineStage-04076", "stage-03930"},
            src = {"srcStageMask-03930", "srcStageMask-04091"},
            dst = {"dstStageMask-03930", "dstStageMask-04091"})
    static void tessellation(StageMask stage, Findings findings) {
        require(
                stage,
                VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT
                        | VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,
                Feature.TESSELLATION_SHADER,
                findings);
    }

    /** The conditional rendering stage needs conditionalRendering. */
    @Checks(
            value = {"pipelineStage-04077", "stage-03931"},
            src = {"srcStageMask-03931", "srcStageMask-04092"},
            dst = {"dstStageMask-03931", "dstStageMask-04092"})
    static void conditionalRendering(StageMask stage, Findings findings) {
        require(stage, VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT, Feature.CONDITIONAL_RENDERING, findings);
    }

    /** The fragment density stage needs fragmentDensityMap. */
    @Checks(
            value = {"pipelineStage-04078", "stage-03932"},
            src = {"srcStageMask-03932", "srcStageMask-04093"},
            dst = {"dstStageMask-03932", "dstStageMask-04093"})
    static void fragmentDensity(StageMask stage, Findings findings) {
        require(stage, VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT, Feature.FRAGMENT_DENSITY_MAP, findings);
    }

    /** The transform feedback stage needs transformFeedback. */
    @Checks(
            value = {"pipelineStage-04079", "stage-03933"},
            src = {"srcStageMask-03933", "srcStageMask-04094"},
            dst = {"dstStageMask-03933", "dstStageMask-04094"})
    static void transformFeedback(StageMask stage, Findings findings) {
        require(stage, VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT, Feature.TRANSFORM_FEEDBACK, findings);
    }

    /** The mesh stage needs meshShader. */
    @Checks(
            value = {"pipelineStage-04080", "stage-03934"},
            src = {"srcStageMask-03934", "srcStageMask-04095"},
            dst = {"dstStageMask-03934", "dstStageMask-04095"})
    static void mesh(StageMask stage, Findings findings) {
        if (!stage.has(Feature.MESH_SHADER_NV)) {
            require(stage, VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT, Feature.MESH_SHADER, findings);
        }
    }

    /** The task stage needs taskShader. */
    @Checks(
            value = {"pipelineStage-07077", "stage-03935"},
            src = {"srcStageMask-03935", "srcStageMask-04096"},
            dst = {"dstStageMask-03935", "dstStageMask-04096"})
    static void task(StageMask stage, Findings findings) {
        if (!stage.has(Feature.TASK_SHADER_NV)) {
            require(stage, VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT, Feature.TASK_SHADER, findings);
        }
    }

    /** The shading rate stage needs attachmentFragmentShadingRate or shadingRateImage. */
    @Checks(
            value = {"07314", "stage-07316"},
            src = {"srcStageMask-07316", "srcStageMask-07318"},
            dst = {"dstStageMask-07316", "dstStageMask-07318"})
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
    @Checks(
            value = {"07943", "stage-07946"},
            src = {"srcStageMask-07946", "srcStageMask-07949"},
            dst = {"dstStageMask-07946", "dstStageMask-07949"})
    static void rayTracing(StageMask stage, Findings findings) {
        if (!hasNvRayTracing(stage)) {
            require(stage, VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR, Feature.RAY_TRACING_PIPELINE, findings);
        }
    }

    /** The subpass shader stage needs subpassShading. */
    @Checks(value = "stage-04957", src = "srcStageMask-04957", dst = "dstStageMask-04957")
    static void subpassShader(StageMask stage, Findings findings) {
        require(stage, VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI, Feature.SUBPASS_SHADING, findings);
    }

    /** The invocation mask stage needs invocationMask. */
    @Checks(value = "stage-04995", src = "srcStageMask-04995", dst = "dstStageMask-04995")
    static void invocationMask(StageMask stage, Findings findings) {
        require(stage, VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI, Feature.INVOCATION_MASK, findings);
    }

    /** The acceleration structure build stage needs accelerationStructure. */
    @Checks(
            value = "stage-10751",
            src = {"srcStageMask-10751", "srcStageMask-10754"},
            dst = {"dstStageMask-10751", "dstStageMask-10754"})
    static void accelerationStructureBuild(StageMask stage, Findings findings) {
        require(
                stage,
                VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR,
                Feature.ACCELERATION_STRUCTURE,
                findings);
    }

    /** The acceleration structure copy stage needs rayTracingMaintenance1. */
    @Checks(value = "stage-10752", src = "srcStageMask-10752", dst = "dstStageMask-10752")
    static void accelerationStructureCopy(StageMask stage, Findings findings) {
        require(
                stage,
                VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR,
                Feature.RAY_TRACING_MAINTENANCE_1,
                findings);
    }

    /** The micromap build stage needs micromap. */
    @Checks(value = "stage-11541", src = "srcStageMask-11541", dst = "dstStageMask-11541")
    static void micromapBuild(StageMask stage, Findings findings) {
        require(stage, VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT, Feature.MICROMAP_EXT, findings);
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
