package dev.vkguard.core.sync;

import static dev.vkguard.core.registry.Vk.VK_ACCESS_MEMORY_WRITE_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
import static dev.vkguard.core.registry.Vk.VK_PIPELINE_STAGE_HOST_BIT;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.op.BarrierScopes;
import dev.vkguard.core.op.BarrierSet;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.rule.Run;
import dev.vkguard.core.view.CmdResetEvent2Args;
import dev.vkguard.core.view.CmdResetEventArgs;
import dev.vkguard.core.view.CmdSetEventArgs;
import org.jspecify.annotations.Nullable;

/** Turns lowered barriers, and the commands that set and reset events, into the ops of one command buffer. */
final class BarrierOps {
    private final SyncRecorder recorder;
    private boolean firstForm;
    private boolean executes;

    /** The op of the event that the present barriers belong to, in the second form. */
    private @Nullable SyncOp eventOp;

    private long lastSrcStages;
    private long lastDstStages;

    // The barriers of the first form are one memory dependency, so its global ones cover its transitions too.
    private long sharedSrcAccess;
    private long sharedDstAccess;

    BarrierOps(SyncRecorder recorder) {
        this.recorder = recorder;
    }

    /** The subjects have added the ops by the time that this runs. */
    @TracksAccesses({"vkCmdPipelineBarrier2?", "vkCmdWaitEvents2?", "vkCmdSetEvent2"})
    static void lowered(Call call, SyncRecorder recorder) {}

    @TracksAccesses
    static void setEvent(CmdSetEventArgs args, SyncRecorder recorder) {
        mark(recorder, SyncOp.Kind.SET_EVENT, args.event(), Integer.toUnsignedLong(args.stageMask()));
    }

    @TracksAccesses
    static void resetEvent(CmdResetEventArgs args, SyncRecorder recorder) {
        mark(recorder, SyncOp.Kind.RESET_EVENT, args.event(), 0);
    }

    @TracksAccesses
    static void resetEvent2(CmdResetEvent2Args args, SyncRecorder recorder) {
        mark(recorder, SyncOp.Kind.RESET_EVENT, args.event(), 0);
    }

    @CanIgnoreReturnValue
    private static @Nullable SyncOp mark(SyncRecorder recorder, SyncOp.Kind kind, long handle, long stages) {
        VulkanObject event = findEvent(recorder, handle);
        if (event == null) {
            return null;
        }
        SyncOp op = recorder.add(kind);
        op.event = event;
        op.stages = StageSets.first(stages);
        return op;
    }

    private static @Nullable VulkanObject findEvent(SyncRecorder recorder, long handle) {
        VulkanObject event = recorder.context().findAlive(Types.EVENT, handle);
        return event == null || event.isAmbiguous() ? null : event;
    }

    static Run runFor(Class<?> type) {
        if (type != BarrierSet.class && type != BarrierScopes.class) {
            return Run.NOTHING;
        }
        return (subject, findings) -> {
            SyncRecorder recorder = SyncRecorder.of(subject.commandBuffer());
            if (recorder != null && subject instanceof BarrierScopes barrier) {
                recorder.barriers.add(barrier);
            } else if (recorder != null) {
                recorder.open(findings.context());
                recorder.barriers.begin((BarrierSet) subject);
            }
        };
    }

    private void begin(BarrierSet set) {
        recorder.endUnit();
        firstForm = set.isFirstForm();
        executes = set.executes();
        eventOp = null;
        lastSrcStages = 0;
        lastDstStages = 0;
        sharedSrcAccess = 0;
        sharedDstAccess = 0;
        for (int i = 0; i < set.eventCount(); i++) {
            if (executes) {
                eventOp = recorder.add(SyncOp.Kind.WAIT_EVENT);
                eventOp.event = findEvent(recorder, set.event(i));
                noteSource(set.srcStages());
            } else {
                eventOp = mark(recorder, SyncOp.Kind.SET_EVENT, set.event(i), 0);
            }
        }
        if (firstForm && !set.hasGlobalBarriers()) {
            recorder.addBarrier(set.srcStages(), 0, set.dstStages(), 0);
        }
    }

    /** An event is set after the source stages of all its barriers. The host may set one after waiting for anything. */
    private void noteSource(long stages) {
        if (eventOp != null && !executes) {
            eventOp.stages |= StageSets.first(stages);
        } else if (eventOp != null && (stages & VK_PIPELINE_STAGE_HOST_BIT) != 0) {
            eventOp.event = null;
        }
    }

    private void add(BarrierScopes barrier) {
        noteSource(barrier.srcStages());
        if (!executes) {
            return;
        }
        switch (barrier.kind()) {
            case GLOBAL -> {
                addGlobal(barrier);
                sharedSrcAccess |= firstForm ? barrier.srcAccess() : 0;
                sharedDstAccess |= firstForm ? barrier.dstAccess() : 0;
            }
            case BUFFER -> addBuffer(barrier);
            case IMAGE -> addImage(barrier);
            case ADDRESSES -> addAddresses(barrier);
            case TENSOR -> addExecution(barrier);
        }
    }

    private void addGlobal(BarrierScopes barrier) {
        recorder.addBarrier(barrier.srcStages(), barrier.srcAccess(), barrier.dstStages(), barrier.dstAccess());
    }

    /** A barrier on a region still orders the execution of everything. */
    private void addExecution(BarrierScopes barrier) {
        if (!firstForm && (barrier.srcStages() != lastSrcStages || barrier.dstStages() != lastDstStages)) {
            lastSrcStages = barrier.srcStages();
            lastDstStages = barrier.dstStages();
            recorder.addBarrier(lastSrcStages, 0, lastDstStages, 0);
        }
    }

    private void addBuffer(BarrierScopes barrier) {
        if (!(barrier.resource() instanceof Buffer buffer)) {
            // It may be in the same memory as any other.
            addGlobal(barrier);
            return;
        }
        addExecution(barrier);
        if (Unsigned.less(barrier.offset(), buffer.size()) && barrier.size() != 0) {
            SyncOp op = recorder.add(SyncOp.Kind.REGION_BARRIER);
            op.setBytes(buffer, barrier.offset(), Unsigned.min(barrier.size(), buffer.size() - barrier.offset()));
            describe(barrier, op);
        }
    }

    private void addImage(BarrierScopes barrier) {
        addExecution(barrier);
        if (!(barrier.resource() instanceof Image image)) {
            return;
        }
        for (int rest = Region.aspectsOf(image, barrier.subresources()); rest != 0; rest &= rest - 1) {
            SyncOp op = barrier.oldLayout() != barrier.newLayout()
                    ? recorder.add(SyncOp.Kind.TRANSITION, Access.Mode.TRANSITION, 0, barrier.location())
                    : recorder.add(SyncOp.Kind.REGION_BARRIER);
            op.setTexels(image, Integer.lowestOneBit(rest), barrier.subresources(), true);
            describe(barrier, op);
        }
    }

    private void addAddresses(BarrierScopes barrier) {
        Buffer buffer = recorder.bufferAt(barrier.offset(), barrier.size());
        if (buffer == null) {
            addGlobal(barrier);
            return;
        }
        addExecution(barrier);
        SyncOp op = recorder.add(SyncOp.Kind.REGION_BARRIER);
        op.setBytes(buffer, barrier.offset() - buffer.address(), barrier.size());
        describe(barrier, op);
    }

    /** An acquire ignores its source masks: it follows its release, wherever the semaphore is waited for. */
    private void describe(BarrierScopes barrier, SyncOp op) {
        boolean acquires = barrier.isAcquire();
        op.dependency()
                .set(
                        acquires ? VK_PIPELINE_STAGE_ALL_COMMANDS_BIT : barrier.srcStages(),
                        acquires ? VK_ACCESS_MEMORY_WRITE_BIT : barrier.srcAccess() | sharedSrcAccess,
                        barrier.dstStages(),
                        barrier.dstAccess() | sharedDstAccess);
    }
}
