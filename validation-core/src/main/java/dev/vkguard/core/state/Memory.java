package dev.vkguard.core.state;

import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import dev.vkguard.core.math.Ranges;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.View;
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

        /** Lets go of the bytes, since the memory is freed. */
        default void release() {}
    }

    /** The size that {@code vkMapMemory} was given is resolved, so it is never {@code VK_WHOLE_SIZE}. */
    public record Mapping(long pointer, long offset, long size) {}

    private final long size;
    private final boolean hostVisible;
    private final Set<Resource> resources = new HashSet<>();
    private @Nullable RangeSet<Long> deviceWritten;
    private @Nullable Contents captured;
    private volatile @Nullable Mapping mapping;

    public Memory(Identity identity, Device device, View info) {
        super(identity);
        size = info.get("allocationSize");
        hostVisible = device.physical().mayBeHostVisible(info.getInt("memoryTypeIndex"));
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
    }

    synchronized void detach(Resource resource) {
        resources.remove(resource);
    }

    /** The resources that are bound to any of a range of bytes, or that may be. */
    public synchronized List<Resource> resourcesAt(long offset, long bytes) {
        return resources.stream()
                .filter(resource -> resource.mayOccupy(this, offset, bytes))
                .toList();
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
        into.put(MemoryUtil.memByteBuffer(map.pointer() + offset - map.offset(), into.remaining()));
        return true;
    }

    @Override
    synchronized void onDestroy() {
        mapping = null;
        deviceWritten = null;
        resources.clear();
        if (captured != null) {
            captured.release();
            captured = null;
        }
    }
}
