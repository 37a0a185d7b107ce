package dev.vkguard.core.track;

import static dev.vkguard.core.registry.Vk.VK_RENDERING_SUSPENDING_BIT;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.engine.Inspection;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Vuids;
import dev.vkguard.core.state.CommandBuffer;
import dev.vkguard.core.state.CommandPool;
import dev.vkguard.core.state.Scope;
import dev.vkguard.core.submit.Replay;
import org.jspecify.annotations.Nullable;

/** Tracks the state of command buffers, and what the commands outside the copy chapter leave for submit. */
final class CommandTracker {
    private interface Recorder {
        void record(CommandBuffer commandBuffer, View arguments, Inspection inspection);
    }

    private CommandTracker() {}

    static @Nullable Tracker before(Command command) {
        Recorder recorder = switch (command.canonicalName()) {
            case "vkCmdWaitEvents", "vkCmdWaitEvents2" ->
                (buffer, arguments, inspection) -> buffer.recording().add(Replay::markHostWait);
            case "vkCmdBeginRenderPass", "vkCmdBeginRenderPass2" -> LayoutTracker::beginRenderPass;
            case "vkCmdBeginRendering" -> CommandTracker::beginRendering;
            case "vkCmdEndRenderPass", "vkCmdEndRenderPass2", "vkCmdEndRendering", "vkCmdEndRendering2KHR" ->
                CommandTracker::endPass;
            case "vkCmdBeginVideoCodingKHR" -> (buffer, arguments, inspection) -> buffer.setVideoCoding(true);
            case "vkCmdEndVideoCodingKHR" -> (buffer, arguments, inspection) -> buffer.setVideoCoding(false);
            case "vkCmdExecuteCommands" -> CommandTracker::execute;
            default -> scope(command.canonicalName());
        };
        return recorder != null
                ? onCommandBuffer(recorder)
                : writesAnywhere(command) ? CommandTracker::writeAnywhere : null;
    }

    private static @Nullable Recorder scope(String command) {
        for (Scope scope : Scope.values()) {
            if (command.startsWith(scope.opener())) {
                return (buffer, arguments, inspection) -> buffer.open(scope);
            }
            if (command.startsWith(scope.closer())) {
                return (buffer, arguments, inspection) -> buffer.close(scope);
            }
        }
        return null;
    }

    /** Whether a command may write buffers, and has no lowering that notes which. */
    private static boolean writesAnywhere(Command command) {
        return command.isAction()
                && !Vuids.isInCopyChapter(command.canonicalName())
                && !command.name().matches("vkCmd(FillBuffer|UpdateBuffer|Clear.*|NextSubpass.*|PipelineBarrier.*)");
    }

    private static void writeAnywhere(Call call, Inspection inspection) {
        CommandBuffer commandBuffer = inspection.commandBuffer();
        if (commandBuffer != null) {
            commandBuffer.recording().writeAnywhere();
        }
    }

    static @Nullable Tracker after(String command) {
        return switch (command) {
            case "vkBeginCommandBuffer" -> onCommandBuffer(CommandTracker::begin);
            case "vkEndCommandBuffer" -> CommandTracker::end;
            case "vkResetCommandBuffer" -> onCommandBuffer((buffer, arguments, inspection) -> buffer.reset());
            case "vkResetCommandPool" -> CommandTracker::resetPool;
            case "vkTransitionImageLayout" -> LayoutTracker::transitionOnHost;
            default -> null;
        };
    }

    private static @Nullable Tracker onCommandBuffer(@Nullable Recorder recorder) {
        return recorder == null
                ? null
                : (call, inspection) -> {
                    CommandBuffer commandBuffer = inspection.commandBuffer();
                    if (commandBuffer != null) {
                        recorder.record(commandBuffer, call.view(), inspection);
                    }
                };
    }

    private static void begin(CommandBuffer commandBuffer, View arguments, Inspection inspection) {
        commandBuffer.begin(arguments.struct("pBeginInfo").get("flags"));
    }

    private static void end(Call call, Inspection inspection) {
        CommandBuffer commandBuffer = inspection.commandBuffer();
        if (commandBuffer != null && call.failed()) {
            // The program may try again or start over.
            commandBuffer.markGarbled();
        } else if (commandBuffer != null) {
            commandBuffer.end();
        }
    }

    private static void resetPool(Call call, Inspection inspection) {
        CommandPool pool = inspection.find(call.view(), "commandPool", CommandPool.class);
        if (pool != null) {
            pool.children().forEach(child -> ((CommandBuffer) child).reset());
        }
    }

    private static void beginRendering(CommandBuffer commandBuffer, View arguments, Inspection inspection) {
        boolean suspends = arguments.struct("pRenderingInfo").hasAny("flags", VK_RENDERING_SUSPENDING_BIT);
        commandBuffer.setPass(suspends ? CommandBuffer.Pass.SUSPENDING : CommandBuffer.Pass.INSIDE);
    }

    private static void endPass(CommandBuffer commandBuffer, View arguments, Inspection inspection) {
        boolean suspends = commandBuffer.pass() == CommandBuffer.Pass.SUSPENDING;
        commandBuffer.setPass(suspends ? CommandBuffer.Pass.SUSPENDED : CommandBuffer.Pass.ENDED);
        commandBuffer.recording().endPass();
    }

    private static void execute(CommandBuffer primary, View arguments, Inspection inspection) {
        for (long handle : arguments.scalars("pCommandBuffers")) {
            CommandBuffer secondary = inspection.find(primary.type(), handle, CommandBuffer.class);
            if (secondary != null && !secondary.isPrimary()) {
                primary.execute(secondary);
            }
            if (secondary == null || secondary.state() != CommandBuffer.State.EXECUTABLE || secondary.isGarbled()) {
                primary.recording().loseTrack();
                continue;
            }
            primary.recording().execute(secondary.recording());
            if (!primary.isInRenderPass()
                    && !secondary.isInRenderPass()
                    && secondary.pass() != CommandBuffer.Pass.NONE) {
                primary.setPass(secondary.pass());
            }
        }
    }
}
