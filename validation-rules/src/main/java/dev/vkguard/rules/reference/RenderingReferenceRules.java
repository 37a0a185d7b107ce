package dev.vkguard.rules.reference;

import static dev.vkguard.core.registry.Vk.*;
import static dev.vkguard.core.registry.Vk.VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.renderpass.PipelinePointers;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.GraphicsPipelineCreateInfo;

/** Framebuffers, pipelines and render pass instances are made of things that exist. */
@Example(
        wrong =
                "vkDestroyImageView(device, view, null);\nvkCreateFramebuffer(device, info.pAttachments(stack.longs(view)), null, pFramebuffer);",
        right = "vkCreateFramebuffer(device, info.pAttachments(stack.longs(newView)), null, pFramebuffer);")
final class RenderingReferenceRules {
    private RenderingReferenceRules() {}

    /** The attachments of a framebuffer that is not imageless are image views that are alive. */
    @Checks("02778")
    static void attachmentsAreAlive(Referrer framebuffer, Findings findings) {
        if ((framebuffer.get("flags") & VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT) == 0) {
            framebuffer.requirePointer("pAttachments", findings);
            framebuffer.requireElementsAlive("pAttachments", false, findings);
        }
    }

    /** The clear values that are counted are given. */
    @Checks("04962")
    static void clearValuesAreGiven(Referrer begin, Findings findings) {
        begin.requirePointer("pClearValues", findings);
    }

    /** A graphics pipeline has a layout that is alive, unless it uses descriptor heaps. */
    @Checks("06602")
    static void graphicsLayoutIsAlive(Referrer pipeline, Findings findings) {
        if (PipelinePointers.isWhole(
                        GraphicsPipelineCreateInfo.TYPE.at(pipeline.view().address()))
                && !usesHeaps(pipeline)) {
            pipeline.requireHandle("layout", findings);
        }
    }

    /** The render pass of a graphics pipeline is alive or null. */
    @Checks("06603")
    static void renderPassIsAlive(Referrer pipeline, Findings findings) {
        if (PipelinePointers.isWhole(
                GraphicsPipelineCreateInfo.TYPE.at(pipeline.view().address()))) {
            pipeline.requireAliveOrNull("renderPass", findings);
        }
    }

    /** A compute pipeline has a layout, unless it uses descriptor heaps. */
    @Checks("VkComputePipelineCreateInfo-None-11367")
    static void computeLayoutIsGiven(Referrer pipeline, Findings findings) {
        if (pipeline.get("layout") == 0 && !usesHeaps(pipeline)) {
            pipeline.requireHandle("layout", findings);
        }
    }

    private static boolean usesHeaps(Referrer pipeline) {
        return (pipeline.chained("VkPipelineCreateFlags2CreateInfo", "flags")
                        & VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT)
                != 0;
    }
}
