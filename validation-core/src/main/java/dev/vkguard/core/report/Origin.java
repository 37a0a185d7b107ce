package dev.vkguard.core.report;

import org.jspecify.annotations.Nullable;

/**
 * Where a call came from.
 *
 * @param file the capture, or null for a live call
 * @param call the block's index in the capture, or -1
 * @param frame the number of the capture's frame, counted from 1, or 0 if it has none
 */
public record Origin(
        String command,
        @Nullable String file,
        long call,
        long frame,
        @Nullable StackTraceElement site) {
    public Origin(String command, @Nullable String file, long call, @Nullable StackTraceElement site) {
        this(command, file, call, 0, site);
    }
}
