package dev.vkguard.emulator.driver;

import static dev.vkguard.core.registry.Vk.VK_REMAINING_ARRAY_LAYERS;

import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Rotation;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.emulator.queue.Work;
import dev.vkguard.emulator.resource.AddressSpace;
import dev.vkguard.emulator.resource.Bytes;
import dev.vkguard.emulator.resource.DeviceImage;
import dev.vkguard.emulator.resource.Layers;
import dev.vkguard.emulator.resource.Point;
import dev.vkguard.emulator.transfer.Blocks;
import dev.vkguard.emulator.transfer.MemoryImageCopy;
import java.util.List;

/** The copies whose regions are in device memory, and are read when the command is executed. */
final class IndirectCommands {
    /** Where the regions are. */
    private record Regions(Bytes bytes, long count, long stride, Struct type) {
        static Regions of(VirtualDevice device, View info, String type) {
            long count = info.get("copyCount");
            if (info.has("copyBufferAddress")) {
                return new Regions(
                        device.addresses().from(info.get("copyBufferAddress")),
                        count,
                        info.get("stride"),
                        Registry.struct(type));
            }
            View range = info.struct("copyAddressRange");
            return new Regions(device.addresses().range(range), count, range.get("stride"), Registry.struct(type));
        }

        View at(long index) {
            long offset = Unsigned.multiply(index, stride);
            return new View(type, bytes.first(Unsigned.add(offset, type.size())) + offset);
        }
    }

    private IndirectCommands() {}

    @Executes({"vkCmdCopyMemoryIndirectKHR", "vkCmdCopyMemoryIndirectNV"})
    static Work copyMemory(VirtualDevice device, View in) {
        Regions regions = Regions.of(device, Arguments.info(in), "VkCopyMemoryIndirectCommandKHR");
        AddressSpace addresses = device.addresses();
        return () -> {
            for (long i = 0; i < regions.count(); i++) {
                View region = regions.at(i);
                if (region.get("size") != 0) {
                    Blocks.copy(
                            addresses.from(region.get("srcAddress")),
                            addresses.from(region.get("dstAddress")),
                            region.get("size"));
                }
            }
        };
    }

    @Executes({"vkCmdCopyMemoryToImageIndirectKHR", "vkCmdCopyMemoryToImageIndirectNV"})
    static Work copyToImage(VirtualDevice device, View in) {
        View info = Arguments.info(in);
        Regions regions = Regions.of(device, info, "VkCopyMemoryToImageIndirectCommandKHR");
        DeviceImage image = device.image(info, "dstImage");
        List<Layers> subresources =
                info.structs("pImageSubresources").stream().map(Layers::of).toList();
        return () -> {
            for (int i = 0; i < subresources.size(); i++) {
                copyToImage(device.addresses(), regions.at(i), image, subresources.get(i));
            }
        };
    }

    private static void copyToImage(AddressSpace addresses, View region, DeviceImage image, Layers recorded) {
        Layers layers = recorded;
        Point offset = Point.of(region.struct("imageOffset"));
        Extent extent = Extent.of(region.struct("imageExtent"));
        if (image.isVolume()) {
            // In these commands, the layers that were recorded name the slices of a 3D image.
            long depth =
                    image.layout(recorded.aspects(), recorded.level()).texels().depth();
            long slices = (int) recorded.count() == VK_REMAINING_ARRAY_LAYERS
                    ? Math.max(0, depth - recorded.first())
                    : recorded.count();
            layers = new Layers(recorded.aspects(), recorded.level(), 0, 1);
            offset = new Point(offset.x(), offset.y(), recorded.first());
            extent = new Extent(extent.width(), extent.height(), slices);
        }
        new MemoryImageCopy(
                        addresses.from(region.get("srcAddress")),
                        region.get("bufferRowLength"),
                        region.get("bufferImageHeight"),
                        image,
                        layers,
                        offset,
                        extent,
                        Rotation.NONE)
                .toImage();
    }
}
