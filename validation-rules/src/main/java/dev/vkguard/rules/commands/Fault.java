package dev.vkguard.rules.commands;

import dev.vkguard.core.check.Draft;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.object.VulkanObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a command buffer cannot be ended or executed.
 *
 * @param text what follows "which" after the command buffer's name
 * @param culprit the other object that the text names
 */
record Fault(String text, String hint, @Nullable VulkanObject culprit) {
    /** What keeps a command buffer from being submitted, or null. */
    static @Nullable Fault ofSubmit(CommandBuffer buffer) {
        if (buffer.state() == CommandBuffer.State.INITIAL) {
            return new Fault("has not been recorded since it was allocated or reset", "record it first", null);
        }
        if (buffer.state() == CommandBuffer.State.RECORDING) {
            return new Fault("is still recording", "call vkEndCommandBuffer first", null);
        }
        if (buffer.isUsedUp()) {
            return new Fault(
                    "was begun with VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT and has had its submit",
                    "record it again, or begin it without that flag",
                    null);
        }
        return ofContents(buffer);
    }

    /** What has made a command buffer's commands invalid since they were recorded, or null. */
    static @Nullable Fault ofContents(CommandBuffer buffer) {
        VulkanObject gone = buffer.uses().find(VulkanObject::isDestroyed);
        if (gone != null) {
            return new Fault(
                    "is invalid because it uses the destroyed " + gone,
                    "keep that alive until the commands have run, or record them again",
                    gone);
        }
        for (CommandBuffer.Executed executed : buffer.secondaries()) {
            Fault inner = of(executed);
            if (inner != null) {
                return new Fault(
                        "executes " + executed.secondary() + ", which " + inner.text, inner.hint, executed.secondary());
            }
        }
        return null;
    }

    /** What keeps a secondary command buffer from being executed as it was recorded, or null. */
    static @Nullable Fault of(CommandBuffer.Executed executed) {
        return executed.isCurrent()
                ? ofSubmit(executed.secondary())
                : new Fault(
                        "has since been reset, recorded again or freed",
                        "record the primary again after its secondaries",
                        null);
    }

    void report(Draft draft, CommandBuffer buffer) {
        draft.error("is %s, which %s", buffer, text)
                .hint("%s", hint)
                .about(culprit == null ? List.of() : List.of(culprit));
    }
}
