package dev.vkguard.core.resource;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_ALIAS_BIT;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.RecordsFailure;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.view.BindBufferMemory2Args;
import dev.vkguard.core.view.BindBufferMemoryArgs;
import dev.vkguard.core.view.BindBufferMemoryDeviceGroupInfo;
import dev.vkguard.core.view.BindBufferMemoryInfo;
import dev.vkguard.core.view.BindImageMemory2Args;
import dev.vkguard.core.view.BindImageMemoryArgs;
import dev.vkguard.core.view.BindImageMemoryDeviceGroupInfo;
import dev.vkguard.core.view.BindImageMemoryInfo;
import dev.vkguard.core.view.BindImageMemorySwapchainInfoKHR;
import dev.vkguard.core.view.BindImagePlaneMemoryInfo;
import dev.vkguard.core.view.BindTensorMemoryARMArgs;
import dev.vkguard.core.view.BindTensorMemoryInfoARM;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tracks where resources are in memory. After a failed call it is not known which of its binds took place. */
final class BindTracker {
    private BindTracker() {}

    @RecordsResult
    static void buffer(BindBufferMemoryArgs args, CheckContext context) {
        bind(args.bufferField(), binding(args.memoryField(), args.memoryOffset(), context), context);
    }

    @RecordsResult
    static void image(BindImageMemoryArgs args, CheckContext context) {
        Image image = context.find(args.imageField(), Image.class);
        if (image != null) {
            Resource.Binding binding = binding(args.memoryField(), args.memoryOffset(), context);
            noteAliases(image, null, binding);
            image.bind(0, binding);
        }
    }

    @RecordsResult("vkBindBufferMemory2")
    @RecordsFailure("vkBindBufferMemory2")
    static void buffers(Call call, CheckContext context) {
        BindBufferMemory2Args args = BindBufferMemory2Args.of(call);
        for (int i = 0; i < args.pBindInfosCount(); i++) {
            BindBufferMemoryInfo info = args.pBindInfos(i);
            BindBufferMemoryDeviceGroupInfo group = info.next(BindBufferMemoryDeviceGroupInfo.TYPE);
            boolean opaque = call.failed()
                    || (group != null && bindsPeerMemory(group.pDeviceIndicesCount(), group::pDeviceIndices));
            bind(
                    info.bufferField(),
                    opaque ? Resource.Binding.OPAQUE : binding(info.memoryField(), info.memoryOffset(), context),
                    context);
        }
    }

    @RecordsResult("vkBindTensorMemoryARM")
    @RecordsFailure("vkBindTensorMemoryARM")
    static void tensors(Call call, CheckContext context) {
        BindTensorMemoryARMArgs args = BindTensorMemoryARMArgs.of(call);
        for (int i = 0; i < args.pBindInfosCount(); i++) {
            BindTensorMemoryInfoARM info = args.pBindInfos(i);
            bind(
                    info.tensorField(),
                    call.failed() ? Resource.Binding.OPAQUE : binding(info.memoryField(), info.memoryOffset(), context),
                    context);
        }
    }

    @RecordsResult("vkBindImageMemory2")
    @RecordsFailure("vkBindImageMemory2")
    static void images(Call call, CheckContext context) {
        BindImageMemory2Args args = BindImageMemory2Args.of(call);
        for (int i = 0; i < args.pBindInfosCount(); i++) {
            bindImage(args.pBindInfos(i), call.failed(), context);
        }
    }

    private static void bindImage(BindImageMemoryInfo info, boolean failed, CheckContext context) {
        Image image = context.find(info.imageField(), Image.class);
        if (image == null) {
            return;
        }
        BindImageMemoryDeviceGroupInfo group = info.next(BindImageMemoryDeviceGroupInfo.TYPE);
        boolean peer = group != null
                && (bindsPeerMemory(group.pDeviceIndicesCount(), group::pDeviceIndices)
                        || group.pSplitInstanceBindRegionsCount() > 0);
        Resource.Binding binding =
                failed || peer ? Resource.Binding.OPAQUE : binding(info.memoryField(), info.memoryOffset(), context);
        BindImageMemorySwapchainInfoKHR alias = info.next(BindImageMemorySwapchainInfoKHR.TYPE);
        noteAliases(image, alias == null ? null : context.find(alias.swapchainField(), Swapchain.class), binding);
        BindImagePlaneMemoryInfo plane = info.next(BindImagePlaneMemoryInfo.TYPE);
        image.bind(plane == null ? 0 : Aspects.plane(plane.planeAspect()), binding);
    }

    private static void bind(Field handle, Resource.Binding binding, CheckContext context) {
        Resource resource = context.find(handle, Resource.class);
        if (resource != null) {
            resource.bind(0, binding);
        }
    }

    private static Resource.Binding binding(Field handle, long offset, CheckContext context) {
        Memory memory = context.find(handle, Memory.class);
        return memory == null || memory.isAmbiguous() ? Resource.Binding.OPAQUE : new Resource.Binding(memory, offset);
    }

    /** Whether a device of a group gets another's instance of the memory, in which the same offsets are other bytes. */
    private static boolean bindsPeerMemory(int devices, IntFunction<Long> instance) {
        return IntStream.range(0, devices).anyMatch(device -> instance.apply(device) != device);
    }

    /** Identical aliases share their layouts, so a barrier on one changes the other's. */
    private static void noteAliases(Image image, @Nullable Swapchain swapchain, Resource.Binding binding) {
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
}
