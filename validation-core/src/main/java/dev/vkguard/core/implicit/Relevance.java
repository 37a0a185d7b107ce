package dev.vkguard.core.implicit;

import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_CREATE_LIBRARY_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT;
import static dev.vkguard.core.registry.Vk.VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT;
import static dev.vkguard.core.registry.Vk.VK_SHADER_STAGE_VERTEX_BIT;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.renderpass.RenderPass;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * When the pointers that the registry leaves to the spec's prose are sure to be read. Each condition errs towards not
 * following the pointer, since one that the driver ignores may dangle.
 */
public final class Relevance {
    /** Whether a member of a struct is read in the present call. */
    public interface Condition {
        boolean holds(View struct, CheckContext context);
    }

    private static final Pattern PARTIAL_PIPELINE = Pattern.compile(".*(Library|Binary|ShaderGroups).*");
    private static final long TESSELLATION =
            VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT | VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT;

    private Relevance() {}

    /** The condition of a member, or null if it is never followed. */
    public static @Nullable Condition of(Struct owner, Member member) {
        return switch (owner.name()) {
            case "VkGraphicsPipelineCreateInfo" -> ofPipeline(member.name());
            case "VkCommandBufferBeginInfo" ->
                (info, context) -> context.receiver() instanceof CommandBuffer buffer && !buffer.isPrimary();
            // The handles that are freed may be null, which the registry cannot say of a required array.
            case "vkFreeCommandBuffers", "vkFreeDescriptorSets" -> (arguments, context) -> true;
            case "VkWriteDescriptorSet" -> member.name().equals("pBufferInfo") ? Relevance::writesBuffers : null;
            default -> null;
        };
    }

    private static boolean writesBuffers(View write, CheckContext context) {
        int type = write.getInt("descriptorType");
        return type >= VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER && type <= VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC;
    }

    private static @Nullable Condition ofPipeline(String member) {
        return switch (member) {
            case "pStages" -> (info, context) -> isWhole(info);
            case "pRasterizationState" -> (info, context) -> readsState(info);
            case "pVertexInputState", "pInputAssemblyState" ->
                (info, context) -> readsState(info) && hasStages(info, VK_SHADER_STAGE_VERTEX_BIT);
            case "pTessellationState" -> (info, context) -> readsState(info) && hasStages(info, TESSELLATION);
            case "pViewportState", "pMultisampleState" -> (info, context) -> rasterizes(info);
            case "pDepthStencilState" -> (info, context) -> rasterizes(info) && draws(info, false, context);
            case "pColorBlendState" -> (info, context) -> rasterizes(info) && draws(info, true, context);
            default -> null;
        };
    }

    /** Whether a pipeline is neither a library nor made from any. */
    public static boolean isWhole(View info) {
        View wide = info.chained("VkPipelineCreateFlags2CreateInfo");
        return !(wide == null ? info : wide).hasAny("flags", VK_PIPELINE_CREATE_LIBRARY_BIT_KHR)
                && info.chain().stream()
                        .noneMatch(struct ->
                                PARTIAL_PIPELINE.matcher(struct.type().name()).matches());
    }

    /** The dynamic states of extensions can replace whole structs. Those of the core versions cannot. */
    private static boolean readsState(View info) {
        View dynamic = info.struct("pDynamicState");
        return isWhole(info)
                && (dynamic.isNull()
                        || LongStream.of(dynamic.scalars("pDynamicStates")).allMatch(Relevance::isCoreState));
    }

    private static boolean isCoreState(long state) {
        EnumType.Value value = EnumType.named("VkDynamicState").find(state);
        return value != null
                && (value.providers().isEmpty()
                        || value.providers().stream().anyMatch(provider -> Registry.versionOf(provider) != 0));
    }

    private static boolean hasStages(View info, long wanted) {
        long stages = 0;
        for (View stage : info.structs("pStages")) {
            stages |= stage.get("stage");
        }
        return (stages & wanted) == wanted;
    }

    private static boolean rasterizes(View info) {
        View state = info.struct("pRasterizationState");
        return readsState(info) && !state.isNull() && state.get("rasterizerDiscardEnable") == 0;
    }

    /** Whether the pipeline draws to a color attachment, or else whether to a depth/stencil one. */
    private static boolean draws(View info, boolean color, CheckContext context) {
        if (info.get("renderPass") != 0) {
            RenderPass pass = context.find(info, "renderPass", RenderPass.class);
            return pass != null && !pass.isAmbiguous() && pass.hasAttachment(info.getInt("subpass"), color);
        }
        View rendering = info.chained("VkPipelineRenderingCreateInfo");
        if (rendering == null) {
            return false;
        }
        return color
                ? LongStream.of(rendering.scalars("pColorAttachmentFormats")).anyMatch(format -> format != 0)
                : rendering.get("depthAttachmentFormat") != 0 || rendering.get("stencilAttachmentFormat") != 0;
    }
}
