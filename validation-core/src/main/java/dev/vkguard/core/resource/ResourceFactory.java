package dev.vkguard.core.resource;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Chains;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.VulkanObject;

/** Makes the state of memory, and of what is bound to it. */
final class ResourceFactory {
    private ResourceFactory() {}

    @Creates("VkDeviceMemory")
    static Memory memory(NewHandle handle) {
        View info = handle.arguments().struct("pAllocateInfo");
        Memory memory = new Memory(handle.identity(), handle.device(), info, Allocation.of(info, handle.context()));
        // Another API or an earlier part of the program may have the device write it.
        if (handle.isRebuilt() || hasExtension(info, "Vk(Import|Export).*")) {
            memory.markDeviceWritten(0, Unsigned.OVERFLOW);
        }
        return memory;
    }

    @Creates("VkBuffer")
    static Buffer buffer(NewHandle handle) {
        return new Buffer(handle.identity(), handle.createInfo());
    }

    @Creates("VkTensorARM")
    static Tensor tensor(NewHandle handle) {
        return new Tensor(handle.identity(), handle.device(), handle.createInfo());
    }

    @Creates("VkImageView")
    static ImageView imageView(NewHandle handle) {
        View info = handle.createInfo();
        return new ImageView(handle.identity(), handle.context().find(info, "image", Image.class), info);
    }

    @Creates("VkSwapchainKHR")
    static Swapchain swapchain(NewHandle handle) {
        View arguments = handle.arguments();
        return new Swapchain(
                handle.identity(),
                arguments.has("pCreateInfo")
                        ? handle.createInfo()
                        : arguments.struct("pCreateInfos").at(handle.index()));
    }

    @Creates("VkImage")
    static VulkanObject anyImage(NewHandle handle) {
        return handle.arguments().has("pCreateInfo")
                ? image(handle.identity(), handle.device(), handle.createInfo(), handle.context())
                : swapchainImage(handle.identity(), handle.device(), handle.context());
    }

    private static Image image(VulkanObject.Identity identity, Device device, View info, CheckContext context) {
        Image image = new Image(identity, device, ImageInfo.ofImage(info), Traits.of(info));
        View explicit = info.chained("VkImageDrmFormatModifierExplicitCreateInfoEXT");
        View list = info.chained("VkImageDrmFormatModifierListCreateInfoEXT");
        if (image.info().tiling() == VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT) {
            if (explicit != null) {
                image.setDrmModifier(explicit.get("drmFormatModifier"));
            } else if (list != null && list.count("pDrmFormatModifiers") == 1) {
                image.setDrmModifier(list.element("pDrmFormatModifiers", 0));
            }
        }
        if (hasExtension(info, "VkBufferCollectionImage.*")) {
            image.forgetFeatures();
        }
        boolean unknownStruct = info.chain().size() != Chains.length(info.address());
        boolean bornBound = unknownStruct || hasExtension(info, "Vk(ImportMetal|NativeBuffer).*");
        if (bornBound) {
            image.bind(0, Resource.Binding.OPAQUE);
        }
        if (bornBound || isExternal(info)) {
            image.layouts().markExternal();
        }
        return settled(image, context);
    }

    private static VulkanObject swapchainImage(VulkanObject.Identity identity, Device device, CheckContext context) {
        if (!(identity.parent() instanceof Swapchain swapchain)) {
            return new VulkanObject(identity);
        }
        Image image = new Image(identity, device, swapchain.images());
        image.bind(0, Resource.Binding.OPAQUE);
        if (swapchain.isAliased()) {
            image.layouts().markAliased();
        }
        return settled(image, context);
    }

    private static boolean isExternal(View info) {
        return info.chain().stream()
                .anyMatch(struct -> struct.type().name().startsWith("VkExternalMemoryImageCreateInfo")
                        && struct.get("handleTypes") != 0);
    }

    /** An image that a trimmed capture rebuilds has had a life before, so it is not in its initial layout. */
    private static Image settled(Image image, CheckContext context) {
        if (context.objects().source().isSynthetic()) {
            image.layouts().forget();
        }
        return image;
    }

    private static boolean hasExtension(View info, String pattern) {
        return info.chain().stream().anyMatch(struct -> struct.type().name().matches(pattern));
    }
}
