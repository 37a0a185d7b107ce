package dev.vkguard.emulator.hardware;

import static dev.vkguard.core.registry.Vk.VK_MAX_MEMORY_HEAPS;
import static dev.vkguard.core.registry.Vk.VK_MEMORY_HEAP_DEVICE_LOCAL_BIT;
import static dev.vkguard.core.registry.Vk.VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
import static dev.vkguard.core.registry.Vk.VK_MEMORY_PROPERTY_HOST_CACHED_BIT;
import static dev.vkguard.core.registry.Vk.VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
import static dev.vkguard.core.registry.Vk.VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT;

import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Native;
import dev.vkguard.core.memory.View;
import dev.vkguard.emulator.resource.DeviceFault;
import java.util.List;

/** The memory heaps and types, with how much of each heap is taken. */
public final class Heaps {
    /** A {@code VkMemoryType}. */
    private record Kind(int flags, int heap) {}

    private static final int MAPPABLE = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
    private static final int DEVICE_HEAP = 0;
    private static final int HOST_HEAP = 1;
    private static final List<Kind> TYPES = List.of(
            new Kind(VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT, DEVICE_HEAP),
            new Kind(MAPPABLE, HOST_HEAP),
            new Kind(MAPPABLE | VK_MEMORY_PROPERTY_HOST_CACHED_BIT, HOST_HEAP),
            new Kind(MAPPABLE | VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT, DEVICE_HEAP));

    public static final long HEAP_BYTES = 4L << 30;

    /** A mask of every memory type. Any resource can be in any. */
    public static final int ALL_TYPES = (1 << TYPES.size()) - 1;

    private final long[] used = new long[2];

    public static int heapOf(long type) {
        if (type >= TYPES.size()) {
            throw new DeviceFault("there is no memory type %d", type);
        }
        return TYPES.get((int) type).heap();
    }

    /** Takes some bytes of a heap, if it has them. */
    public synchronized boolean reserve(int heap, long bytes) {
        boolean fits = Unsigned.fits(used[heap], bytes, HEAP_BYTES);
        used[heap] += fits ? bytes : 0;
        return fits;
    }

    public synchronized void release(int heap, long bytes) {
        used[heap] -= bytes;
    }

    /** Writes a {@code VkPhysicalDeviceMemoryProperties}. */
    public void fill(View properties) {
        properties.set("memoryTypeCount", TYPES.size()).set("memoryHeapCount", used.length);
        for (int i = 0; i < TYPES.size(); i++) {
            properties
                    .struct("memoryTypes")
                    .at(i)
                    .set("propertyFlags", TYPES.get(i).flags())
                    .set("heapIndex", TYPES.get(i).heap());
        }
        for (int heap = 0; heap < used.length; heap++) {
            properties
                    .struct("memoryHeaps")
                    .at(heap)
                    .set("size", HEAP_BYTES)
                    .set("flags", heap == DEVICE_HEAP ? VK_MEMORY_HEAP_DEVICE_LOCAL_BIT : 0);
        }
    }

    /** Writes a {@code VkPhysicalDeviceMemoryBudgetPropertiesEXT}. */
    public synchronized void fillBudget(View budget) {
        for (int heap = 0; heap < VK_MAX_MEMORY_HEAPS; heap++) {
            long offset = (long) heap * Long.BYTES;
            Native.write(
                    budget.type().member("heapBudget").elements(budget.address()) + offset,
                    Long.BYTES,
                    heap < used.length ? HEAP_BYTES : 0);
            Native.write(
                    budget.type().member("heapUsage").elements(budget.address()) + offset,
                    Long.BYTES,
                    heap < used.length ? used[heap] : 0);
        }
    }
}
