package dev.vkguard.core.resource;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Chains;
import dev.vkguard.core.memory.ExtensibleView;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.view.AllocateMemoryArgs;
import dev.vkguard.core.view.CreateBufferArgs;
import dev.vkguard.core.view.CreateImageArgs;
import dev.vkguard.core.view.CreateImageViewArgs;
import dev.vkguard.core.view.CreateSharedSwapchainsKHRArgs;
import dev.vkguard.core.view.CreateSwapchainKHRArgs;
import dev.vkguard.core.view.CreateTensorARMArgs;
import dev.vkguard.core.view.ExternalMemoryImageCreateInfoNV;
import dev.vkguard.core.view.ImageCreateInfo;
import dev.vkguard.core.view.ImageDrmFormatModifierExplicitCreateInfoEXT;
import dev.vkguard.core.view.ImageDrmFormatModifierListCreateInfoEXT;
import dev.vkguard.core.view.ImageViewCreateInfo;
import dev.vkguard.core.view.MemoryAllocateInfo;
import java.util.List;

/** Makes the state of memory, and of what is bound to it. */
final class ResourceFactory {
    private ResourceFactory() {}

    @Creates("VkDeviceMemory")
    static Memory memory(NewHandle handle) {
        MemoryAllocateInfo info = AllocateMemoryArgs.of(handle.call()).pAllocateInfo();
        Memory memory = new Memory(handle.identity(), handle.device(), info, Allocation.of(info, handle.context()));
        // Another API or an earlier part of the program may have the device write it.
        if (handle.isRebuilt() || hasExtension(info, "Vk(Import|Export).*")) {
            memory.markDeviceWritten(0, Unsigned.OVERFLOW);
        }
        return memory;
    }

    @Creates("VkBuffer")
    static Buffer buffer(NewHandle handle) {
        return new Buffer(handle.identity(), CreateBufferArgs.of(handle.call()).pCreateInfo());
    }

    @Creates("VkTensorARM")
    static Tensor tensor(NewHandle handle) {
        return new Tensor(
                handle.identity(),
                handle.device(),
                CreateTensorARMArgs.of(handle.call()).pCreateInfo());
    }

    @Creates("VkImageView")
    static ImageView imageView(NewHandle handle) {
        ImageViewCreateInfo info = CreateImageViewArgs.of(handle.call()).pCreateInfo();
        return new ImageView(handle.identity(), handle.context().find(info.imageField(), Image.class), info);
    }

    @Creates("VkSwapchainKHR")
    static Swapchain swapchain(NewHandle handle) {
        return new Swapchain(
                handle.identity(),
                handle.isFrom(CreateSwapchainKHRArgs.TYPE)
                        ? CreateSwapchainKHRArgs.of(handle.call()).pCreateInfo()
                        : CreateSharedSwapchainsKHRArgs.of(handle.call()).pCreateInfos(handle.index()));
    }

    @Creates("VkImage")
    static VulkanObject anyImage(NewHandle handle) {
        return handle.isFrom(CreateImageArgs.TYPE)
                ? image(
                        handle.identity(),
                        handle.device(),
                        CreateImageArgs.of(handle.call()).pCreateInfo(),
                        handle.context())
                : swapchainImage(handle.identity(), handle.device(), handle.context());
    }

    private static Image image(
            VulkanObject.Identity identity, Device device, ImageCreateInfo info, CheckContext context) {
        Image image = new Image(identity, device, ImageInfo.ofImage(info), Traits.of(info));
        ImageDrmFormatModifierExplicitCreateInfoEXT explicit =
                info.next(ImageDrmFormatModifierExplicitCreateInfoEXT.TYPE);
        ImageDrmFormatModifierListCreateInfoEXT list = info.next(ImageDrmFormatModifierListCreateInfoEXT.TYPE);
        if (image.info().tiling() == VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT) {
            if (explicit != null) {
                image.setDrmModifier(explicit.drmFormatModifier());
            } else if (list != null && list.pDrmFormatModifiersCount() == 1) {
                image.setDrmModifier(list.pDrmFormatModifiers(0));
            }
        }
        if (image.traits().fromBufferCollection()) {
            image.forgetFeatures();
        }
        boolean unknownStruct = chain(info).size() != Chains.length(info.address());
        boolean bornBound = unknownStruct || hasExtension(info, "Vk(ImportMetal|NativeBuffer).*");
        if (bornBound) {
            image.bind(0, Resource.Binding.OPAQUE);
        }
        if (bornBound || image.traits().externalTypes() != 0 || isExternalNv(info)) {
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

    private static boolean isExternalNv(ImageCreateInfo info) {
        ExternalMemoryImageCreateInfoNV external = info.next(ExternalMemoryImageCreateInfoNV.TYPE);
        return external != null && external.handleTypes() != 0;
    }

    /** An image that a trimmed capture rebuilds has had a life before, so it is not in its initial layout. */
    private static Image settled(Image image, CheckContext context) {
        if (context.objects().source().isSynthetic()) {
            image.layouts().forget();
        }
        return image;
    }

    /** Whether the chain has a struct of a whole family, to which each platform adds its own. */
    private static boolean hasExtension(ExtensibleView info, String pattern) {
        return chain(info).stream().anyMatch(struct -> struct.type().name().matches(pattern));
    }

    private static List<View> chain(ExtensibleView info) {
        return new View(info.type(), info.address()).chain();
    }
}
