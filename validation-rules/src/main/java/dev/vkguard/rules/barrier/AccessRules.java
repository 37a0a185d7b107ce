package dev.vkguard.rules.barrier;

import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_HOST_READ_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_HOST_WRITE_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_INDEX_READ_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_SHADER_READ_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_SHADER_SAMPLED_READ_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_SHADER_STORAGE_READ_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_SHADER_WRITE_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_TRANSFER_READ_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_TRANSFER_WRITE_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_UNIFORM_READ_BIT;
import static dev.vkguard.core.registry.Vk.VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_BLIT_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_CLEAR_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_CONVERT_COOPERATIVE_VECTOR_MATRIX_BIT_NV;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_COPY_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_COPY_INDIRECT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_HOST_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_RESOLVE_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.op.AccessMask;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** Each access in a barrier comes with a stage that makes it. */
@Example(
        wrong =
                "barrier.srcStageMask(VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT).srcAccessMask(VK_ACCESS_2_TRANSFER_WRITE_BIT);",
        right = "barrier.srcStageMask(VK_PIPELINE_STAGE_2_COPY_BIT).srcAccessMask(VK_ACCESS_2_TRANSFER_WRITE_BIT);")
final class AccessRules {

    private AccessRules() {}

    /** INDIRECT_COMMAND_READ comes with DRAW_INDIRECT, ACCELERATION_STRUCTURE_BUILD or COPY_INDIRECT. */
    @Checks(src = "srcAccessMask-03900", dst = "dstAccessMask-03900")
    static void indirectCommandRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT,
                VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT
                        | VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR
                        | VK_PIPELINE_STAGE_2_COPY_INDIRECT_BIT_KHR
                        | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** INDEX_READ comes with INDEX_INPUT or VERTEX_INPUT. */
    @Checks(src = "srcAccessMask-03901", dst = "dstAccessMask-03901")
    static void indexRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_INDEX_READ_BIT,
                VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT
                        | VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT
                        | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** VERTEX_ATTRIBUTE_READ comes with VERTEX_ATTRIBUTE_INPUT or VERTEX_INPUT. */
    @Checks(src = "srcAccessMask-03902", dst = "dstAccessMask-03902")
    static void vertexAttributeRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT,
                VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT
                        | VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT
                        | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** INPUT_ATTACHMENT_READ comes with FRAGMENT_SHADER or SUBPASS_SHADER. */
    @Checks(src = "srcAccessMask-03903", dst = "dstAccessMask-03903")
    static void inputAttachmentRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT,
                VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT
                        | VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI
                        | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** UNIFORM_READ comes with a shader stage. */
    @Checks(src = "srcAccessMask-03904", dst = "dstAccessMask-03904")
    static void uniformRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_UNIFORM_READ_BIT, AccessMask.SHADERS | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT, findings);
    }

    /** SHADER_SAMPLED_READ comes with a shader stage. */
    @Checks(src = "srcAccessMask-03905", dst = "dstAccessMask-03905")
    static void shaderSampledRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_SHADER_SAMPLED_READ_BIT,
                AccessMask.SHADERS | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** SHADER_STORAGE_READ comes with a shader stage. */
    @Checks(src = "srcAccessMask-03906", dst = "dstAccessMask-03906")
    static void shaderStorageRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_SHADER_STORAGE_READ_BIT,
                AccessMask.SHADERS | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** SHADER_STORAGE_WRITE comes with a shader stage. */
    @Checks(src = "srcAccessMask-03907", dst = "dstAccessMask-03907")
    static void shaderStorageWrite(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT,
                AccessMask.SHADERS | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** SHADER_READ comes with a shader stage, ACCELERATION_STRUCTURE_BUILD or MICROMAP_BUILD. */
    @Checks(src = "srcAccessMask-07454", dst = "dstAccessMask-07454")
    static void shaderRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_SHADER_READ_BIT,
                AccessMask.SHADERS
                        | VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR
                        | VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT
                        | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** SHADER_WRITE comes with a shader stage. */
    @Checks(src = "srcAccessMask-03909", dst = "dstAccessMask-03909")
    static void shaderWrite(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_SHADER_WRITE_BIT, AccessMask.SHADERS | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT, findings);
    }

    /** COLOR_ATTACHMENT_READ comes with COLOR_ATTACHMENT_OUTPUT. */
    @Checks(src = "srcAccessMask-03910", dst = "dstAccessMask-03910")
    static void colorAttachmentRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT,
                VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** COLOR_ATTACHMENT_WRITE comes with COLOR_ATTACHMENT_OUTPUT. */
    @Checks(src = "srcAccessMask-03911", dst = "dstAccessMask-03911")
    static void colorAttachmentWrite(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT,
                VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** DEPTH_STENCIL_ATTACHMENT_READ comes with EARLY_FRAGMENT_TESTS or LATE_FRAGMENT_TESTS. */
    @Checks(src = "srcAccessMask-03912", dst = "dstAccessMask-03912")
    static void depthStencilAttachmentRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT,
                VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT
                        | VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT
                        | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** DEPTH_STENCIL_ATTACHMENT_WRITE comes with EARLY_FRAGMENT_TESTS or LATE_FRAGMENT_TESTS. */
    @Checks(src = "srcAccessMask-03913", dst = "dstAccessMask-03913")
    static void depthStencilAttachmentWrite(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT,
                VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT
                        | VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT
                        | VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
                findings);
    }

    /** TRANSFER_READ comes with COPY, BLIT, RESOLVE, ALL_TRANSFER, ACCELERATION_STRUCTURE_BUILD, ACCELERATION_STRUCTURE_COPY or CONVERT_COOPERATIVE_VECTOR_MATRIX. */
    @Checks(src = "srcAccessMask-03914", dst = "dstAccessMask-03914")
    static void transferRead(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_TRANSFER_READ_BIT,
                VK_PIPELINE_STAGE_2_COPY_BIT
                        | VK_PIPELINE_STAGE_2_BLIT_BIT
                        | VK_PIPELINE_STAGE_2_RESOLVE_BIT
                        | VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT
                        | VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR
                        | VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR
                        | VK_PIPELINE_STAGE_2_CONVERT_COOPERATIVE_VECTOR_MATRIX_BIT_NV,
                findings);
    }

    /** TRANSFER_WRITE comes with COPY, BLIT, RESOLVE, CLEAR, ALL_TRANSFER, ACCELERATION_STRUCTURE_BUILD, ACCELERATION_STRUCTURE_COPY or CONVERT_COOPERATIVE_VECTOR_MATRIX. */
    @Checks(src = "srcAccessMask-03915", dst = "dstAccessMask-03915")
    static void transferWrite(AccessMask access, Findings findings) {
        access.requireStage(
                VK_ACCESS_2_TRANSFER_WRITE_BIT,
                VK_PIPELINE_STAGE_2_COPY_BIT
                        | VK_PIPELINE_STAGE_2_BLIT_BIT
                        | VK_PIPELINE_STAGE_2_RESOLVE_BIT
                        | VK_PIPELINE_STAGE_2_CLEAR_BIT
                        | VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT
                        | VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR
                        | VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR
                        | VK_PIPELINE_STAGE_2_CONVERT_COOPERATIVE_VECTOR_MATRIX_BIT_NV,
                findings);
    }

    /** HOST_READ comes with HOST. */
    @Checks(src = "srcAccessMask-03916", dst = "dstAccessMask-03916")
    static void hostRead(AccessMask access, Findings findings) {
        access.requireStage(VK_ACCESS_2_HOST_READ_BIT, VK_PIPELINE_STAGE_2_HOST_BIT, findings);
    }

    /** HOST_WRITE comes with HOST. */
    @Checks(src = "srcAccessMask-03917", dst = "dstAccessMask-03917")
    static void hostWrite(AccessMask access, Findings findings) {
        access.requireStage(VK_ACCESS_2_HOST_WRITE_BIT, VK_PIPELINE_STAGE_2_HOST_BIT, findings);
    }
}
