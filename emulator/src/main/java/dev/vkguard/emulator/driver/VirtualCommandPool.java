package dev.vkguard.emulator.driver;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A {@code VkCommandPool}. */
final class VirtualCommandPool {
    private final Map<Long, VirtualCommandBuffer> buffers = new ConcurrentHashMap<>();

    long allocate(VirtualDevice device) {
        VirtualCommandBuffer buffer = new VirtualCommandBuffer(device);
        long handle = Dispatchables.add(buffer);
        buffers.put(handle, buffer);
        return handle;
    }

    void free(long handle) {
        if (buffers.remove(handle) != null) {
            Dispatchables.remove(handle);
        }
    }

    void freeAll() {
        buffers.keySet().forEach(this::free);
    }

    void reset() {
        buffers.values().forEach(VirtualCommandBuffer::reset);
    }
}
