package dev.vkguard.core.track;

import static dev.vkguard.core.registry.Vk.VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT;
import static dev.vkguard.core.registry.Vk.VK_RENDERING_SUSPENDING_BIT;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.engine.Inspection;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.state.Buffer;
import dev.vkguard.core.state.CommandBuffer;
import dev.vkguard.core.state.CommandPool;
import dev.vkguard.core.submit.Replay;
import org.jspecify.annotations.Nullable;

/** Tracks the state of command buffers, and what the commands outside the copy chapter leave for submit. */
final class CommandTracker {
    private interface Recorder {
        void record(CommandBuffer commandBuffer, View arguments, Inspection inspection);
    }

    private CommandTracker() {}

    static @Nullable Tracker before(Command command, boolean lowered) {
        Recorder recorder = switch (command.canonicalName()) {
            case "vkCmdPipelineBarrier", "vkCmdPipelineBarrier2" -> LayoutTracker::barrier;
            case "vkCmdWaitEvents", "vkCmdWaitEvents2" -> CommandTracker::waitEvents;
            case "vkCmdBeginRenderPass", "vkCmdBeginRenderPass2" -> LayoutTracker::beginRenderPass;
            case "vkCmdBeginRendering" -> CommandTracker::beginRendering;
            case "vkCmdEndRenderPass", "vkCmdEndRenderPass2", "vkCmdEndRendering", "vkCmdEndRendering2KHR" ->
                CommandTracker::endPass;
            case "vkCmdBeginVideoCodingKHR" -> (buffer, arguments, inspection) -> buffer.setVideoCoding(true);
            case "vkCmdEndVideoCodingKHR" -> (buffer, arguments, inspection) -> buffer.setVideoCoding(false);
            case "vkCmdExecuteCommands" -> CommandTracker::execute;
            case "vkCmdFillBuffer", "vkCmdUpdateBuffer" -> CommandTracker::fill;
            case "vkCmdClearColorImage",
                    "vkCmdClearDepthStencilImage",
                    "vkCmdClearAttachments",
                    "vkCmdNextSubpass",
                    "vkCmdNextSubpass2" -> null;
            default ->
                command.isAction() && !lowered
                        ? (buffer, arguments, inspection) -> buffer.recording().writeAnywhere()
                        : null;
        };
        return onCommandBuffer(recorder);
    }

    static @Nullable Tracker after(String command) {
        return switch (command) {
            case "vkBeginCommandBuffer" -> onCommandBuffer(CommandTracker::begin);
            case "vkEndCommandBuffer" -> onCommandBuffer((buffer, arguments, inspection) -> buffer.end());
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
        commandBuffer.begin(
                arguments.struct("pBeginInfo").hasAny("flags", VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT));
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

    private static void waitEvents(CommandBuffer commandBuffer, View arguments, Inspection inspection) {
        commandBuffer.recording().add(Replay::markHostWait);
        LayoutTracker.barrier(commandBuffer, arguments, inspection);
    }

    private static void execute(CommandBuffer primary, View arguments, Inspection inspection) {
        for (long handle : arguments.scalars("pCommandBuffers")) {
            CommandBuffer secondary = inspection.find(primary.type(), handle, CommandBuffer.class);
            if (secondary == null || secondary.state() != CommandBuffer.State.EXECUTABLE) {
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

    private static void fill(CommandBuffer commandBuffer, View arguments, Inspection inspection) {
        Buffer buffer = inspection.find(arguments, "dstBuffer", Buffer.class);
        if (buffer != null) {
            long size = Unsigned.min(arguments.get(arguments.has("size") ? "size" : "dataSize"), buffer.size());
            commandBuffer.recording().write(buffer, arguments.get("dstOffset"), size);
        }
    }
}
