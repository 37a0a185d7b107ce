package dev.vkguard.capture.record;

import static dev.vkguard.core.registry.Vk.VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT;
import static dev.vkguard.core.registry.Vk.VK_SHARING_MODE_CONCURRENT;

import dev.vkguard.capture.play.Slot;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.implicit.Relevance;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.EnumType;
import java.util.stream.Stream;

/**
 * Says whether a pointer that Vulkan sometimes ignores is safe to follow. An ignored one may hold anything, so one that
 * no rule reads is left alone.
 */
final class Ignored {
    private Ignored() {}

    static boolean isInUse(Slot slot, View holder, Call call) {
        if (slot.owner() == call.command().parameters() || holder.type().isUnion()) {
            return true;
        }
        Relevance.Condition checked = Relevance.of(slot.owner(), slot.member());
        if (checked != null) {
            return checked.holds(holder, CheckContext.of(call));
        }
        return switch (slot.name()) {
            case "pQueueFamilyIndices" ->
                holder.getInt(holder.has("sharingMode") ? "sharingMode" : "imageSharingMode")
                        == VK_SHARING_MODE_CONCURRENT;

            case "pAttachments" ->
                holder.type().name().equals("VkFramebufferCreateInfo")
                        && !holder.hasAny("flags", VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT);
            case "pImmutableSamplers" -> describes(holder, "SAMPLER", "COMBINED_IMAGE_SAMPLER");
            case "pImageInfo" ->
                describes(
                        holder,
                        "SAMPLER",
                        "COMBINED_IMAGE_SAMPLER",
                        "SAMPLED_IMAGE",
                        "STORAGE_IMAGE",
                        "INPUT_ATTACHMENT");

            case "pTexelBufferView" -> describes(holder, "UNIFORM_TEXEL_BUFFER", "STORAGE_TEXEL_BUFFER");
            case "pClearValues" -> true;
            default -> false;
        };
    }

    private static boolean describes(View holder, String... types) {
        String type = EnumType.named("VkDescriptorType").nameOf(holder.get("descriptorType"));
        return Stream.of(types).anyMatch(name -> type.equals("VK_DESCRIPTOR_TYPE_" + name));
    }
}
