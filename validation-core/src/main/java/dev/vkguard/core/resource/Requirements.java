package dev.vkguard.core.resource;

import dev.vkguard.core.view.MemoryDedicatedRequirements;
import dev.vkguard.core.view.MemoryRequirements;
import dev.vkguard.core.view.MemoryRequirements2;
import dev.vkguard.core.view.TileMemoryRequirementsQCOM;
import org.jspecify.annotations.Nullable;

/**
 * What the driver has said about the memory of a resource or of one plane.
 *
 * @param tile the same for tile memory, if that was asked
 */
public record Requirements(
        long size,
        long alignment,
        long typeBits,
        boolean needsDedicated,
        @Nullable Requirements tile) {

    /** Reads an answer of the first form, and keeps what only an earlier one of the second held. */
    public static Requirements of(MemoryRequirements answer, @Nullable Requirements earlier) {
        return new Requirements(
                answer.size(),
                answer.alignment(),
                answer.memoryTypeBits(),
                earlier != null && earlier.needsDedicated(),
                earlier == null ? null : earlier.tile());
    }

    /** Reads an answer, and keeps what only the chain of an earlier one held. */
    public static Requirements of(MemoryRequirements2 answer, @Nullable Requirements earlier) {
        Requirements core = of(answer.memoryRequirements(), earlier);
        MemoryDedicatedRequirements dedicated = answer.next(MemoryDedicatedRequirements.TYPE);
        TileMemoryRequirementsQCOM tile = answer.next(TileMemoryRequirementsQCOM.TYPE);
        return new Requirements(
                core.size,
                core.alignment,
                core.typeBits,
                dedicated == null
                        ? core.needsDedicated
                        : dedicated.requiresDedicatedAllocationField().i32() == 1,
                tile == null ? core.tile : new Requirements(tile.size(), tile.alignment(), -1, false, null));
    }
}
