package dev.vkguard.rules.barrier;

import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_ACCELERATION_STRUCTURE_WRITE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_COMMAND_PREPROCESS_READ_BIT_NV;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_COMMAND_PREPROCESS_WRITE_BIT_NV;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_CONDITIONAL_RENDERING_READ_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_DESCRIPTOR_BUFFER_READ_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_FRAGMENT_DENSITY_MAP_READ_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_INVOCATION_MASK_READ_BIT_HUAWEI;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_MEMORY_DECOMPRESSION_READ_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_MEMORY_DECOMPRESSION_WRITE_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_MICROMAP_READ_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_MICROMAP_WRITE_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_OPTICAL_FLOW_READ_BIT_NV;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_OPTICAL_FLOW_WRITE_BIT_NV;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_RESOURCE_HEAP_READ_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_SAMPLER_HEAP_READ_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_SHADER_BINDING_TABLE_READ_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_SHADER_TILE_ATTACHMENT_READ_BIT_QCOM;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_SHADER_TILE_ATTACHMENT_WRITE_BIT_QCOM;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_SHADING_RATE_IMAGE_READ_BIT_NV;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_TRANSFORM_FEEDBACK_WRITE_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_VIDEO_DECODE_READ_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_VIDEO_DECODE_WRITE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_VIDEO_ENCODE_READ_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_VIDEO_ENCODE_WRITE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_NV;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_MEMORY_DECOMPRESSION_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_OPTICAL_FLOW_BIT_NV;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_SHADING_RATE_IMAGE_BIT_NV;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_VIDEO_ENCODE_BIT_KHR;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.op.AccessMask;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** Each access of an extension comes with a stage that makes it. */
@Example(
        wrong =
                "barrier.srcStageMask(VK_PIPELINE_STAGE_2_COPY_BIT).srcAccessMask(VK_ACCESS_2_VIDEO_DECODE_WRITE_BIT_KHR);",
        right =
                "barrier.srcStageMask(VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR).srcAccessMask(VK_ACCESS_2_VIDEO_DECODE_WRITE_BIT_KHR);")
final class ExtensionAccessRules {

    private ExtensionAccessRules() {}

    /** CONDITIONAL_RENDERING_READ comes with CONDITIONAL_RENDERING. */
    @Checks(src = "srcAccessMask-03918", dst = "dstAccessMask-03918")
    static void conditionalRenderingRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_CONDITIONAL_RENDERING_READ_BIT_EXT,
                VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** FRAGMENT_DENSITY_MAP_READ comes with FRAGMENT_DENSITY_PROCESS. */
    @Checks(src = "srcAccessMask-03919", dst = "dstAccessMask-03919")
    static void fragmentDensityMapRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_FRAGMENT_DENSITY_MAP_READ_BIT_EXT,
                VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** TRANSFORM_FEEDBACK_WRITE comes with TRANSFORM_FEEDBACK. */
    @Checks(src = "srcAccessMask-03920", dst = "dstAccessMask-03920")
    static void transformFeedbackWrite(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_TRANSFORM_FEEDBACK_WRITE_BIT_EXT,
                VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** TRANSFORM_FEEDBACK_COUNTER_READ comes with DRAW_INDIRECT or TRANSFORM_FEEDBACK. */
    @Checks(src = "srcAccessMask-04747", dst = "dstAccessMask-04747")
    static void transformFeedbackCounterRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT,
                VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT
                        | VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT
                        | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** TRANSFORM_FEEDBACK_COUNTER_WRITE comes with TRANSFORM_FEEDBACK. */
    @Checks(src = "srcAccessMask-03922", dst = "dstAccessMask-03922")
    static void transformFeedbackCounterWrite(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT,
                VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** SHADING_RATE_IMAGE_READ comes with SHADING_RATE_IMAGE. */
    @Checks(src = "srcAccessMask-03923", dst = "dstAccessMask-03923")
    static void shadingRateImageRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_SHADING_RATE_IMAGE_READ_BIT_NV,
                VK_PIPELINE_STAGE_2_SHADING_RATE_IMAGE_BIT_NV | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** INVOCATION_MASK_READ comes with INVOCATION_MASK. */
    @Checks(src = "srcAccessMask-04994", dst = "dstAccessMask-04994")
    static void invocationMaskRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_INVOCATION_MASK_READ_BIT_HUAWEI,
                VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** COMMAND_PREPROCESS_READ comes with COMMAND_PREPROCESS. */
    @Checks(src = "srcAccessMask-03924", dst = "dstAccessMask-03924")
    static void commandPreprocessRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_COMMAND_PREPROCESS_READ_BIT_NV, VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_NV, findings);
    }

    /** COMMAND_PREPROCESS_WRITE comes with COMMAND_PREPROCESS. */
    @Checks(src = "srcAccessMask-03925", dst = "dstAccessMask-03925")
    static void commandPreprocessWrite(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_COMMAND_PREPROCESS_WRITE_BIT_NV, VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_NV, findings);
    }

    /** COLOR_ATTACHMENT_READ_NONCOHERENT comes with COLOR_ATTACHMENT_OUTPUT. */
    @Checks(src = "srcAccessMask-03926", dst = "dstAccessMask-03926")
    static void colorAttachmentReadNoncoherent(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT,
                VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** With rayQuery, ACCELERATION_STRUCTURE_READ comes with a shader stage, ACCELERATION_STRUCTURE_BUILD or ACCELERATION_STRUCTURE_COPY. */
    @Checks(src = "srcAccessMask-03927", dst = "dstAccessMask-03927")
    static void accelerationStructureReadInShaders(AccessMask access, Findings findings) {
        if (access.has(Feature.RAY_QUERY)) {
            access.requireStage(
                    VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_KHR,
                    AccessMask.SHADERS
                            | VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR
                            | VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR,
                    findings);
        }
    }

    /** ACCELERATION_STRUCTURE_WRITE comes with ACCELERATION_STRUCTURE_COPY or ACCELERATION_STRUCTURE_BUILD. */
    @Checks(src = "srcAccessMask-03928", dst = "dstAccessMask-03928")
    static void accelerationStructureWrite(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_ACCELERATION_STRUCTURE_WRITE_BIT_KHR,
                VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR
                        | VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR,
                findings);
    }

    /** Without rayQuery, ACCELERATION_STRUCTURE_READ comes with RAY_TRACING_SHADER, ACCELERATION_STRUCTURE_BUILD or ACCELERATION_STRUCTURE_COPY. */
    @Checks(src = "srcAccessMask-06256", dst = "dstAccessMask-06256")
    static void accelerationStructureRead(AccessMask access, Findings findings) {
        if (!access.has(Feature.RAY_QUERY)) {
            access.requireStage(
                    VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_KHR,
                    VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR
                            | VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR
                            | VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR,
                    findings);
        }
    }

    /** SHADER_BINDING_TABLE_READ comes with RAY_TRACING_SHADER. */
    @Checks(src = "srcAccessMask-07272", dst = "dstAccessMask-07272")
    static void shaderBindingTableRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_SHADER_BINDING_TABLE_READ_BIT_KHR,
                VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,
                findings);
    }

    /** VIDEO_DECODE_READ comes with VIDEO_DECODE. */
    @Checks(src = "srcAccessMask-04858", dst = "dstAccessMask-04858")
    static void videoDecodeRead(AccessMask access, Findings findings) {
        access.requireStage(VK_ACCESS_2_VIDEO_DECODE_READ_BIT_KHR, VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR, findings);
    }

    /** VIDEO_DECODE_WRITE comes with VIDEO_DECODE. */
    @Checks(src = "srcAccessMask-04859", dst = "dstAccessMask-04859")
    static void videoDecodeWrite(AccessMask access, Findings findings) {
        access.requireStage(VK_ACCESS_2_VIDEO_DECODE_WRITE_BIT_KHR, VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR, findings);
    }

    /** VIDEO_ENCODE_READ comes with VIDEO_ENCODE. */
    @Checks(src = "srcAccessMask-04860", dst = "dstAccessMask-04860")
    static void videoEncodeRead(AccessMask access, Findings findings) {
        access.requireStage(VK_ACCESS_2_VIDEO_ENCODE_READ_BIT_KHR, VK_PIPELINE_STAGE_2_VIDEO_ENCODE_BIT_KHR, findings);
    }

    /** VIDEO_ENCODE_WRITE comes with VIDEO_ENCODE. */
    @Checks(src = "srcAccessMask-04861", dst = "dstAccessMask-04861")
    static void videoEncodeWrite(AccessMask access, Findings findings) {
        access.requireStage(VK_ACCESS_2_VIDEO_ENCODE_WRITE_BIT_KHR, VK_PIPELINE_STAGE_2_VIDEO_ENCODE_BIT_KHR, findings);
    }

    /** OPTICAL_FLOW_READ comes with OPTICAL_FLOW. */
    @Checks(src = "srcAccessMask-07455", dst = "dstAccessMask-07455")
    static void opticalFlowRead(AccessMask access, Findings findings) {
        access.requireStage(VK_ACCESS_2_OPTICAL_FLOW_READ_BIT_NV, VK_PIPELINE_STAGE_2_OPTICAL_FLOW_BIT_NV, findings);
    }

    /** OPTICAL_FLOW_WRITE comes with OPTICAL_FLOW. */
    @Checks(src = "srcAccessMask-07456", dst = "dstAccessMask-07456")
    static void opticalFlowWrite(AccessMask access, Findings findings) {
        access.requireStage(VK_ACCESS_2_OPTICAL_FLOW_WRITE_BIT_NV, VK_PIPELINE_STAGE_2_OPTICAL_FLOW_BIT_NV, findings);
    }

    /** MICROMAP_WRITE comes with MICROMAP_BUILD. */
    @Checks(src = "srcAccessMask-07457", dst = "dstAccessMask-07457")
    static void micromapWrite(AccessMask access, Findings findings) {
        access.requireStage(VK_ACCESS_2_MICROMAP_WRITE_BIT_EXT, VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT, findings);
    }

    /** MICROMAP_READ comes with MICROMAP_BUILD or ACCELERATION_STRUCTURE_BUILD. */
    @Checks(src = "srcAccessMask-07458", dst = "dstAccessMask-07458")
    static void micromapRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_MICROMAP_READ_BIT_EXT,
                VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT | VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR,
                findings);
    }

    /** DESCRIPTOR_BUFFER_READ comes with a shader stage. */
    @Checks(src = "srcAccessMask-08118", dst = "dstAccessMask-08118")
    static void descriptorBufferRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_DESCRIPTOR_BUFFER_READ_BIT_EXT,
                AccessMask.SHADERS | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** SHADER_TILE_ATTACHMENT_READ comes with FRAGMENT_SHADER or COMPUTE_SHADER. */
    @Checks(src = "srcAccessMask-10670", dst = "dstAccessMask-10670")
    static void shaderTileAttachmentRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_SHADER_TILE_ATTACHMENT_READ_BIT_QCOM,
                VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT
                        | VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT
                        | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** SHADER_TILE_ATTACHMENT_WRITE comes with FRAGMENT_SHADER or COMPUTE_SHADER. */
    @Checks(src = "srcAccessMask-10671", dst = "dstAccessMask-10671")
    static void shaderTileAttachmentWrite(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_SHADER_TILE_ATTACHMENT_WRITE_BIT_QCOM,
                VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT
                        | VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT
                        | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** MEMORY_DECOMPRESSION_READ comes with MEMORY_DECOMPRESSION. */
    @Checks(src = "srcAccessMask-11771", dst = "dstAccessMask-11771")
    static void memoryDecompressionRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_MEMORY_DECOMPRESSION_READ_BIT_EXT,
                VK_PIPELINE_STAGE_2_MEMORY_DECOMPRESSION_BIT_EXT,
                findings);
    }

    /** MEMORY_DECOMPRESSION_WRITE comes with MEMORY_DECOMPRESSION. */
    @Checks(src = "srcAccessMask-11772", dst = "dstAccessMask-11772")
    static void memoryDecompressionWrite(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_MEMORY_DECOMPRESSION_WRITE_BIT_EXT,
                VK_PIPELINE_STAGE_2_MEMORY_DECOMPRESSION_BIT_EXT,
                findings);
    }

    /** SAMPLER_HEAP_READ or RESOURCE_HEAP_READ comes with a shader stage. */
    @Checks(src = "srcAccessMask-11294", dst = "dstAccessMask-11294")
    static void heapRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_SAMPLER_HEAP_READ_BIT_EXT | VK_ACCESS_2_RESOURCE_HEAP_READ_BIT_EXT,
                AccessMask.SHADERS | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }
}
