package dev.vkguard.rules.memory;

import static dev.vkguard.core.math.Unsigned.unsigned;
import static dev.vkguard.core.registry.Vk.VK_MEMORY_PROPERTY_DEVICE_COHERENT_BIT_AMD;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.object.MemoryType;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.report.Tally;
import dev.vkguard.core.resource.Totals;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.AllocateMemoryArgs;
import org.jspecify.annotations.Nullable;

/** An allocation is of a memory type that exists, and fits the device. */
@Example(
        wrong = "info.memoryTypeIndex(requirements.memoryTypeBits());",
        right = "info.memoryTypeIndex(Integer.numberOfTrailingZeros(requirements.memoryTypeBits()));")
final class AllocationRules {

    private AllocationRules() {}

    /** The memory type exists. */
    @Checks("01714")
    static void typeExists(AllocateMemoryArgs args, Check check) {
        int count = check.device().physical().memoryTypes().size();
        if (typeOf(args, check) == null && count != 0) {
            check.reject(
                            args.pAllocateInfo().memoryTypeIndexField(),
                            "the device has " + Tally.plural(count, "memory type"))
                    .hint("use the number of a bit in memoryTypeBits, not the bit itself");
        }
    }

    /** An allocation is no larger than its heap. */
    @Checks("01713")
    static void fitsItsHeap(AllocateMemoryArgs args, Check check) {
        MemoryType type = typeOf(args, check);
        if (type != null && Unsigned.less(type.heapSize(), args.pAllocateInfo().allocationSize())) {
            check.reject(
                    args.pAllocateInfo().allocationSizeField(),
                    "the heap of " + type + " has " + unsigned(type.heapSize()) + " bytes");
        }
    }

    /** Device-coherent memory needs deviceCoherentMemory. */
    @Checks("02790")
    static void coherenceIsEnabled(AllocateMemoryArgs args, Check check) {
        MemoryType type = typeOf(args, check);
        if (type != null && type.has(VK_MEMORY_PROPERTY_DEVICE_COHERENT_BIT_AMD)) {
            check.needs(Feature.DEVICE_COHERENT_MEMORY, args.pAllocateInfo().memoryTypeIndexField(), type.toString());
        }
    }

    /** Tile memory needs tileMemoryHeap. */
    @Checks("10976")
    static void tileMemoryIsEnabled(AllocateMemoryArgs args, Check check) {
        MemoryType type = typeOf(args, check);
        if (type != null && type.isTileMemory()) {
            check.needs(Feature.TILE_MEMORY_HEAP, args.pAllocateInfo().memoryTypeIndexField(), "tile memory");
        }
    }

    /** A device has no more than maxMemoryAllocationCount allocations. */
    @Checks("04101")
    static void isNotOneTooMany(AllocateMemoryArgs args, Check check) {
        long count = Totals.of(check.device()).allocations();
        long limit = check.maximum(Limit.MAX_MEMORY_ALLOCATION_COUNT);
        if (!Unsigned.less(count, limit) && check.sawEveryCall()) {
            check.at(args.deviceField())
                    .error(
                            "is %s, which has %s already, and its maxMemoryAllocationCount is %d",
                            check.device(), Tally.plural(count, "allocation"), limit)
                    .hint("place several resources in each allocation, as VMA does");
        }
    }

    /** The memory type, or null if it does not exist or is unknown. Then the running rule may count as not checked. */
    private static @Nullable MemoryType typeOf(AllocateMemoryArgs args, Check check) {
        if (check.physicalDevice().memoryTypes().isEmpty()) {
            check.notChecked(Gap.DEVICE_PROPERTIES);
        }
        return check.physicalDevice().memoryType((int) args.pAllocateInfo().memoryTypeIndex());
    }
}
