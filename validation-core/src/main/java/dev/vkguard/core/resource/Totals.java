package dev.vkguard.core.resource;

import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT;

import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.Slot;
import java.util.concurrent.atomic.AtomicLong;

/** How much of what a device limits as a whole is in use. Thread-safe. */
public final class Totals {
    private static final Slot<Totals> SLOT = new Slot<>(Totals.class);

    private final AtomicLong allocations = new AtomicLong();
    private final AtomicLong sparseBytes = new AtomicLong();
    private final AtomicLong samplerDescriptorBytes = new AtomicLong();
    private final AtomicLong resourceDescriptorBytes = new AtomicLong();

    public static Totals of(Device device) {
        return SLOT.get(device, Totals::new);
    }

    public long allocations() {
        return allocations.get();
    }

    /** The bytes of the sparse buffers. Sparse images take more, of which the size may not be known. */
    public long sparseBytes() {
        return sparseBytes.get();
    }

    public long samplerDescriptorBytes() {
        return samplerDescriptorBytes.get();
    }

    public long resourceDescriptorBytes() {
        return resourceDescriptorBytes.get();
    }

    void countAllocation(int sign) {
        allocations.addAndGet(sign);
    }

    void count(Buffer buffer, int sign) {
        long bytes = sign * buffer.size();
        if (buffer.isSparse()) {
            sparseBytes.addAndGet(bytes);
        }
        if (buffer.hasUsage(VK_BUFFER_USAGE_SAMPLER_DESCRIPTOR_BUFFER_BIT_EXT)) {
            samplerDescriptorBytes.addAndGet(bytes);
        }
        if (buffer.hasUsage(VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT)) {
            resourceDescriptorBytes.addAndGet(bytes);
        }
    }
}
