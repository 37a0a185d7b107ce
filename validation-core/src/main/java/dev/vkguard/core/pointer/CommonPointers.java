package dev.vkguard.core.pointer;

import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_BLOCK_MATCH_IMAGE_QCOM;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_SAMPLER;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_SAMPLE_WEIGHT_IMAGE_QCOM;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
import static dev.vkguard.core.registry.Vk.VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER;
import static dev.vkguard.core.registry.Vk.VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT;
import static dev.vkguard.core.registry.Vk.VK_SHARING_MODE_CONCURRENT;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.view.BufferCreateInfo;
import dev.vkguard.core.view.DescriptorSetLayoutBinding;
import dev.vkguard.core.view.FramebufferCreateInfo;
import dev.vkguard.core.view.ImageCreateInfo;
import dev.vkguard.core.view.PhysicalDeviceImageDrmFormatModifierInfoEXT;
import dev.vkguard.core.view.RenderPassBeginInfo;
import dev.vkguard.core.view.SwapchainCreateInfoKHR;
import dev.vkguard.core.view.TensorCreateInfoARM;
import dev.vkguard.core.view.WriteDescriptorSet;

/** When the pointers of resources, descriptors and framebuffers are read. */
final class CommonPointers {
    private CommonPointers() {}

    @DecidesUse("pQueueFamilyIndices")
    static PointerUse bufferFamilies(BufferCreateInfo info, CheckContext context) {
        return PointerUse.readIf(info.sharingMode() == VK_SHARING_MODE_CONCURRENT);
    }

    @DecidesUse("pQueueFamilyIndices")
    static PointerUse imageFamilies(ImageCreateInfo info, CheckContext context) {
        return PointerUse.readIf(info.sharingMode() == VK_SHARING_MODE_CONCURRENT);
    }

    @DecidesUse("pQueueFamilyIndices")
    static PointerUse tensorFamilies(TensorCreateInfoARM info, CheckContext context) {
        return PointerUse.readIf(info.sharingMode() == VK_SHARING_MODE_CONCURRENT);
    }

    @DecidesUse("pQueueFamilyIndices")
    static PointerUse modifierFamilies(PhysicalDeviceImageDrmFormatModifierInfoEXT info, CheckContext context) {
        return PointerUse.readIf(info.sharingMode() == VK_SHARING_MODE_CONCURRENT);
    }

    @DecidesUse("pQueueFamilyIndices")
    static PointerUse swapchainFamilies(SwapchainCreateInfoKHR info, CheckContext context) {
        return PointerUse.readIf(info.imageSharingMode() == VK_SHARING_MODE_CONCURRENT);
    }

    @DecidesUse("pAttachments")
    static PointerUse attachments(FramebufferCreateInfo info, CheckContext context) {
        return PointerUse.readIf((info.flags() & VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT) == 0);
    }

    @DecidesUse("pClearValues")
    static PointerUse clearValues(RenderPassBeginInfo info, CheckContext context) {
        return PointerUse.READ;
    }

    @DecidesUse("pImmutableSamplers")
    static PointerUse immutableSamplers(DescriptorSetLayoutBinding binding, CheckContext context) {
        return PointerUse.readIf(binding.descriptorType() == VK_DESCRIPTOR_TYPE_SAMPLER
                || binding.descriptorType() == VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER);
    }

    @DecidesUse("pImageInfo")
    static PointerUse images(WriteDescriptorSet write, CheckContext context) {
        return switch (write.descriptorType()) {
            case VK_DESCRIPTOR_TYPE_SAMPLER,
                    VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
                    VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE,
                    VK_DESCRIPTOR_TYPE_STORAGE_IMAGE,
                    VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT,
                    VK_DESCRIPTOR_TYPE_SAMPLE_WEIGHT_IMAGE_QCOM,
                    VK_DESCRIPTOR_TYPE_BLOCK_MATCH_IMAGE_QCOM -> PointerUse.READ;
            default -> PointerUse.IGNORED;
        };
    }

    @DecidesUse("pBufferInfo")
    static PointerUse buffers(WriteDescriptorSet write, CheckContext context) {
        int type = write.descriptorType();
        return PointerUse.readIf(
                type >= VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER && type <= VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC);
    }

    @DecidesUse("pTexelBufferView")
    static PointerUse texelBuffers(WriteDescriptorSet write, CheckContext context) {
        return PointerUse.readIf(write.descriptorType() == VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER
                || write.descriptorType() == VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER);
    }
}
