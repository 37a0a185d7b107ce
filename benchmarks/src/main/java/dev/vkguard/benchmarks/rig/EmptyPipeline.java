package dev.vkguard.benchmarks.rig;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static org.lwjgl.vulkan.VK10.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_VERTEX_BIT;
import static org.lwjgl.vulkan.VK10.VK_SUBPASS_CONTENTS_INLINE;
import static org.lwjgl.vulkan.VK10.vkCmdBeginRenderPass;
import static org.lwjgl.vulkan.VK10.vkCmdBindPipeline;
import static org.lwjgl.vulkan.VK10.vkCreateFramebuffer;
import static org.lwjgl.vulkan.VK10.vkCreateGraphicsPipelines;
import static org.lwjgl.vulkan.VK10.vkCreatePipelineLayout;
import static org.lwjgl.vulkan.VK10.vkCreateRenderPass;
import static org.lwjgl.vulkan.VK10.vkCreateShaderModule;

import com.google.common.primitives.Ints;
import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkFramebufferCreateInfo;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineInputAssemblyStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;
import org.lwjgl.vulkan.VkPipelineRasterizationStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;
import org.lwjgl.vulkan.VkPipelineVertexInputStateCreateInfo;
import org.lwjgl.vulkan.VkRenderPassBeginInfo;
import org.lwjgl.vulkan.VkRenderPassCreateInfo;
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;
import org.lwjgl.vulkan.VkSubpassDescription;

/** The least that a draw needs: a render pass with no attachments, and a vertex shader that does nothing. */
public final class EmptyPipeline {
    private static final int[][] SPIR_V = {
        {0x07230203, 0x00010000, 0, 5, 0}, // magic, version, generator, id bound, schema
        {0x00020011, 1}, // OpCapability Shader
        {0x0003000E, 0, 1}, // OpMemoryModel Logical GLSL450
        {0x0005000F, 0, 1, 0x6E69616D, 0}, // OpEntryPoint Vertex %1 "main"
        {0x00020013, 2}, // %2 = OpTypeVoid
        {0x00030021, 3, 2}, // %3 = OpTypeFunction %2
        {0x00050036, 2, 1, 0, 3}, // %1 = OpFunction %2 None %3
        {0x000200F8, 4}, // %4 = OpLabel
        {0x000100FD}, // OpReturn
        {0x00010038}, // OpFunctionEnd
    };

    private final VkRenderPassBeginInfo begin = VkRenderPassBeginInfo.calloc().sType$Default();
    private final long pipeline;

    public EmptyPipeline(VkDevice device) {
        try (MemoryStack stack = stackPush()) {
            VkRenderPassCreateInfo passInfo = VkRenderPassCreateInfo.calloc(stack)
                    .sType$Default()
                    .pSubpasses(VkSubpassDescription.calloc(1, stack));
            long pass = Rig.handle(out -> vkCreateRenderPass(device, passInfo, null, out));
            VkFramebufferCreateInfo target = VkFramebufferCreateInfo.calloc(stack)
                    .sType$Default()
                    .renderPass(pass)
                    .width(1)
                    .height(1)
                    .layers(1);
            begin.renderPass(pass)
                    .framebuffer(Rig.handle(out -> vkCreateFramebuffer(device, target, null, out)))
                    .renderArea()
                    .extent()
                    .set(1, 1);
            VkGraphicsPipelineCreateInfo.Buffer info = VkGraphicsPipelineCreateInfo.calloc(1, stack)
                    .sType$Default()
                    .pStages(VkPipelineShaderStageCreateInfo.calloc(1, stack)
                            .sType$Default()
                            .stage(VK_SHADER_STAGE_VERTEX_BIT)
                            .module(shader(device, stack))
                            .pName(stack.UTF8("main")))
                    .pVertexInputState(
                            VkPipelineVertexInputStateCreateInfo.calloc(stack).sType$Default())
                    .pInputAssemblyState(VkPipelineInputAssemblyStateCreateInfo.calloc(stack)
                            .sType$Default()
                            .topology(VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST))
                    .pRasterizationState(VkPipelineRasterizationStateCreateInfo.calloc(stack)
                            .sType$Default()
                            .rasterizerDiscardEnable(true)
                            .lineWidth(1))
                    .layout(Rig.handle(out -> vkCreatePipelineLayout(
                            device, VkPipelineLayoutCreateInfo.calloc(stack).sType$Default(), null, out)))
                    .renderPass(pass);
            pipeline = Rig.handle(out -> vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, info, null, out));
        }
    }

    private static long shader(VkDevice device, MemoryStack stack) {
        ByteBuffer code = MemoryUtil.memByteBuffer(stack.ints(Ints.concat(SPIR_V)));
        return Rig.handle(out -> vkCreateShaderModule(
                device, VkShaderModuleCreateInfo.calloc(stack).sType$Default().pCode(code), null, out));
    }

    /** Begins the render pass and binds the pipeline. */
    public void enter(VkCommandBuffer commands) {
        vkCmdBeginRenderPass(commands, begin, VK_SUBPASS_CONTENTS_INLINE);
        vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    }
}
