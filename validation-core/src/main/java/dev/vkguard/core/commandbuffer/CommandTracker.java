package dev.vkguard.core.commandbuffer;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.RecordsFailure;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Vuids;
import dev.vkguard.core.view.BeginCommandBufferArgs;
import dev.vkguard.core.view.CmdExecuteCommandsArgs;
import dev.vkguard.core.view.ResetCommandPoolArgs;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tracks the state of command buffers, and what the commands outside the copy chapter leave for submit. */
final class CommandTracker {

    private static final Pattern NO_UNMODELLED_WRITES = Pattern.compile(
            "vkCmd((Fill|Update)Buffer|ExecuteCommands|(Clear|NextSubpass|PipelineBarrier|WaitEvents|(Begin|End)(RenderPass|Rendering|VideoCoding)).*)");

    private CommandTracker() {}

    @RecordsResult
    static void begin(BeginCommandBufferArgs args, CheckContext context) {
        CommandBuffer commandBuffer = CommandBuffer.of(context);
        if (commandBuffer != null) {
            commandBuffer.begin(args.pBeginInfo().flags());
        }
    }

    @RecordsResult("vkResetCommandBuffer")
    static void reset(Call call, CheckContext context) {
        CommandBuffer commandBuffer = CommandBuffer.of(context);
        if (commandBuffer != null) {
            commandBuffer.reset();
        }
    }

    @RecordsResult("vkEndCommandBuffer")
    @RecordsFailure("vkEndCommandBuffer")
    static void end(Call call, CheckContext context) {
        CommandBuffer commandBuffer = CommandBuffer.of(context);
        if (commandBuffer != null && call.failed()) {
            // The program may try again or start over.
            commandBuffer.markGarbled();
        } else if (commandBuffer != null) {
            commandBuffer.end();
        }
    }

    @RecordsResult
    static void resetPool(ResetCommandPoolArgs args, CheckContext context) {
        CommandPool pool = context.find(args.commandPoolField(), CommandPool.class);
        if (pool != null) {
            pool.children().forEach(child -> ((CommandBuffer) child).reset());
        }
    }

    @RecordsCommand("vkCmdWaitEvents2?")
    static void waitForEvents(CommandBuffer commandBuffer, Call call) {
        commandBuffer.recording().add(Replay::markHostWait);
    }

    @RecordsCommand("vkCmd(Begin|End)VideoCodingKHR")
    static void videoCoding(CommandBuffer commandBuffer, Call call) {
        commandBuffer.setVideoCoding(call.command().name().startsWith("vkCmdBegin"));
    }

    @RecordsCommand
    static RecordsCommand.@Nullable Recorder scope(Command command) {
        for (Scope scope : Scope.values()) {
            if (command.canonicalName().startsWith(scope.opener())) {
                return (buffer, call) -> buffer.open(scope);
            }
            if (command.canonicalName().startsWith(scope.closer())) {
                return (buffer, call) -> buffer.close(scope);
            }
        }
        return null;
    }

    /** Notes the commands that may write buffers, and have no lowering that notes which. */
    @RecordsCommand
    static RecordsCommand.@Nullable Recorder unmodelledWrites(Command command) {
        boolean writes = command.isAction()
                && !Vuids.isInCopyChapter(command.canonicalName())
                && !NO_UNMODELLED_WRITES.matcher(command.name()).matches();
        return writes && scope(command) == null
                ? (buffer, call) -> buffer.recording().writeAnywhere()
                : null;
    }

    @RecordsCommand("vkCmdExecuteCommands")
    static void execute(CommandBuffer primary, Call call) {
        CheckContext context = CheckContext.of(call);
        CmdExecuteCommandsArgs args = CmdExecuteCommandsArgs.of(call);
        for (int i = 0; i < args.pCommandBuffersCount(); i++) {
            CommandBuffer secondary = context.find(primary.type(), args.pCommandBuffers(i), CommandBuffer.class);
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
