package dev.vkguard.core.track;

import com.google.common.collect.Streams;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Declarations;
import dev.vkguard.core.check.Records;
import dev.vkguard.core.check.RecordsFailure;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.check.Tracker;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.commandbuffer.RecordsCommand;
import dev.vkguard.core.registry.Command;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The trackers of one command, by when they run. */
public final class Tracking {
    private final RecordsCommand.Recorder[] recorders;
    private final Tracker[] record;
    private final Tracker[] result;
    private final Tracker[] failure;

    /** Objects are created before any subject sees the result, and destroyed after all have seen the call. */
    public Tracking(Command command, Declarations declarations) {
        Tracker creation = Creation.of(command);

        recorders = declarations
                .forCommand(RecordsCommand.class, command, RecordsCommand.Recorder.class)
                .toArray(new RecordsCommand.Recorder[0]);
        record = join(null, declarations.forCommand(Records.class, command, Tracker.class), Destruction.of(command));
        result = join(creation, declarations.forCommand(RecordsResult.class, command, Tracker.class), null);
        failure = !command.returnsResult()
                ? new Tracker[0]
                : join(
                        Creation.survivesFailure(command) ? creation : null,
                        declarations.forCommand(RecordsFailure.class, command, Tracker.class),
                        null);
    }

    private static Tracker[] join(@Nullable Tracker first, List<Tracker> declared, @Nullable Tracker last) {
        return Streams.concat(Stream.ofNullable(first), declared.stream(), Stream.ofNullable(last))
                .toArray(Tracker[]::new);
    }

    /** Runs before the call is forwarded. A handle is retired here, before the driver can give it to another thread. */
    public void record(Call call, CheckContext context) {
        CommandBuffer commandBuffer = CommandBuffer.of(context);
        if (commandBuffer != null) {
            commandBuffer.staged().commit();
            for (RecordsCommand.Recorder recorder : recorders) {
                recorder.record(commandBuffer, call);
            }
        } else if (context.receiver() instanceof CommandBuffer contended) {
            contended.markGarbled();
        }
        run(record, call, context);
    }

    public void recordResult(Call call, CheckContext context) {
        run(call.failed() ? failure : result, call, context);
    }

    private static void run(Tracker[] trackers, Call call, CheckContext context) {
        for (Tracker tracker : trackers) {
            if (context.receiver() != null || call.command().dispatchType() == null) {
                tracker.track(call, context);
            }
        }
    }
}
