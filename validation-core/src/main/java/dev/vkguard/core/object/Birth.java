package dev.vkguard.core.object;

import dev.vkguard.core.report.Origin;
import org.jspecify.annotations.Nullable;

/**
 * How an object came to be.
 *
 * @param origin the creating call, if it is in a capture or {@code stacks} is on
 * @param hasAllocator whether that call was given allocation callbacks
 * @param rebuilt whether a capture tool made the call up, so that the object has a past which is not in the file
 */
public record Birth(@Nullable Origin origin, boolean hasAllocator, boolean rebuilt) {
    public static final Birth PLAIN = new Birth(null, false, false);
}
