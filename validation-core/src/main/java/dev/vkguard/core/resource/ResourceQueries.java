package dev.vkguard.core.resource;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.view.GetBufferDeviceAddressArgs;
import dev.vkguard.core.view.GetBufferMemoryRequirements2Args;
import dev.vkguard.core.view.GetBufferMemoryRequirementsArgs;
import dev.vkguard.core.view.GetImageDrmFormatModifierPropertiesEXTArgs;
import dev.vkguard.core.view.GetImageMemoryRequirements2Args;
import dev.vkguard.core.view.GetImageMemoryRequirementsArgs;
import dev.vkguard.core.view.GetImageSubresourceLayout2Args;
import dev.vkguard.core.view.GetImageSubresourceLayoutArgs;
import dev.vkguard.core.view.ImagePlaneMemoryRequirementsInfo;
import dev.vkguard.core.view.ImageSubresource;
import dev.vkguard.core.view.MemoryRequirements;
import dev.vkguard.core.view.MemoryRequirements2;
import dev.vkguard.core.view.SubresourceLayout;

/** Learns about buffers and images from the answers to queries. */
final class ResourceQueries {
    private ResourceQueries() {}

    @RecordsResult("vkGetBufferDeviceAddress")
    static void address(Call call, CheckContext context) {
        Buffer buffer = context.find(GetBufferDeviceAddressArgs.of(call).pInfo().bufferField(), Buffer.class);
        if (buffer != null) {
            buffer.setAddress(call.result());
        }
    }

    @RecordsResult
    static void bufferRequirements(GetBufferMemoryRequirementsArgs args, CheckContext context) {
        learn(args.bufferField(), args.pMemoryRequirements(), context);
    }

    @RecordsResult
    static void imageRequirements(GetImageMemoryRequirementsArgs args, CheckContext context) {
        learn(args.imageField(), args.pMemoryRequirements(), context);
    }

    @RecordsResult
    static void bufferRequirements2(GetBufferMemoryRequirements2Args args, CheckContext context) {
        learn(args.pInfo().bufferField(), 0, args.pMemoryRequirements(), context);
    }

    @RecordsResult
    static void imageRequirements2(GetImageMemoryRequirements2Args args, CheckContext context) {
        ImagePlaneMemoryRequirementsInfo plane = args.pInfo().next(ImagePlaneMemoryRequirementsInfo.TYPE);
        learn(
                args.pInfo().imageField(),
                plane == null ? 0 : Aspects.plane(plane.planeAspect()),
                args.pMemoryRequirements(),
                context);
    }

    private static void learn(Field handle, MemoryRequirements answer, CheckContext context) {
        Resource resource = context.find(handle, Resource.class);
        if (resource != null) {
            keep(resource, 0, Requirements.of(answer, resource.requirements(0)));
        }
    }

    private static void learn(Field handle, int plane, MemoryRequirements2 answer, CheckContext context) {
        Resource resource = context.find(handle, Resource.class);
        if (resource != null) {
            keep(resource, plane, Requirements.of(answer, resource.requirements(plane)));
        }
    }

    private static void keep(Resource resource, int plane, Requirements answer) {
        resource.setRequirements(plane, answer);
        if (resource instanceof Image) {
            resource.setMemorySize(plane, answer.size());
        }
    }

    @RecordsResult
    static void linearLayout(GetImageSubresourceLayoutArgs args, CheckContext context) {
        learnLayout(args.imageField(), args.pSubresource(), args.pLayout(), context);
    }

    @RecordsResult
    static void linearLayout2(GetImageSubresourceLayout2Args args, CheckContext context) {
        learnLayout(
                args.imageField(),
                args.pSubresource().imageSubresource(),
                args.pLayout().subresourceLayout(),
                context);
    }

    private static void learnLayout(
            Field handle, ImageSubresource subresource, SubresourceLayout layout, CheckContext context) {
        Image image = context.find(handle, Image.class);
        if (image != null && image.isLinear() && subresource.arrayLayer() == 0) {
            image.setLinearLayout(
                    subresource.aspectMask(),
                    subresource.mipLevel(),
                    new Image.LinearLayout(
                            layout.offset(),
                            layout.size(),
                            layout.rowPitch(),
                            layout.arrayPitch(),
                            layout.depthPitch()));
        }
    }

    @RecordsResult
    static void drmModifier(GetImageDrmFormatModifierPropertiesEXTArgs args, CheckContext context) {
        Image image = context.find(args.imageField(), Image.class);
        if (image != null) {
            image.setDrmModifier(args.pProperties().drmFormatModifier());
        }
    }
}
