package dev.vkguard.core.track;

import static dev.vkguard.core.registry.Vk.VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.commandbuffer.CommandPool;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Chains;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.DescriptorSet;
import dev.vkguard.core.object.DescriptorSetLayout;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.Instance;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.queue.Fence;
import dev.vkguard.core.queue.Queue;
import dev.vkguard.core.queue.Semaphore;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.renderpass.Framebuffer;
import dev.vkguard.core.renderpass.RenderPass;
import dev.vkguard.core.resource.Allocation;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.ImageInfo;
import dev.vkguard.core.resource.ImageView;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.resource.Swapchain;
import dev.vkguard.core.resource.Tensor;
import dev.vkguard.core.resource.Traits;
import dev.vkguard.core.threading.PipelineCache;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Makes the state for a new handle from the call that returned it. */
public final class ObjectFactory {
    private ObjectFactory() {}

    /** The object that owns a new one, and takes it along when it is destroyed. */
    static @Nullable VulkanObject parent(Call call, Scalar type) {
        CheckContext context = CheckContext.of(call);
        View arguments = call.view();
        VulkanObject owner = switch (call.command().canonicalName()) {
            case "vkAllocateCommandBuffers" ->
                context.find(arguments.struct("pAllocateInfo"), "commandPool", VulkanObject.class);
            case "vkAllocateDescriptorSets" ->
                context.find(arguments.struct("pAllocateInfo"), "descriptorPool", VulkanObject.class);
            case "vkGetSwapchainImagesKHR" -> context.find(arguments, "swapchain", VulkanObject.class);
            default -> null;
        };
        VulkanObject receiver = context.receiver();
        if (owner != null || receiver == null) {
            return owner;
        }
        return type.parent() == Types.INSTANCE ? receiver.root() : receiver;
    }

    static VulkanObject create(Call call, VulkanObject.Identity identity, int index) {
        View arguments = call.view();
        CheckContext context = CheckContext.of(call);
        Device device = context.device();
        if (device == null) {
            return switch (identity.type().name()) {
                case "VkInstance" -> new Instance(identity, info(arguments));
                case "VkPhysicalDevice" -> new PhysicalDevice(identity);
                case "VkDevice" ->
                    new Device(identity, (PhysicalDevice) requireNonNull(identity.parent()), info(arguments));
                default -> new VulkanObject(identity);
            };
        }
        return switch (identity.type().name()) {
            case "VkQueue" -> new Queue(identity, arguments.unwrap("pQueueInfo"));
            case "VkFence" -> fence(identity, arguments);
            case "VkPipelineCache" -> new PipelineCache(identity, info(arguments));

            case "VkDeviceMemory" -> memory(identity, device, arguments.struct("pAllocateInfo"), context);
            case "VkBuffer" -> new Buffer(identity, info(arguments));
            case "VkImage" ->
                arguments.has("pCreateInfo")
                        ? image(identity, device, info(arguments), context)
                        : swapchainImage(identity, device, context);
            case "VkTensorARM" -> new Tensor(identity, device, info(arguments));
            case "VkImageView" ->
                new ImageView(identity, context.find(info(arguments), "image", Image.class), info(arguments));
            case "VkSwapchainKHR" ->
                new Swapchain(
                        identity,
                        arguments.has("pCreateInfo")
                                ? info(arguments)
                                : arguments.struct("pCreateInfos").at(index));
            case "VkRenderPass" -> new RenderPass(identity, info(arguments));
            case "VkFramebuffer" ->
                new Framebuffer(
                        identity,
                        info(arguments).hasAny("flags", VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT)
                                ? List.of()
                                : views(info(arguments), context),
                        info(arguments).get("layers"));
            case "VkDescriptorSetLayout" -> new DescriptorSetLayout(identity, info(arguments));
            case "VkDescriptorSet" ->
                descriptorSet(identity, arguments.struct("pAllocateInfo").element("pSetLayouts", index), context);
            case "VkSemaphore" -> semaphore(identity, info(arguments), context);
            case "VkCommandPool" -> new CommandPool(identity, info(arguments));
            case "VkCommandBuffer" ->
                identity.parent() instanceof CommandPool pool
                        ? new CommandBuffer(identity, pool, arguments.struct("pAllocateInfo"))
                        : new VulkanObject(identity);
            default -> new VulkanObject(identity);
        };
    }

    private static View info(View arguments) {
        return arguments.struct("pCreateInfo");
    }

    /** The views in a struct's {@code pAttachments}. */
    public static List<Optional<ImageView>> views(View holder, CheckContext context) {
        return LongStream.of(holder.scalars("pAttachments"))
                .mapToObj(handle ->
                        Optional.ofNullable(context.find(Registry.scalar("VkImageView"), handle, ImageView.class)))
                .toList();
    }

    private static Memory memory(VulkanObject.Identity identity, Device device, View info, CheckContext context) {
        Memory memory = new Memory(identity, device, info, Allocation.of(info, context));
        // Another API or an earlier part of the program may have the device write it.
        if (context.objects().source().isSynthetic() || hasExtension(info, "Vk(Import|Export).*")) {
            memory.markDeviceWritten(0, Unsigned.OVERFLOW);
        }
        return memory;
    }

    /** A fence that is registered for a display event has no create info, and is left without state. */
    private static VulkanObject fence(VulkanObject.Identity identity, View arguments) {
        if (!arguments.has("pCreateInfo")) {
            return new VulkanObject(identity);
        }
        return new Fence(identity, info(arguments));
    }

    private static VulkanObject descriptorSet(VulkanObject.Identity identity, long layoutHandle, CheckContext context) {
        DescriptorSetLayout layout = context.find(Types.DESCRIPTOR_SET_LAYOUT, layoutHandle, DescriptorSetLayout.class);
        return layout == null || layout.isAmbiguous()
                ? new VulkanObject(identity)
                : new DescriptorSet(identity, layout);
    }

    private static Semaphore semaphore(VulkanObject.Identity identity, View info, CheckContext context) {
        Semaphore semaphore = new Semaphore(identity, info);
        if (context.objects().source().isSynthetic()) {
            // What signalled it before the trimmed range began is not in the file.
            semaphore.markExternal();
        }
        return semaphore;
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

    private static boolean isExternal(View info) {
        return info.chain().stream()
                .anyMatch(struct -> struct.type().name().startsWith("VkExternalMemoryImageCreateInfo")
                        && struct.get("handleTypes") != 0);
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
