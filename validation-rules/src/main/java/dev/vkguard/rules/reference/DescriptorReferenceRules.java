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

import dev.vkguard.core.check.Check;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.CmdPushDescriptorSetArgs;
import dev.vkguard.core.view.DescriptorSetLayoutBinding;
import dev.vkguard.core.view.DescriptorUpdateTemplateCreateInfo;
import dev.vkguard.core.view.PushDescriptorSetInfo;
import dev.vkguard.core.view.UpdateDescriptorSetsArgs;
import dev.vkguard.core.view.WriteDescriptorSet;

/** Descriptors are made of objects that are alive. */
@Example(
        wrong =
                "vkDestroyImageView(device, view, null);\nimageInfo.imageView(view);\nvkUpdateDescriptorSets(device, writes, null);",
        right = "imageInfo.imageView(newView);\nvkUpdateDescriptorSets(device, writes, null);")
final class DescriptorReferenceRules {
    private DescriptorReferenceRules() {}

    /** The descriptor set that is written is alive. A push ignores it. */
    @Checks("00320")
    static void setIsAlive(WriteDescriptorSet write, Check check) {
        if (!isPush(check)) {
            References.requireAlive(write.dstSetField(), check);
        }
    }

    /** A write of samplers or images has their infos. */
    @Checks("06493")
    static void updateHasImageInfos(UpdateDescriptorSetsArgs args, Check check) {
        for (int i = 0; i < args.pDescriptorWritesCount(); i++) {
            requireImageInfos(args.pDescriptorWrites(i), check);
        }
    }

    /** A push of samplers or images has their infos. */
    @Checks("06494")
    static void pushHasImageInfos(CmdPushDescriptorSetArgs args, Check check) {
        for (int i = 0; i < args.pDescriptorWritesCount(); i++) {
            requireImageInfos(args.pDescriptorWrites(i), check);
        }
    }

    /** A push of samplers or images has their infos. */
    @Checks("06494")
    static void pushInfoHasImageInfos(PushDescriptorSetInfo info, Check check) {
        for (int i = 0; i < info.pDescriptorWritesCount(); i++) {
            requireImageInfos(info.pDescriptorWrites(i), check);
        }
    }

    /** Each image view that is written is alive or null. */
    @Checks("02996")
    static void imageViewsAreAlive(WriteDescriptorSet write, Check check) {
        if (isOfType(
                write.descriptorType(), VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, VK_DESCRIPTOR_TYPE_STORAGE_IMAGE)) {
            for (int i = 0, count = write.pImageInfoCount(); i < count; i++) {
                References.requireAliveOrNull(write.pImageInfo(i).imageViewField(), check);
            }
        }
    }

    /** Each sampler that is written to a descriptor set is alive, unless the binding has immutable ones. */
    @Checks("00325")
    static void samplersAreAlive(WriteDescriptorSet write, Check check) {
        if (isPush(check)
                || !isOfType(
                        write.descriptorType(),
                        VK_DESCRIPTOR_TYPE_SAMPLER,
                        VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER)) {
            return;
        }
        DescriptorSet set = check.context().find(write.dstSetField(), DescriptorSet.class);
        if (set == null || set.isAmbiguous()) {
            check.notChecked(Gap.UNSEEN_OBJECT);
        } else if (!set.layout().hasImmutableSamplers(write.dstBinding())) {
            for (int i = 0, count = write.pImageInfoCount(); i < count; i++) {
                References.requireAlive(write.pImageInfo(i).samplerField(), check);
            }
        }
    }

    /** A write of buffers has their infos. */
    @Checks("00324")
    static void bufferInfosAreGiven(WriteDescriptorSet write, Check check) {
        if (isOfType(
                write.descriptorType(), VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC)) {
            References.requireArray(write.pBufferInfoField(), write.descriptorCount(), check);
        }
    }

    /** Each buffer view that is written is alive or null. */
    @Checks("02994")
    static void bufferViewsAreAlive(WriteDescriptorSet write, Check check) {
        if (isOfType(
                write.descriptorType(),
                VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER,
                VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER)) {
            References.requireArray(write.pTexelBufferViewField(), write.descriptorCount(), check);
            for (int i = 0; i < write.pTexelBufferViewCount(); i++) {
                References.requireAliveOrNull(write.pTexelBufferViewField(i), check);
            }
        }
    }

    /** The immutable samplers of a binding are alive. */
    @Checks("00282")
    static void immutableSamplersAreAlive(DescriptorSetLayoutBinding binding, Check check) {
        if (isOfType(binding.descriptorType(), VK_DESCRIPTOR_TYPE_SAMPLER, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER)) {
            for (int i = 0; i < binding.pImmutableSamplersCount(); i++) {
                References.requireAlive(binding.pImmutableSamplersField(i), check);
            }
        }
    }

    /** A template for descriptor sets has a set layout that is alive. */
    @Checks("00350")
    static void templateHasSetLayout(DescriptorUpdateTemplateCreateInfo template, Check check) {
        if (template.templateType() == VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_DESCRIPTOR_SET) {
            References.requireAlive(template.descriptorSetLayoutField(), check);
        }
    }

    /** A template for pushes has a pipeline layout that is alive. */
    @Checks("00352")
    static void templateHasPipelineLayout(DescriptorUpdateTemplateCreateInfo template, Check check) {
        if (template.templateType() == VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_PUSH_DESCRIPTORS) {
            References.requireAlive(template.pipelineLayoutField(), check);
        }
    }

    private static void requireImageInfos(WriteDescriptorSet write, Check check) {
        if (isOfType(write.descriptorType(), VK_DESCRIPTOR_TYPE_SAMPLER, VK_DESCRIPTOR_TYPE_STORAGE_IMAGE)
                || write.descriptorType() == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT) {
            References.requireArray(write.pImageInfoField(), write.descriptorCount(), check);
        }
    }

    private static boolean isPush(Check check) {
        return check.command().dispatchType() == Types.COMMAND_BUFFER;
    }

    private static boolean isOfType(int type, int first, int last) {
        return first <= type && type <= last;
    }
}
