package dev.vkguard.core.sync;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.report.Origin;
import org.jspecify.annotations.Nullable;

/** A region with what a recorded command does to it. */
class Access extends Region {
    /** What is done. All but a read are writes. */
    enum Mode {
        READ,
        WRITE,
        MARKER,
        TRANSITION
    }

    Mode mode = Mode.READ;

    /** The stage mask that a marker was given. */
    long markerStage;

    private @Nullable Command command;
    private @Nullable Origin origin;
    private @Nullable CommandBuffer commandBuffer;

    /** References are stored only when they change, since the garbage collector's write barrier costs more. */
    final void setAuthor(Command newCommand, @Nullable Origin newOrigin, CommandBuffer newCommandBuffer) {
        if (command != newCommand) {
            command = newCommand;
        }
        if (origin != null || newOrigin != null) {
            origin = newOrigin;
        }
        if (commandBuffer != newCommandBuffer) {
            commandBuffer = newCommandBuffer;
        }
    }

    final void setMode(Mode newMode) {
        if (mode != newMode) {
            mode = newMode;
        }
    }

    final void setAccess(Access other) {
        setRegion(other);
        setAuthor(other.command(), other.origin, other.commandBuffer());
        setMode(other.mode);
        markerStage = other.markerStage;
    }

    final boolean writes() {
        return mode != Mode.READ;
    }

    final Command command() {
        return requireNonNull(command);
    }

    final @Nullable Origin origin() {
        return origin;
    }

    final CommandBuffer commandBuffer() {
        return requireNonNull(commandBuffer);
    }
}
