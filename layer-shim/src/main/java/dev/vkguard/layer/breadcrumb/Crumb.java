package dev.vkguard.layer.breadcrumb;

import dev.vkguard.core.registry.Command;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A recorded command. The marks around the command with index i have the values i + 1 and i + 2, and 0 is no mark.
 *
 * @param works whether the device does work for it, as opposed to changing state
 * @param lastStarted the value of the last mark of a start before it
 * @param lastFinished the value of the last mark of a finish before it
 * @param secondaries the command buffers that it executes
 */
record Crumb(
        Command command,
        Arguments arguments,
        Labels labels,
        @Nullable StackTraceElement site,
        boolean works,
        int lastStarted,
        int lastFinished,
        List<Secondary> secondaries) {
    /** A secondary command buffer. Its slot is ambiguous if another of its executions can have written it. */
    record Secondary(Trail trail, boolean ambiguous) {}
}
