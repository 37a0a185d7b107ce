package dev.vkguard.rules.memory;

import static dev.vkguard.core.math.Unsigned.unsigned;
import static dev.vkguard.core.registry.Vk.VK_MEMORY_HEAP_MULTI_INSTANCE_BIT;
import static dev.vkguard.core.registry.Vk.VK_MEMORY_MAP_PLACED_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.object.MemoryType;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** Host-visible memory is mapped once, within its size. */
@Example(
        wrong = "vkMapMemory(device, memory, 0, 256, 0, pFirst);\nvkMapMemory(device, memory, 256, 256, 0, pSecond);",
        right = "vkMapMemory(device, memory, 0, VK_WHOLE_SIZE, 0, pBoth);")
final class MappingRules {

    private MappingRules() {}

    /** Memory can be mapped only once at a time. */
    @Checks({"00678", "07958"})
    static void isNotMapped(HostRange range, Check check) {
        if (range.memory().mapping() != null && check.sawEveryCall()) {
            check.reject(range.memoryField(), "it is mapped already").hint("map all of it once, and share the pointer");
        }
    }

    /** Memory that is unmapped, flushed or invalidated is mapped. */
    @Checks({"00689", "07964", "00684"})
    static void isMapped(HostRange range, Check check) {
        if (range.memory().mapping() == null && check.sawEveryCall()) {
            check.reject(range.memoryField(), "it is not mapped");
        }
    }

    /** A mapping starts inside its memory. */
    @Checks({"00679", "07959"})
    static void startsInside(HostRange range, Check check) {
        if (!Unsigned.less(range.offset(), range.memory().size())) {
            check.at(range.offsetField())
                    .error(
                            "is %s, but %s has only %s bytes",
                            unsigned(range.offset()),
                            range.memory(),
                            unsigned(range.memory().size()));
        }
    }

    /** A mapping must have at least one byte. */
    @Checks({"00680", "07960"})
    static void isNotEmpty(HostRange range, Check check) {
        if (range.size() == 0) {
            check.reject(range.sizeField(), "a mapping must have at least one byte")
                    .hint("use VK_WHOLE_SIZE for the rest of the memory");
        }
    }

    /** A mapping ends inside its memory. */
    @Checks({"00681", "07961"})
    static void endsInside(HostRange range, Check check) {
        long capacity = range.memory().size();
        if (!range.takesTheRest()
                && Unsigned.less(range.offset(), capacity)
                && !Unsigned.fits(range.offset(), range.size(), capacity)) {
            check.at(range.sizeField())
                    .error(
                            "is %s, but %s has only %s bytes after offset %s",
                            unsigned(range.size()),
                            range.memory(),
                            unsigned(capacity - range.offset()),
                            unsigned(range.offset()));
        }
    }

    /** Only host-visible memory is mapped. */
    @Checks({"00682", "07962"})
    static void isHostVisible(HostRange range, Check check) {
        MemoryType type = range.memory().memoryType();
        if (type == null) {
            check.notChecked(Gap.DEVICE_PROPERTIES);
        } else if (!type.has(VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT)) {
            check.reject(range.memoryField(), "its " + type + " is not host-visible")
                    .hint("write to a staging buffer, and copy from that");
        }
    }

    /** Memory with an instance on several devices cannot be mapped. */
    @Checks({"00683", "07963"})
    static void hasOneInstance(HostRange range, Check check) {
        MemoryType type = range.memory().memoryType();
        long devices = range.memory().allocation().deviceMask()
                & ((1L << range.device().groupSize()) - 1);
        if (type != null && (type.heapFlags() & VK_MEMORY_HEAP_MULTI_INSTANCE_BIT) != 0 && Long.bitCount(devices) > 1) {
            check.reject(range.memoryField(), "memory with an instance on several devices cannot be mapped");
        }
    }

    /** Only vkMapMemory2 can place a mapping. */
    @Checks("09568")
    static void isNotPlaced(HostRange range, Check check) {
        if ((range.flagsField().i32() & VK_MEMORY_MAP_PLACED_BIT_EXT) != 0) {
            check.reject(range.flagsField(), "only vkMapMemory2 can place a mapping");
        }
    }
}
