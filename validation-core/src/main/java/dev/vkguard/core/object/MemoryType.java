package dev.vkguard.core.object;

import static dev.vkguard.core.registry.Vk.VK_MEMORY_HEAP_TILE_MEMORY_BIT_QCOM;

import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.EnumType;
import java.util.ArrayList;
import java.util.List;

/** A memory type, with the facts of its heap. */
public record MemoryType(int index, long flags, long heapSize, long heapFlags) {
    /** Reads a {@code VkPhysicalDeviceMemoryProperties}. */
    public static List<MemoryType> listOf(View properties) {
        List<View> heaps = properties.structs("memoryHeaps");
        List<MemoryType> types = new ArrayList<>();
        for (View type : properties.structs("memoryTypes")) {
            long index = type.get("heapIndex");
            View heap = index < heaps.size() ? heaps.get((int) index) : null;
            types.add(new MemoryType(
                    types.size(),
                    type.get("propertyFlags"),
                    heap == null ? Unsigned.OVERFLOW : heap.get("size"),
                    heap == null ? 0 : heap.get("flags")));
        }
        return List.copyOf(types);
    }

    public boolean has(long property) {
        return (flags & property) != 0;
    }

    public boolean isTileMemory() {
        return (heapFlags & VK_MEMORY_HEAP_TILE_MEMORY_BIT_QCOM) != 0;
    }

    @Override
    public String toString() {
        return "memory type " + index + " ("
                + EnumType.named("VkMemoryPropertyFlagBits").namesOf(flags) + ")";
    }
}
