package dev.vkguard.rules.reference;

import static dev.vkguard.core.registry.Vk.*;
import static dev.vkguard.core.registry.Vk.VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.memory.ExtensibleView;
import dev.vkguard.core.renderpass.PipelinePointers;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.ComputePipelineCreateInfo;
import dev.vkguard.core.view.FramebufferCreateInfo;
import dev.vkguard.core.view.GraphicsPipelineCreateInfo;
import dev.vkguard.core.view.PipelineCreateFlags2CreateInfo;
import dev.vkguard.core.view.RenderPassBeginInfo;

/** Framebuffers, pipelines and render pass instances are made of things that exist. */
@Example(
        wrong =
                "vkDestroyImageView(device, view, null);\nvkCreateFramebuffer(device, info.pAttachments(stack.longs(view)), null, pFramebuffer);",
        right = "vkCreateFramebuffer(device, info.pAttachments(stack.longs(newView)), null, pFramebuffer);")
final class RenderingReferenceRules {
    private RenderingReferenceRules() {}

    /** The attachments of a framebuffer that is not imageless are image views that are alive. */
    @Checks("02778")
    static void attachmentsAreAlive(FramebufferCreateInfo framebuffer, Check check) {
        if ((framebuffer.flags() & VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT) == 0) {
            References.requireArray(framebuffer.pAttachmentsField(), framebuffer.attachmentCount(), check);
            for (int i = 0; i < framebuffer.pAttachmentsCount(); i++) {
                References.requireAlive(framebuffer.pAttachmentsField(i), check);
            }
        }
    }

    /** The clear values that are counted are given. */
    @Checks("04962")
    static void clearValuesAreGiven(RenderPassBeginInfo begin, Check check) {
        References.requireArray(begin.pClearValuesField(), begin.clearValueCount(), check);
    }

    /** A graphics pipeline has a layout that is alive, unless it uses descriptor heaps. */
    @Checks("06602")
    static void graphicsLayoutIsAlive(GraphicsPipelineCreateInfo pipeline, Check check) {
        if (PipelinePointers.isWhole(pipeline) && !usesHeaps(pipeline)) {
            References.requireAlive(pipeline.layoutField(), check);
        }
    }

    /** The render pass of a graphics pipeline is alive or null. */
    @Checks("06603")
    static void renderPassIsAlive(GraphicsPipelineCreateInfo pipeline, Check check) {
        if (PipelinePointers.isWhole(pipeline)) {
            References.requireAliveOrNull(pipeline.renderPassField(), check);
        }
    }

    /** A compute pipeline has a layout, unless it uses descriptor heaps. */
    @Checks("VkComputePipelineCreateInfo-None-11367")
    static void computeLayoutIsGiven(ComputePipelineCreateInfo pipeline, Check check) {
        if (pipeline.layout() == 0 && !usesHeaps(pipeline)) {
            References.requireAlive(pipeline.layoutField(), check);
        }
    }

    private static boolean usesHeaps(ExtensibleView pipeline) {
        PipelineCreateFlags2CreateInfo wide = pipeline.next(PipelineCreateFlags2CreateInfo.TYPE);
        return wide != null && (wide.flags() & VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT) != 0;
    }
}
