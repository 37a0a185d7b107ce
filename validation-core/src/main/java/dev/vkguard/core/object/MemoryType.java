package dev.vkguard.core.object;

import static dev.vkguard.core.registry.Vk.VK_MEMORY_HEAP_TILE_MEMORY_BIT_QCOM;

import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.view.MemoryHeap;
import dev.vkguard.core.view.PhysicalDeviceMemoryProperties;
import java.util.ArrayList;
import java.util.List;

/** A memory type, with the facts of its heap. */
public record MemoryType(int index, long flags, long heapSize, long heapFlags) {

    /** Reads a {@code VkPhysicalDeviceMemoryProperties}. */
    public static List<MemoryType> listOf(PhysicalDeviceMemoryProperties properties) {
        List<MemoryType> types = new ArrayList<>();
        for (int i = 0; i < properties.memoryTypesCount(); i++) {
            long index = properties.memoryTypes(i).heapIndex();
            MemoryHeap heap = index < properties.memoryHeapsCount() ? properties.memoryHeaps((int) index) : null;
            types.add(new MemoryType(
                    i,
                    properties.memoryTypes(i).propertyFlagsField().u32(),
                    heap == null ? Unsigned.OVERFLOW : heap.size(),
                    heap == null ? 0 : heap.flagsField().u32()));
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
