package dev.vkguard.core.resource;

import dev.vkguard.core.memory.View;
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
    /** Reads a {@code VkMemoryRequirements} or its successor, and keeps what only an earlier answer held. */
    public static Requirements of(View answer, @Nullable Requirements earlier) {
        View core = answer.unwrap("memoryRequirements");
        View dedicated = answer.chained("VkMemoryDedicatedRequirements");
        View tile = answer.chained("VkTileMemoryRequirementsQCOM");
        Requirements earlierTile = earlier == null ? null : earlier.tile();
        return new Requirements(
                core.get("size"),
                core.get("alignment"),
                core.get("memoryTypeBits"),
                dedicated == null
                        ? earlier != null && earlier.needsDedicated()
                        : dedicated.get("requiresDedicatedAllocation") == 1,
                tile == null
                        ? earlierTile
                        : new Requirements(tile.get("size"), tile.get("alignment"), -1, false, null));
    }
}
