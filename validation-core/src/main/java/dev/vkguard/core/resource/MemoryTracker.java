package dev.vkguard.core.resource;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_ALIAS_BIT;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Records;
import dev.vkguard.core.check.RecordsFailure;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.VulkanObject;
import java.util.List;
import java.util.stream.IntStream;

/** Tracks where resources are in memory, and which memory is mapped. */
final class MemoryTracker {
    private MemoryTracker() {}

    @RecordsResult("vkBind(Buffer|Image)Memory")
    static void bindOne(Call call, CheckContext context) {
        bind(call.view(), false, context);
    }

    @RecordsResult({"vkBind(Buffer|Image)Memory2", "vkBindTensorMemoryARM"})
    @RecordsFailure({"vkBind(Buffer|Image)Memory2", "vkBindTensorMemoryARM"})
    static void bindEach(Call call, CheckContext context) {
        call.view().structs("pBindInfos").forEach(info -> bind(info, call.failed(), context));
    }

    private static void bind(View info, boolean failed, CheckContext context) {
        Resource resource = context.find(
                info, info.has("buffer") ? "buffer" : info.has("image") ? "image" : "tensor", Resource.class);
        if (resource == null) {
            return;
        }
        View plane = info.chained("VkBindImagePlaneMemoryInfo");
        // After a failure it is not known which binds took place.
        Memory memory = failed ? null : context.find(info, "memory", Memory.class);
        Resource.Binding binding = memory == null || memory.isAmbiguous() || bindsPeerMemory(info)
                ? Resource.Binding.OPAQUE
                : new Resource.Binding(memory, info.get("memoryOffset"));
        if (resource instanceof Image image) {
            noteAliases(image, info, binding, context);
        }
        resource.bind(plane == null ? 0 : Aspects.plane(plane.getInt("planeAspect")), binding);
    }

    /** Whether a device of a group gets another's instance of the memory, in which the same offsets are other bytes. */
    private static boolean bindsPeerMemory(View info) {
        View group = info.chained(
                info.has("image") ? "VkBindImageMemoryDeviceGroupInfo" : "VkBindBufferMemoryDeviceGroupInfo");
        if (group == null) {
            return false;
        }
        long[] devices = group.scalars("pDeviceIndices");
        return IntStream.range(0, devices.length).anyMatch(device -> devices[device] != device)
                || (info.has("image") && group.count("pSplitInstanceBindRegions") > 0);
    }

    /** Identical aliases share their layouts, so a barrier on one changes the other's. */
    private static void noteAliases(Image image, View info, Resource.Binding binding, CheckContext context) {
        View swapchainInfo = info.chained("VkBindImageMemorySwapchainInfoKHR");
        Swapchain swapchain = swapchainInfo == null ? null : context.find(swapchainInfo, "swapchain", Swapchain.class);
        Memory memory = binding.memory();
        List<? extends VulkanObject> neighbours = List.of();
        if (swapchain != null) {
            swapchain.markAliased();
            image.layouts().markAliased();
            neighbours = swapchain.children();
        } else if (memory != null && image.info().hasFlag(VK_IMAGE_CREATE_ALIAS_BIT)) {
            // An alias that is gone by now may have left the memory in any layout.
            image.layouts().markExternal();
            neighbours = memory.resourcesAt(binding.offset(), 1);
        }
        for (VulkanObject neighbour : neighbours) {
            if (neighbour instanceof Image alias && alias != image) {
                alias.layouts().markAliased();
                image.layouts().markAliased();
            }
        }
    }

    @RecordsResult("vkMapMemory2?")
    static void map(Call call, CheckContext context) {
        View info = call.view().unwrap("pMemoryMapInfo");
        Memory memory = context.find(info, "memory", Memory.class);
        if (memory != null) {
            long offset = info.get("offset");
            long size =
                    Unsigned.less(offset, memory.size()) ? Unsigned.min(info.get("size"), memory.size() - offset) : 0;
            memory.setMapping(new Memory.Mapping(call.view().element("ppData", 0), offset, size));
        }
    }

    @Records("vkUnmapMemory2?")
    static void unmap(Call call, CheckContext context) {
        Memory memory = context.find(call.view().unwrap("pMemoryUnmapInfo"), "memory", Memory.class);
        if (memory != null) {
            memory.setMapping(null);
        }
    }

    @RecordsResult("vkGetBufferDeviceAddress")
    static void address(Call call, CheckContext context) {
        Buffer buffer = context.find(call.view().struct("pInfo"), "buffer", Buffer.class);
        if (buffer != null) {
            buffer.setAddress(call.result());
        }
    }

    @RecordsResult("vkGet(Buffer|Image)MemoryRequirements2?")
    static void requirements(Call call, CheckContext context) {
        View info = call.view().unwrap("pInfo");
        Resource resource = context.find(info, info.has("image") ? "image" : "buffer", Resource.class);
        if (resource != null) {
            View planeInfo = info.chained("VkImagePlaneMemoryRequirementsInfo");
            int plane = planeInfo == null ? 0 : Aspects.plane(planeInfo.getInt("planeAspect"));
            Requirements answer =
                    Requirements.of(call.view().struct("pMemoryRequirements"), resource.requirements(plane));
            resource.setRequirements(plane, answer);
            if (resource instanceof Image) {
                resource.setMemorySize(plane, answer.size());
            }
        }
    }

    @RecordsResult("vkGetImageSubresourceLayout2?")
    static void linearLayout(Call call, CheckContext context) {
        Image image = context.find(call.view(), "image", Image.class);
        View subresource = call.view().struct("pSubresource").unwrap("imageSubresource");
        if (image != null && image.isLinear() && subresource.get("arrayLayer") == 0) {
            View layout = call.view().struct("pLayout").unwrap("subresourceLayout");
            image.setLinearLayout(
                    subresource.getInt("aspectMask"),
                    subresource.get("mipLevel"),
                    new Image.LinearLayout(
                            layout.get("offset"),
                            layout.get("size"),
                            layout.get("rowPitch"),
                            layout.get("arrayPitch"),
                            layout.get("depthPitch")));
        }
    }

    @RecordsResult("vkGetImageDrmFormatModifierPropertiesEXT")
    static void drmModifier(Call call, CheckContext context) {
        Image image = context.find(call.view(), "image", Image.class);
        if (image != null) {
            image.setDrmModifier(call.view().struct("pProperties").get("drmFormatModifier"));
        }
    }
}
