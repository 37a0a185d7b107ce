package dev.vkguard.core.check;

import dev.vkguard.core.registry.Command;
import dev.vkguard.core.report.Origin;
import org.jspecify.annotations.Nullable;

/** The call that recorded a command. Its origin is null unless it is in a capture or {@code stacks} is on. */
public record Recorded(Command command, @Nullable Origin origin) {}
