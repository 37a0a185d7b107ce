package dev.vkguard.core.sync;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.registry.Command;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One thread's readers, by command. */
final class Readers {
    /** The stages in which draws, dispatches and the like may access memory. */
    static final long SHADER_STAGES = ~(StageSets.TRANSFERS | StageSets.BOTTOM);

    private static final ThreadLocal<Readers> OF_THREAD = ThreadLocal.withInitial(Readers::new);

    private record Slot(Cursor arguments, Reader reader) {}

    private final @Nullable Slot[] slots = new Slot[Command.MAX_COMMANDS];

    private Readers() {}

    /** Adds the ops of a call to a command for which {@link #factory} has a reader. */
    static void read(Call call, Function<Cursor, Reader> factory, SyncRecorder recorder) {
        @Nullable Slot[] slots = OF_THREAD.get().slots;
        Slot slot = slots[call.command().index()];
        if (slot == null) {
            Cursor arguments = Cursor.arguments(call.command(), call.arguments());
            slot = new Slot(arguments, factory.apply(arguments));
            slots[call.command().index()] = slot;
        }
        slot.arguments().moveTo(call.arguments(), 0);
        slot.reader().read(recorder);
    }

    /** What makes the reader of a recorded command, or null if its arguments need no reading. */
    static @Nullable Function<Cursor, Reader> factory(Command command) {
        return switch (command.canonicalName()) {
            case "vkCmdFillBuffer", "vkCmdUpdateBuffer" -> ClearReaders::buffer;
            case "vkCmdFillMemoryKHR", "vkCmdUpdateMemoryKHR" -> ClearReaders::addresses;
            case "vkCmdClearColorImage", "vkCmdClearDepthStencilImage" -> ClearReaders::image;
            case "vkCmdPipelineBarrier" -> BarrierReader::new;
            case "vkCmdPipelineBarrier2" -> Readers::barrier2;
            case "vkCmdSetEvent" -> EventReaders::set;
            case "vkCmdSetEvent2" -> EventReaders::set2;
            case "vkCmdResetEvent", "vkCmdResetEvent2" -> EventReaders::reset;
            case "vkCmdWaitEvents" -> EventReaders::await;
            case "vkCmdWaitEvents2" -> EventReaders::await2;
            case "vkCmdBeginRenderPass", "vkCmdBeginRenderPass2" -> PassReaders::begin;
            case "vkCmdNextSubpass", "vkCmdNextSubpass2" -> arguments -> PassReaders::next;
            case "vkCmdEndRenderPass", "vkCmdEndRenderPass2" -> arguments -> PassReaders::end;
            case "vkCmdBeginRendering" -> PassReaders::beginRendering;
            case "vkCmdExecuteCommands" -> PassReaders::execute;
            // Each device of a group may have memory of its own.
            case "vkCmdSetDeviceMask" -> arguments -> recorder -> recorder.add(SyncOp.Kind.FORGET);
            default -> null;
        };
    }

    private static Reader barrier2(Cursor arguments) {
        Cursor info = arguments.follow("pDependencyInfo");
        BarrierReader barriers = new BarrierReader(info);
        return recorder -> {
            if (info.select(0)) {
                barriers.read(recorder);
            }
        };
    }
}
