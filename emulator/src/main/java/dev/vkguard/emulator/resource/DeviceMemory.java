package dev.vkguard.emulator.resource;

import dev.vkguard.core.math.Unsigned;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** A {@code VkDeviceMemory}: one block of host memory, which all that is bound to it shares. */
public final class DeviceMemory {
    /** The alignment of a block on the host, and the space that no block takes between two device addresses. */
    private static final long PAGE = 4096;

    private static final AtomicLong NEXT_DEVICE_ADDRESS = new AtomicLong(1L << 40);

    private final long allocation;
    private final long start;
    private final long size;
    private final int heap;
    private final long deviceAddress;
    private volatile boolean freed;

    private DeviceMemory(long allocation, long start, long size, int heap) {
        this.allocation = allocation;
        this.start = start;
        this.size = size;
        this.heap = heap;
        // Addresses are never reused, so a stale one cannot reach a newer block.
        deviceAddress = NEXT_DEVICE_ADDRESS.getAndAdd(Unsigned.roundUp(size, PAGE) + PAGE);
    }

    /** A block of zeros, or null if the host has no room for it. */
    public static @Nullable DeviceMemory allocate(long size, int heap) {
        long allocation = MemoryUtil.nmemCalloc(1, size + PAGE);
        return allocation == 0 ? null : new DeviceMemory(allocation, (allocation + PAGE - 1) & -PAGE, size, heap);
    }

    /** A block that the program owns. */
    public static DeviceMemory imported(long pointer, long size, int heap) {
        return new DeviceMemory(0, pointer, size, heap);
    }

    public long size() {
        return size;
    }

    public int heap() {
        return heap;
    }

    long deviceAddress() {
        return deviceAddress;
    }

    /** The host address of some bytes. */
    public long bytes(long offset, long count) {
        if (freed) {
            throw new DeviceFault("its memory has been freed");
        }
        if (!Unsigned.fits(offset, count, size)) {
            throw new DeviceFault(
                    "%s bytes at offset %s are outside a VkDeviceMemory of %d bytes",
                    Unsigned.size(count), Unsigned.size(offset), size);
        }
        return start + offset;
    }

    public void free() {
        freed = true;
        MemoryUtil.nmemFree(allocation);
    }
}
