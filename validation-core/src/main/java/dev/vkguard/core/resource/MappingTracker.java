package dev.vkguard.core.resource;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Records;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.view.MapMemory2Args;
import dev.vkguard.core.view.MapMemoryArgs;
import dev.vkguard.core.view.MemoryMapInfo;
import dev.vkguard.core.view.UnmapMemory2Args;
import dev.vkguard.core.view.UnmapMemoryArgs;

/** Tracks which memory is mapped. */
final class MappingTracker {
    private MappingTracker() {}

    @RecordsResult
    static void map(MapMemoryArgs args, CheckContext context) {
        noteMapping(args.memoryField(), args.offset(), args.size(), args.ppData(0), context);
    }

    @RecordsResult
    static void map2(MapMemory2Args args, CheckContext context) {
        MemoryMapInfo info = args.pMemoryMapInfo();
        noteMapping(info.memoryField(), info.offset(), info.size(), args.ppData(0), context);
    }

    private static void noteMapping(Field handle, long offset, long size, long pointer, CheckContext context) {
        Memory memory = context.find(handle, Memory.class);
        if (memory != null) {
            long mapped = Unsigned.less(offset, memory.size()) ? Unsigned.min(size, memory.size() - offset) : 0;
            memory.setMapping(new Memory.Mapping(pointer, offset, mapped));
        }
    }

    @Records
    static void unmap(UnmapMemoryArgs args, CheckContext context) {
        dropMapping(args.memoryField(), context);
    }

    @Records
    static void unmap2(UnmapMemory2Args args, CheckContext context) {
        dropMapping(args.pMemoryUnmapInfo().memoryField(), context);
    }

    private static void dropMapping(Field handle, CheckContext context) {
        Memory memory = context.find(handle, Memory.class);
        if (memory != null) {
            memory.setMapping(null);
        }
    }
}
