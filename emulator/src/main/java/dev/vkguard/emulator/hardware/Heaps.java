package dev.vkguard.emulator.hardware;

import static dev.vkguard.core.registry.Vk.VK_MAX_MEMORY_HEAPS;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.profile.Profile;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.emulator.resource.DeviceFault;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The memory heaps and types, with how much of each heap is taken. */
public final class Heaps {
    /** A {@code VkMemoryType}. */
    private record Kind(long flags, int heap) {}

    /** A {@code VkMemoryHeap}. */
    private record Heap(long flags, long size) {}

    private static final Struct PROPERTIES = Registry.struct("VkPhysicalDeviceMemoryProperties");

    private final List<Kind> types;
    private final List<Heap> heaps;
    private final long[] used = new long[VK_MAX_MEMORY_HEAPS];

    /** Takes the heaps and the types, each as a whole, from the profile if it states them. */
    Heaps(Profile profile) {
        types = read(profile, "memoryTypes", type -> new Kind(type.get("propertyFlags"), type.getInt("heapIndex")));
        heaps = read(profile, "memoryHeaps", heap -> new Heap(heap.get("flags"), heap.get("size")));
        for (Kind type : types) {
            if (type.heap() < 0 || type.heap() >= heaps.size()) {
                throw new IllegalArgumentException("memory type " + types.indexOf(type) + " is in heap " + type.heap()
                        + ", which the profile's memoryHeaps do not have");
            }
        }
    }

    private static <T> List<T> read(Profile profile, String array, Function<View, T> element) {
        if (!(profile.value(PROPERTIES, array) instanceof List<?> stated)) {
            return read(Desktop.FACTS, array, element);
        }
        try (Arena arena = new Arena()) {
            View properties = arena.struct(PROPERTIES.name());
            profile.fill(properties);
            return IntStream.range(0, stated.size())
                    .mapToObj(properties.struct(array)::at)
                    .map(element)
                    .toList();
        }
    }

    /** A mask of every memory type. Any resource can be in any. */
    public long allTypes() {
        return (1L << types.size()) - 1;
    }

    public int heapOf(long type) {
        if (type >= types.size()) {
            throw new DeviceFault("there is no memory type %d", type);
        }
        return types.get((int) type).heap();
    }

    /** Takes some bytes of a heap, if it has them. */
    public synchronized boolean reserve(int heap, long bytes) {
        boolean fits = Unsigned.fits(used[heap], bytes, heaps.get(heap).size());
        used[heap] += fits ? bytes : 0;
        return fits;
    }

    public synchronized void release(int heap, long bytes) {
        used[heap] -= bytes;
    }

    /** Writes a {@code VkPhysicalDeviceMemoryProperties}. */
    public void fill(View properties) {
        properties.set("memoryTypeCount", types.size()).set("memoryHeapCount", heaps.size());
        for (int i = 0; i < types.size(); i++) {
            properties
                    .struct("memoryTypes")
                    .at(i)
                    .set("propertyFlags", types.get(i).flags())
                    .set("heapIndex", types.get(i).heap());
        }
        for (int i = 0; i < heaps.size(); i++) {
            properties
                    .struct("memoryHeaps")
                    .at(i)
                    .set("size", heaps.get(i).size())
                    .set("flags", heaps.get(i).flags());
        }
    }

    /** Writes a {@code VkPhysicalDeviceMemoryBudgetPropertiesEXT}. */
    public synchronized void fillBudget(View budget) {
        for (int heap = 0; heap < used.length; heap++) {
            long offset = (long) heap * Long.BYTES;
            Native.write(
                    budget.type().member("heapBudget").elements(budget.address()) + offset,
                    Long.BYTES,
                    heap < heaps.size() ? heaps.get(heap).size() : 0);
            Native.write(budget.type().member("heapUsage").elements(budget.address()) + offset, Long.BYTES, used[heap]);
        }
    }
}
