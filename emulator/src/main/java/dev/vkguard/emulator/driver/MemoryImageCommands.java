package dev.vkguard.emulator.driver;

import static dev.vkguard.core.registry.Vk.VK_HOST_IMAGE_COPY_MEMCPY_BIT;

import dev.vkguard.core.format.Extent;
import dev.vkguard.core.memory.View;
import dev.vkguard.emulator.queue.Work;
import dev.vkguard.emulator.resource.Bytes;
import dev.vkguard.emulator.resource.Layers;
import dev.vkguard.emulator.resource.Point;
import dev.vkguard.emulator.transfer.MemoryImageCopy;

/** Copies between an image and a buffer, a device address or host memory. */
final class MemoryImageCommands {
    private MemoryImageCommands() {}

    @Executes({"vkCmdCopyBufferToImage", "vkCmdCopyBufferToImage2", "vkCmdCopyMemoryToImageKHR"})
    static Work toImage(VirtualDevice device, View in) {
        View info = Arguments.info(in);
        return Arguments.eachRegion(info, region -> read(device, info, region)::toImage);
    }

    @Executes({"vkCmdCopyImageToBuffer", "vkCmdCopyImageToBuffer2", "vkCmdCopyImageToMemoryKHR"})
    static Work toMemory(VirtualDevice device, View in) {
        View info = Arguments.info(in);
        return Arguments.eachRegion(info, region -> read(device, info, region)::toMemory);
    }

    @Executes("vkCopyMemoryToImage")
    static void hostToImage(VirtualDevice device, View in) {
        device.scheduler().change(toImage(device, in)::run);
    }

    @Executes("vkCopyImageToMemory")
    static void imageToHost(VirtualDevice device, View in) {
        device.scheduler().change(toMemory(device, in)::run);
    }

    private static MemoryImageCopy read(VirtualDevice device, View info, View region) {
        // With this flag the layout in host memory is ours to choose, and VkSubresourceHostMemcpySize says that it is
        // packed.
        boolean packed = info.has("flags") && info.hasAny("flags", VK_HOST_IMAGE_COPY_MEMCPY_BIT);
        return new MemoryImageCopy(
                memory(device, info, region),
                packed
                        ? 0
                        : region.get(
                                Arguments.nameIn(region, "bufferRowLength", "addressRowLength", "memoryRowLength")),
                packed
                        ? 0
                        : region.get(Arguments.nameIn(
                                region, "bufferImageHeight", "addressImageHeight", "memoryImageHeight")),
                device.image(info, Arguments.nameIn(info, "dstImage", "srcImage", "image")),
                Layers.of(region.struct("imageSubresource")),
                Point.of(region.struct("imageOffset")),
                Extent.of(region.struct("imageExtent")),
                Arguments.rotation(region));
    }

    private static Bytes memory(VirtualDevice device, View info, View region) {
        if (region.has("pHostPointer")) {
            return Bytes.onHost(region.get("pHostPointer"));
        }
        if (region.has("addressRange")) {
            return device.addresses().range(region.struct("addressRange"));
        }
        return device.buffer(info, Arguments.nameIn(info, "srcBuffer", "dstBuffer"))
                .from(region.get("bufferOffset"));
    }
}
