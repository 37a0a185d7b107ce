package dev.vkguard.core.resource;

import static dev.vkguard.core.registry.Vk.VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import dev.vkguard.core.math.Ranges;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.MemoryType;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.view.MemoryAllocateInfo;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** A {@code VkDeviceMemory}. Thread-safe. */
public final class Memory extends VulkanObject {
    /** Bytes that the host has put in the memory. */
    public interface Contents {
        /** Copies bytes out, and returns false if any of them is unknown. */
        boolean read(long offset, ByteBuffer into);

        /** Is given the bytes that were read from the mapping of a live program. */
        default void seen(long offset, ByteBuffer bytes) {}

        /** Lets go of the bytes, since the memory is freed. */
        default void release() {}
    }

    /** The size that {@code vkMapMemory} was given is resolved, so it is never {@code VK_WHOLE_SIZE}. */
    public record Mapping(long pointer, long offset, long size) {}

    private final long size;
    private final int typeIndex;
    private final boolean hostVisible;
    private final Allocation allocation;
    private final Set<Resource> resources = new HashSet<>();
    // The buffers among the resources, in a form that is walked without allocating. Null when that is out of date.
    private Buffer @Nullable [] buffers;
    private @Nullable RangeSet<Long> deviceWritten;
    private @Nullable Contents captured;
    private volatile @Nullable Mapping mapping;

    public Memory(Identity identity, Device device, MemoryAllocateInfo info, Allocation allocation) {
        super(identity);
        this.allocation = allocation;
        size = info.allocationSize();
        typeIndex = (int) info.memoryTypeIndex();
        MemoryType type = device.physical().memoryType(typeIndex);
        hostVisible = type == null || type.has(VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT);
        Totals.of(device).countAllocation(1);
    }

    public int typeIndex() {
        return typeIndex;
    }

    /** The memory type; null while a capture has not shown it. */
    public @Nullable MemoryType memoryType() {
        return requireNonNull(device()).physical().memoryType(typeIndex);
    }

    public Allocation allocation() {
        return allocation;
    }

    public long size() {
        return size;
    }

    public boolean mayBeHostVisible() {
        return hostVisible;
    }

    public @Nullable Mapping mapping() {
        return mapping;
    }

    /** Waits for a reader to finish, so call it before the driver unmaps. */
    public synchronized void setMapping(@Nullable Mapping newMapping) {
        mapping = newMapping;
    }

    public synchronized @Nullable Contents captured() {
        return captured;
    }

    public synchronized void setCaptured(Contents contents) {
        captured = contents;
    }

    synchronized void attach(Resource resource) {
        resources.add(resource);
        buffers = null;
    }

    synchronized void detach(Resource resource) {
        resources.remove(resource);
        buffers = null;
    }

    /** The resources that are bound to any of a range of bytes, or that may be. */
    public synchronized List<Resource> resourcesAt(long offset, long bytes) {
        return resources.stream()
                .filter(resource -> resource.mayOccupy(this, offset, bytes))
                .toList();
    }

    /** A buffer that is bound to any of a range of bytes and that has or lacks a usage, or null if there is none. */
    public synchronized @Nullable Buffer findBuffer(long offset, long bytes, long usage, boolean has) {
        if (buffers == null) {
            buffers = Iterables.toArray(Iterables.filter(resources, Buffer.class), Buffer.class);
        }
        for (Buffer buffer : buffers) {
            if (buffer.hasUsage(usage) == has && buffer.mayOccupy(this, offset, bytes)) {
                return buffer;
            }
        }
        return null;
    }

    /** Notes that a submitted command writes a range. */
    public synchronized void markDeviceWritten(long offset, long bytes) {
        if (deviceWritten == null) {
            deviceWritten = TreeRangeSet.create();
        }
        deviceWritten.add(Ranges.of(offset, bytes));
    }

    public synchronized boolean isDeviceWritten(long offset, long bytes) {
        return deviceWritten != null && deviceWritten.intersects(Ranges.of(offset, bytes));
    }

    /** Fills a buffer with what the host wrote at an offset. Returns false if that is not known. */
    public synchronized boolean read(long offset, ByteBuffer into, boolean live) {
        if (!live) {
            return captured != null && captured.read(offset, into);
        }
        Mapping map = mapping;
        if (map == null || !Unsigned.fits(offset - map.offset(), into.remaining(), map.size())) {
            return false;
        }
        ByteBuffer bytes = MemoryUtil.memByteBuffer(map.pointer() + offset - map.offset(), into.remaining());
        into.put(bytes);
        if (captured != null) {
            captured.seen(offset, bytes.rewind());
        }
        return true;
    }

    @Override
    protected synchronized void onDestroy() {
        Totals.of(requireNonNull(device())).countAllocation(-1);
        mapping = null;
        deviceWritten = null;
        resources.clear();
        buffers = null;
        if (captured != null) {
            captured.release();
            captured = null;
        }
    }
}
