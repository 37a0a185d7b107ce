package dev.vkguard.core.report;

import org.jspecify.annotations.Nullable;

/**
 * Where a call came from.
 *
 * @param file the capture, or null for a live call
 * @param call the block's index in the capture, or -1
 */
public record Origin(
        String command,
        @Nullable String file,
        long call,
        @Nullable StackTraceElement site) {}
