package dev.vkguard.core.commandbuffer;

import static dev.vkguard.core.registry.Vk.VK_RENDERING_SUSPENDING_BIT;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Tracker;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Vuids;
import dev.vkguard.core.renderpass.PassLayouts;
import org.jspecify.annotations.Nullable;

/** Tracks the state of command buffers, and what the commands outside the copy chapter leave for submit. */
public final class CommandTracker {
    private interface Recorder {
        void record(CommandBuffer commandBuffer, View arguments, CheckContext context);
    }

    private CommandTracker() {}

    public static @Nullable Tracker before(Command command) {
        Recorder recorder = switch (command.canonicalName()) {
            case "vkCmdWaitEvents", "vkCmdWaitEvents2" ->
                (buffer, arguments, context) -> buffer.recording().add(Replay::markHostWait);
            case "vkCmdBeginRenderPass", "vkCmdBeginRenderPass2" -> PassLayouts::beginRenderPass;
            case "vkCmdBeginRendering" -> CommandTracker::beginRendering;
            case "vkCmdEndRenderPass", "vkCmdEndRenderPass2", "vkCmdEndRendering", "vkCmdEndRendering2KHR" ->
                CommandTracker::endPass;
            case "vkCmdBeginVideoCodingKHR" -> (buffer, arguments, context) -> buffer.setVideoCoding(true);
            case "vkCmdEndVideoCodingKHR" -> (buffer, arguments, context) -> buffer.setVideoCoding(false);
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
                return (buffer, arguments, context) -> buffer.open(scope);
            }
            if (command.startsWith(scope.closer())) {
                return (buffer, arguments, context) -> buffer.close(scope);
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

    private static void writeAnywhere(Call call, CheckContext context) {
        CommandBuffer commandBuffer = context.commandBuffer();
        if (commandBuffer != null) {
            commandBuffer.recording().writeAnywhere();
        }
    }

    public static @Nullable Tracker after(String command) {
        return switch (command) {
            case "vkBeginCommandBuffer" -> onCommandBuffer(CommandTracker::begin);
            case "vkEndCommandBuffer" -> CommandTracker::end;
            case "vkResetCommandBuffer" -> onCommandBuffer((buffer, arguments, context) -> buffer.reset());
            case "vkResetCommandPool" -> CommandTracker::resetPool;
            case "vkTransitionImageLayout" -> PassLayouts::transitionOnHost;
            default -> null;
        };
    }

    private static @Nullable Tracker onCommandBuffer(@Nullable Recorder recorder) {
        return recorder == null
                ? null
                : (call, context) -> {
                    CommandBuffer commandBuffer = context.commandBuffer();
                    if (commandBuffer != null) {
                        recorder.record(commandBuffer, call.view(), context);
                    }
                };
    }

    private static void begin(CommandBuffer commandBuffer, View arguments, CheckContext context) {
        commandBuffer.begin(arguments.struct("pBeginInfo").get("flags"));
    }

    private static void end(Call call, CheckContext context) {
        CommandBuffer commandBuffer = context.commandBuffer();
        if (commandBuffer != null && call.failed()) {
            // The program may try again or start over.
            commandBuffer.markGarbled();
        } else if (commandBuffer != null) {
            commandBuffer.end();
        }
    }

    private static void resetPool(Call call, CheckContext context) {
        CommandPool pool = context.find(call.view(), "commandPool", CommandPool.class);
        if (pool != null) {
            pool.children().forEach(child -> ((CommandBuffer) child).reset());
        }
    }

    private static void beginRendering(CommandBuffer commandBuffer, View arguments, CheckContext context) {
        boolean suspends = arguments.struct("pRenderingInfo").hasAny("flags", VK_RENDERING_SUSPENDING_BIT);
        commandBuffer.setPass(suspends ? CommandBuffer.Pass.SUSPENDING : CommandBuffer.Pass.INSIDE);
    }

    private static void endPass(CommandBuffer commandBuffer, View arguments, CheckContext context) {
        boolean suspends = commandBuffer.pass() == CommandBuffer.Pass.SUSPENDING;
        commandBuffer.setPass(suspends ? CommandBuffer.Pass.SUSPENDED : CommandBuffer.Pass.ENDED);
        commandBuffer.recording().endPass();
    }

    private static void execute(CommandBuffer primary, View arguments, CheckContext context) {
        for (long handle : arguments.scalars("pCommandBuffers")) {
            CommandBuffer secondary = context.find(primary.type(), handle, CommandBuffer.class);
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
