package dev.vkguard.core.renderpass;

import static dev.vkguard.core.registry.Vk.VK_PIPELINE_CREATE_LIBRARY_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT;
import static dev.vkguard.core.registry.Vk.VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT;
import static dev.vkguard.core.registry.Vk.VK_SHADER_STAGE_VERTEX_BIT;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.pointer.DecidesUse;
import dev.vkguard.core.pointer.PointerUse;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.view.GraphicsPipelineCreateInfo;
import dev.vkguard.core.view.PipelineCreateFlags2CreateInfo;
import dev.vkguard.core.view.PipelineDynamicStateCreateInfo;
import dev.vkguard.core.view.PipelineRasterizationStateCreateInfo;
import dev.vkguard.core.view.PipelineRenderingCreateInfo;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** When the states of a graphics pipeline are read. That is known only for a whole pipeline with core dynamic states. */
public final class PipelinePointers {
    private static final Pattern PARTIAL_PIPELINE = Pattern.compile(".*(Library|Binary|ShaderGroups).*");
    private static final long TESSELLATION =
            VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT | VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT;

    private PipelinePointers() {}

    @DecidesUse("pStages")
    static PointerUse stages(GraphicsPipelineCreateInfo info, CheckContext context) {
        return isWhole(info) ? PointerUse.READ : PointerUse.UNKNOWN;
    }

    @DecidesUse("pRasterizationState")
    static PointerUse rasterization(GraphicsPipelineCreateInfo info, CheckContext context) {
        return hasStaticStructs(info) ? PointerUse.READ : PointerUse.UNKNOWN;
    }

    @DecidesUse({"pVertexInputState", "pInputAssemblyState"})
    static PointerUse vertexInput(GraphicsPipelineCreateInfo info, CheckContext context) {
        return ifStages(info, VK_SHADER_STAGE_VERTEX_BIT);
    }

    @DecidesUse("pTessellationState")
    static PointerUse tessellation(GraphicsPipelineCreateInfo info, CheckContext context) {
        return ifStages(info, TESSELLATION);
    }

    @DecidesUse({"pViewportState", "pMultisampleState"})
    static PointerUse ifRasterizing(GraphicsPipelineCreateInfo info, CheckContext context) {
        PipelineRasterizationStateCreateInfo state = hasStaticStructs(info) ? info.pRasterizationState() : null;
        return state == null ? PointerUse.UNKNOWN : PointerUse.readIf(!state.rasterizerDiscardEnable());
    }

    @DecidesUse("pDepthStencilState")
    static PointerUse depthStencil(GraphicsPipelineCreateInfo info, CheckContext context) {
        return ifDrawing(info, false, context);
    }

    @DecidesUse("pColorBlendState")
    static PointerUse colorBlend(GraphicsPipelineCreateInfo info, CheckContext context) {
        return ifDrawing(info, true, context);
    }

    /** Whether a pipeline is neither a library nor made from any. */
    public static boolean isWhole(GraphicsPipelineCreateInfo info) {
        PipelineCreateFlags2CreateInfo wide = info.next(PipelineCreateFlags2CreateInfo.TYPE);
        return ((wide == null ? info.flags() : wide.flags()) & VK_PIPELINE_CREATE_LIBRARY_BIT_KHR) == 0
                && new View(info.type(), info.address())
                        .chain().stream()
                                .noneMatch(struct -> PARTIAL_PIPELINE
                                        .matcher(struct.type().name())
                                        .matches());
    }

    /** The dynamic states of extensions can replace whole structs. Those of the core versions cannot. */
    private static boolean hasStaticStructs(GraphicsPipelineCreateInfo info) {
        PipelineDynamicStateCreateInfo dynamic = info.pDynamicState();
        return isWhole(info)
                && (dynamic == null
                        || IntStream.range(0, dynamic.pDynamicStatesCount())
                                .map(dynamic::pDynamicStates)
                                .allMatch(PipelinePointers::isCoreState));
    }

    private static boolean isCoreState(int state) {
        EnumType.Value value = EnumType.named("VkDynamicState").find(state);
        return value != null
                && (value.providers().isEmpty()
                        || value.providers().stream().anyMatch(provider -> Registry.versionOf(provider) != 0));
    }

    private static PointerUse ifStages(GraphicsPipelineCreateInfo info, long wanted) {
        if (!hasStaticStructs(info)) {
            return PointerUse.UNKNOWN;
        }
        long stages = 0;
        for (int i = 0; i < info.pStagesCount(); i++) {
            stages |= info.pStages(i).stage();
        }
        return PointerUse.readIf((stages & wanted) == wanted);
    }

    /** Read if the pipeline draws to a color attachment, or else if to a depth/stencil one. */
    private static PointerUse ifDrawing(GraphicsPipelineCreateInfo info, boolean color, CheckContext context) {
        PointerUse rasterizing = ifRasterizing(info, context);
        if (rasterizing != PointerUse.READ) {
            return rasterizing;
        }
        if (info.renderPass() != 0) {
            RenderPass pass = context.find((Scalar) info.renderPassField().type(), info.renderPass(), RenderPass.class);
            return pass == null || pass.isAmbiguous()
                    ? PointerUse.UNKNOWN
                    : PointerUse.readIf(pass.hasAttachment((int) info.subpass(), color));
        }
        PipelineRenderingCreateInfo rendering = info.next(PipelineRenderingCreateInfo.TYPE);
        return PointerUse.readIf(rendering != null
                && (color
                        ? IntStream.range(0, rendering.pColorAttachmentFormatsCount())
                                .anyMatch(i -> rendering.pColorAttachmentFormats(i) != 0)
                        : rendering.depthAttachmentFormat() != 0 || rendering.stencilAttachmentFormat() != 0));
    }
}
