package dev.vkguard.emulator.driver;

import static dev.vkguard.core.registry.Vk.VK_WHOLE_SIZE;

import dev.vkguard.core.memory.View;
import dev.vkguard.emulator.queue.Work;
import dev.vkguard.emulator.resource.AddressSpace;
import dev.vkguard.emulator.resource.Bytes;
import dev.vkguard.emulator.resource.DeviceBuffer;
import dev.vkguard.emulator.resource.DeviceFault;
import dev.vkguard.emulator.transfer.Blocks;
import org.lwjgl.system.MemoryUtil;

/** The commands that write plain bytes: copies, fills, updates and markers. */
final class BufferCommands {
    private BufferCommands() {}

    @Executes({"vkCmdCopyBuffer", "vkCmdCopyBuffer2"})
    static Work copyBuffer(VirtualDevice device, View in) {
        View info = Arguments.info(in);
        DeviceBuffer source = device.buffer(info, "srcBuffer");
        DeviceBuffer target = device.buffer(info, "dstBuffer");
        return Arguments.eachRegion(
                info,
                region -> copy(
                        source.from(region.get("srcOffset")),
                        target.from(region.get("dstOffset")),
                        region.get("size")));
    }

    @Executes("vkCmdCopyMemoryKHR")
    static Work copyMemory(VirtualDevice device, View in) {
        AddressSpace addresses = device.addresses();
        return Arguments.eachRegion(
                Arguments.info(in),
                region -> copy(
                        addresses.range(region.struct("srcRange")),
                        addresses.range(region.struct("dstRange")),
                        region.struct("srcRange").get("size")));
    }

    private static Work copy(Bytes from, Bytes to, long size) {
        return () -> Blocks.copy(from, to, size);
    }

    @Executes("vkCmdFillBuffer")
    static Work fillBuffer(VirtualDevice device, View in) {
        DeviceBuffer buffer = device.buffer(in, "dstBuffer");
        long offset = in.get("dstOffset");
        return fill(
                buffer.from(offset),
                in.get("size") == VK_WHOLE_SIZE ? buffer.size() - offset : in.get("size"),
                in.getInt("data"));
    }

    @Executes("vkCmdFillMemoryKHR")
    static Work fillMemory(VirtualDevice device, View in) {
        View range = in.struct("pDstRange");
        return fill(device.addresses().range(range), range.get("size"), in.getInt("data"));
    }

    /** Commands run one after the other, so every stage of the earlier ones is done when a marker is reached. */
    @Executes({"vkCmdWriteBufferMarkerAMD", "vkCmdWriteBufferMarker2AMD"})
    static Work bufferMarker(VirtualDevice device, View in) {
        return fill(device.buffer(in, "dstBuffer").from(in.get("dstOffset")), Integer.BYTES, in.getInt("marker"));
    }

    @Executes("vkCmdWriteMarkerToMemoryAMD")
    static Work memoryMarker(VirtualDevice device, View in) {
        View info = Arguments.info(in);
        return fill(device.addresses().range(info.struct("dstRange")), Integer.BYTES, info.getInt("marker"));
    }

    private static Work fill(Bytes to, long size, int word) {
        return () -> Blocks.fill(to, size, word);
    }

    @Executes("vkCmdUpdateBuffer")
    static Work updateBuffer(VirtualDevice device, View in) {
        DeviceBuffer buffer = device.buffer(in, "dstBuffer");
        buffer.check(in.get("dstOffset"), in.get("dataSize"));
        return update(buffer.from(in.get("dstOffset")), in);
    }

    @Executes("vkCmdUpdateMemoryKHR")
    static Work updateMemory(VirtualDevice device, View in) {
        Bytes range = device.addresses().range(in.struct("pDstRange"));
        range.first(in.get("dataSize"));
        return update(range, in);
    }

    /** The caller has checked the size against the destination, so that a wild one does not read past the data. */
    private static Work update(Bytes to, View in) {
        long size = in.get("dataSize");
        if (size > Integer.MAX_VALUE) {
            throw new DeviceFault("%d bytes are too many to keep in a command buffer", size);
        }
        byte[] data = new byte[(int) size];
        MemoryUtil.memByteBuffer(Bytes.onHost(in.get("pData")).first(size), data.length)
                .get(data);
        return () -> MemoryUtil.memByteBuffer(to.first(size), data.length).put(data);
    }
}
