package dev.vkguard.emulator.driver;

import static dev.vkguard.core.registry.Vk.VK_REMAINING_MIP_LEVELS;
import static dev.vkguard.core.registry.Vk.VK_RESOLVE_IMAGE_ENABLE_TRANSFER_FUNCTION_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_RESOLVE_IMAGE_SKIP_TRANSFER_FUNCTION_BIT_KHR;

import dev.vkguard.core.format.Extent;
import dev.vkguard.core.memory.View;
import dev.vkguard.emulator.queue.Work;
import dev.vkguard.emulator.resource.DeviceFault;
import dev.vkguard.emulator.resource.DeviceImage;
import dev.vkguard.emulator.resource.Layers;
import dev.vkguard.emulator.resource.Point;
import dev.vkguard.emulator.resource.Surface;
import dev.vkguard.emulator.texel.ClearValue;
import dev.vkguard.emulator.transfer.Blitter;
import dev.vkguard.emulator.transfer.Blocks;
import dev.vkguard.emulator.transfer.ImageCorner;
import dev.vkguard.emulator.transfer.ImageToImage;
import dev.vkguard.emulator.transfer.Kernel;
import dev.vkguard.emulator.transfer.Resolver;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The commands that work on images alone: copies, blits, resolves and clears. */
final class ImageCommands {
    private ImageCommands() {}

    @Executes({"vkCmdCopyImage", "vkCmdCopyImage2"})
    static Work copy(VirtualDevice device, View in) {
        View info = Arguments.info(in);
        return Arguments.eachRegion(info, region -> read(device, info, region)::copy);
    }

    @Executes("vkCopyImageToImage")
    static void copyOnHost(VirtualDevice device, View in) {
        device.scheduler().change(copy(device, in)::run);
    }

    @Executes({"vkCmdResolveImage", "vkCmdResolveImage2"})
    static Work resolve(VirtualDevice device, View in) {
        View info = Arguments.info(in);
        Resolver resolver = resolver(device, info.chained("VkResolveImageModeInfoKHR"));
        return Arguments.eachRegion(info, region -> {
            ImageToImage images = read(device, info, region);
            return () -> resolver.resolve(images);
        });
    }

    private static Resolver resolver(VirtualDevice device, @Nullable View modes) {
        if (modes == null) {
            return Resolver.usual(device.resolvesInLinearSpace());
        }
        boolean linear = modes.hasAny("flags", VK_RESOLVE_IMAGE_ENABLE_TRANSFER_FUNCTION_BIT_KHR)
                || (device.resolvesInLinearSpace()
                        && !modes.hasAny("flags", VK_RESOLVE_IMAGE_SKIP_TRANSFER_FUNCTION_BIT_KHR));
        return new Resolver(modes.getInt("resolveMode"), modes.getInt("stencilResolveMode"), linear);
    }

    private static ImageToImage read(VirtualDevice device, View info, View region) {
        return new ImageToImage(
                corner(device, info, region, "src"),
                corner(device, info, region, "dst"),
                Extent.of(region.struct("extent")));
    }

    private static ImageCorner corner(VirtualDevice device, View info, View region, String side) {
        return new ImageCorner(
                device.image(info, side + "Image"),
                Layers.of(region.struct(side + "Subresource")),
                Point.of(region.struct(side + "Offset")));
    }

    @Executes({"vkCmdBlitImage", "vkCmdBlitImage2"})
    static Work blit(VirtualDevice device, View in) {
        View info = Arguments.info(in);
        Kernel kernel =
                Kernel.of(info.getInt("filter"), (int) info.chained("VkBlitImageCubicWeightsInfoQCOM", "cubicWeights"));
        return Arguments.eachRegion(
                info,
                region -> Blitter.of(
                        bounds(device, info, region, "src"),
                        bounds(device, info, region, "dst"),
                        kernel,
                        Arguments.rotation(region))::blit);
    }

    private static Blitter.Bounds bounds(VirtualDevice device, View info, View region, String side) {
        View corners = region.struct(side + "Offsets");
        return new Blitter.Bounds(
                device.image(info, side + "Image"),
                Layers.of(region.struct(side + "Subresource")),
                Point.of(corners),
                Point.of(corners.at(1)));
    }

    @Executes({"vkCmdClearColorImage", "vkCmdClearDepthStencilImage"})
    static Work clear(VirtualDevice device, View in) {
        DeviceImage image = device.image(in, "image");
        ClearValue value = ClearValue.of(in.struct(Arguments.nameIn(in, "pColor", "pDepthStencil")));
        List<Layers> cleared = in.structs("pRanges").stream()
                .flatMap(range -> eachLevelAndAspect(image, range).stream())
                .toList();
        return () -> {
            for (Layers layers : cleared) {
                Surface surface = image.surface(layers);
                Blocks.clear(surface.grid(), surface.format(), value);
            }
        };
    }

    private static List<Layers> eachLevelAndAspect(DeviceImage image, View range) {
        long first = range.get("baseMipLevel");
        long end = range.getInt("levelCount") == VK_REMAINING_MIP_LEVELS
                ? Math.max(image.levels(), first + 1)
                : first + range.get("levelCount");
        if (end > image.levels()) {
            throw new DeviceFault("%s has no mip level %d", image, end - 1);
        }
        List<Layers> each = new ArrayList<>();
        for (long level = first; level < end; level++) {
            Layers layers =
                    new Layers(range.getInt("aspectMask"), level, range.get("baseArrayLayer"), range.get("layerCount"));
            IntStream.of(layers.eachAspect()).mapToObj(layers::only).forEach(each::add);
        }
        return each;
    }
}
