package dev.vkguard.core.sync;

import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_HOST_BIT;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import java.util.function.LongSupplier;

/** Readers of the commands that set, reset and wait for events. */
final class EventReaders {

    private EventReaders() {}

    static Reader set(Cursor arguments) {
        Field stages = arguments.field("stageMask");
        return mark(arguments, SyncOp.Kind.SET_EVENT, stages::bits);
    }

    static Reader set2(Cursor arguments) {
        Cursor info = arguments.follow("pDependencyInfo");
        BarrierReader barriers = new BarrierReader(info);
        return mark(arguments, SyncOp.Kind.SET_EVENT, () -> info.select(0) ? barriers.srcStages() : 0);
    }

    static Reader reset(Cursor arguments) {
        return mark(arguments, SyncOp.Kind.RESET_EVENT, () -> 0);
    }

    private static Reader mark(Cursor arguments, SyncOp.Kind kind, LongSupplier stages) {
        Field handle = arguments.field("event");
        return recorder -> {
            VulkanObject event = Reader.find(recorder, handle, VulkanObject.class);
            if (event != null) {
                SyncOp op = recorder.add(kind);
                op.event = event;
                op.stages = StageSets.first(stages.getAsLong());
            }
        };
    }

    static Reader await(Cursor arguments) {
        Field count = arguments.field("eventCount");
        Field events = arguments.field("pEvents");
        BarrierReader barriers = new BarrierReader(arguments);
        return recorder -> {
            for (int i = 0; i < count.u32(); i++) {
                addWait(recorder, events, i, barriers);
            }
            barriers.read(recorder);
        };
    }

    static Reader await2(Cursor arguments) {
        Field events = arguments.field("pEvents");
        Cursor infos = arguments.follow("pDependencyInfos");
        BarrierReader barriers = new BarrierReader(infos);
        return recorder -> {
            for (int i = 0; i < infos.count() && infos.select(i); i++) {
                addWait(recorder, events, i, barriers);
                barriers.read(recorder);
                recorder.endUnit();
            }
        };
    }

    /** A wait for the host gets no event, since the host may have waited for anything before it set one. */
    private static void addWait(SyncRecorder recorder, Field events, int index, BarrierReader barriers) {
        long handle = Native.i64(events.i64() + (long) index * Long.BYTES);
        VulkanObject event = recorder.context().find(Types.EVENT, handle, VulkanObject.class);
        boolean known =
                event != null && !event.isAmbiguous() && (barriers.srcStages() & VK_PIPELINE_STAGE_HOST_BIT) == 0;
        recorder.add(SyncOp.Kind.WAIT_EVENT).event = known ? event : null;
    }
}
