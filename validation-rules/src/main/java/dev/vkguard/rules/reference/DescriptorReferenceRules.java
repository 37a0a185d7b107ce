package dev.vkguard.rules.reference;

import static dev.vkguard.core.registry.Vk.*;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_SAMPLER;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_DESCRIPTOR_SET;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_PUSH_DESCRIPTORS;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** Descriptors are made of objects that are alive. */
@Example(
        wrong =
                "vkDestroyImageView(device, view, null);\nimageInfo.imageView(view);\nvkUpdateDescriptorSets(device, writes, null);",
        right = "imageInfo.imageView(newView);\nvkUpdateDescriptorSets(device, writes, null);")
final class DescriptorReferenceRules {
    private DescriptorReferenceRules() {}

    /** The descriptor set that is written is alive. A push ignores it. */
    @Checks("00320")
    static void setIsAlive(Referrer write, Findings findings) {
        if (!isPush(write)) {
            write.requireHandle("dstSet", findings);
        }
    }

    /** A write of samplers or images has their infos. */
    @Checks({"06493", "06494"})
    static void imageInfosAreGiven(Referrer write, Findings findings) {
        if (isOfType(write, VK_DESCRIPTOR_TYPE_SAMPLER, VK_DESCRIPTOR_TYPE_STORAGE_IMAGE)
                || write.get("descriptorType") == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT) {
            write.requirePointer("pImageInfo", findings);
        }
    }

    /** Each image view that is written is alive or null. */
    @Checks("02996")
    static void imageViewsAreAlive(Referrer write, Findings findings) {
        if (isOfType(write, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, VK_DESCRIPTOR_TYPE_STORAGE_IMAGE)) {
            write.requireMembersAlive("pImageInfo", "imageView", true, findings);
        }
    }

    /** Each sampler that is written to a descriptor set is alive, unless the binding has immutable ones. */
    @Checks("00325")
    static void samplersAreAlive(Referrer write, Findings findings) {
        if (isPush(write) || !isOfType(write, VK_DESCRIPTOR_TYPE_SAMPLER, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER)) {
            return;
        }
        DescriptorSet set = write.context().find(write.view(), "dstSet", DescriptorSet.class);
        if (set == null || set.isAmbiguous()) {
            findings.notChecked(Gap.UNSEEN_OBJECT);
        } else if (!set.layout().hasImmutableSamplers(write.get("dstBinding"))) {
            write.requireMembersAlive("pImageInfo", "sampler", false, findings);
        }
    }

    /** A write of buffers has their infos. */
    @Checks("00324")
    static void bufferInfosAreGiven(Referrer write, Findings findings) {
        if (isOfType(write, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC)) {
            write.requirePointer("pBufferInfo", findings);
        }
    }

    /** Each buffer view that is written is alive or null. */
    @Checks("02994")
    static void bufferViewsAreAlive(Referrer write, Findings findings) {
        if (isOfType(write, VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER, VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER)) {
            write.requirePointer("pTexelBufferView", findings);
            write.requireElementsAlive("pTexelBufferView", true, findings);
        }
    }

    /** The immutable samplers of a binding are alive. */
    @Checks("00282")
    static void immutableSamplersAreAlive(Referrer binding, Findings findings) {
        if (isOfType(binding, VK_DESCRIPTOR_TYPE_SAMPLER, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER)) {
            binding.requireElementsAlive("pImmutableSamplers", false, findings);
        }
    }

    /** A template for descriptor sets has a set layout that is alive. */
    @Checks("00350")
    static void templateHasSetLayout(Referrer template, Findings findings) {
        if (template.get("templateType") == VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_DESCRIPTOR_SET) {
            template.requireHandle("descriptorSetLayout", findings);
        }
    }

    /** A template for pushes has a pipeline layout that is alive. */
    @Checks("00352")
    static void templateHasPipelineLayout(Referrer template, Findings findings) {
        if (template.get("templateType") == VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_PUSH_DESCRIPTORS) {
            template.requireHandle("pipelineLayout", findings);
        }
    }

    private static boolean isPush(Referrer write) {
        return write.context().command().dispatchType() == Types.COMMAND_BUFFER;
    }

    private static boolean isOfType(Referrer descriptors, int first, int last) {
        long type = descriptors.get("descriptorType");
        return first <= type && type <= last;
    }
}
