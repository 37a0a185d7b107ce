package dev.vkguard.rules.memory;

import static dev.vkguard.core.math.Unsigned.unsigned;
import static dev.vkguard.core.registry.Vk.VK_MEMORY_PROPERTY_DEVICE_COHERENT_BIT_AMD;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.object.MemoryType;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.report.Tally;
import dev.vkguard.core.resource.Totals;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** An allocation is of a memory type that exists, and fits the device. */
@Example(
        wrong = "info.memoryTypeIndex(requirements.memoryTypeBits());",
        right = "info.memoryTypeIndex(Integer.numberOfTrailingZeros(requirements.memoryTypeBits()));")
final class AllocationRules {

    private AllocationRules() {}

    /** The memory type exists. */
    @Checks("01714")
    static void typeExists(NewMemory memory, Findings findings) {
        int count = memory.device().physical().memoryTypes().size();
        if (memory.type(findings) == null && count != 0) {
            memory.reject("memoryTypeIndex", "the device has " + Tally.plural(count, "memory type"), findings)
                    .hint("use the number of a bit in memoryTypeBits, not the bit itself");
        }
    }

    /** An allocation is no larger than its heap. */
    @Checks("01713")
    static void fitsItsHeap(NewMemory memory, Findings findings) {
        MemoryType type = memory.type(findings);
        if (type != null && Unsigned.less(type.heapSize(), memory.get("allocationSize"))) {
            memory.reject(
                    "allocationSize", "the heap of " + type + " has " + unsigned(type.heapSize()) + " bytes", findings);
        }
    }

    /** Device-coherent memory needs deviceCoherentMemory. */
    @Checks("02790")
    static void coherenceIsEnabled(NewMemory memory, Findings findings) {
        MemoryType type = memory.type(findings);
        if (type != null && type.has(VK_MEMORY_PROPERTY_DEVICE_COHERENT_BIT_AMD)) {
            memory.requireFeature(Feature.DEVICE_COHERENT_MEMORY, "memoryTypeIndex", type.toString(), findings);
        }
    }

    /** Tile memory needs tileMemoryHeap. */
    @Checks("10976")
    static void tileMemoryIsEnabled(NewMemory memory, Findings findings) {
        MemoryType type = memory.type(findings);
        if (type != null && type.isTileMemory()) {
            memory.requireFeature(Feature.TILE_MEMORY_HEAP, "memoryTypeIndex", "tile memory", findings);
        }
    }

    /** A device has no more than maxMemoryAllocationCount allocations. */
    @Checks("04101")
    static void isNotOneTooMany(NewMemory memory, Findings findings) {
        long count = Totals.of(memory.device()).allocations();
        long limit = memory.limit(Limit.MAX_MEMORY_ALLOCATION_COUNT, findings);
        if (!Unsigned.less(count, limit) && memory.sawEveryCall(findings)) {
            findings.at("device")
                    .error(
                            "is %s, which has %s already, and its maxMemoryAllocationCount is %d",
                            memory.device(), Tally.plural(count, "allocation"), limit)
                    .hint("place several resources in each allocation, as VMA does");
        }
    }
}
