package dev.vkguard.core.sync;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.Slot;
import dev.vkguard.core.report.Origin;
import org.jspecify.annotations.Nullable;

/**
 * The hazard state of one command buffer: its list of ops, and the access history of its own accesses. A call's ops are pending until
 * it is known to be forwarded. Vulkan keeps a command buffer to one thread at a time, so nothing here locks.
 */
final class SyncRecorder {
    private static final Slot<SyncRecorder> SLOT = new Slot<>(SyncRecorder.class);

    private final CommandBuffer commandBuffer;
    private final SyncOps ops = new SyncOps();
    private final HazardDetector detector = new HazardDetector(new SyncQueue(0, null), false);

    /** The ops before this are those of calls that were forwarded. */
    private int committed;

    /** Whether the pending ops have been applied already, as those of secondary command buffers must be. */
    private boolean applied;

    private boolean sawCall;
    private @Nullable CheckContext context;
    /** The stage of the marker that is being recorded. */
    long markerStage;

    /** The render pass that is being recorded, if it has dependencies. */
    @Nullable
    Subpasses subpasses;

    int subpass;

    private SyncRecorder(CommandBuffer commandBuffer) {
        this.commandBuffer = commandBuffer;
    }

    /** The recorder of a command buffer that is recording. Any other has been reported, and is not followed. */
    static @Nullable SyncRecorder of(@Nullable CommandBuffer commandBuffer) {
        return commandBuffer != null
                        && commandBuffer.state() == CommandBuffer.State.RECORDING
                        && (Object) SLOT.find(commandBuffer) instanceof SyncRecorder recorder
                ? recorder
                : null;
    }

    /** What a command buffer does when it is executed, or {@link SyncOps#UNKNOWN}. */
    static SyncOps.Snapshot finished(@Nullable CommandBuffer commandBuffer) {
        return commandBuffer != null
                        && commandBuffer.state() == CommandBuffer.State.EXECUTABLE
                        && (Object) SLOT.find(commandBuffer) instanceof SyncRecorder recorder
                ? recorder.ops.take()
                : SyncOps.UNKNOWN;
    }

    static void begin(CommandBuffer commandBuffer) {
        if ((Object) SLOT.find(commandBuffer) instanceof SyncRecorder recorder) {
            recorder.ops.clear();
            recorder.detector.clear();
            recorder.committed = 0;
            recorder.applied = false;
            recorder.sawCall = false;
            recorder.subpasses = null;
        } else {
            SLOT.set(commandBuffer, new SyncRecorder(commandBuffer));
        }
    }

    CommandBuffer commandBuffer() {
        return commandBuffer;
    }

    /** Starts on a call whose arguments can be read. */
    void open(CheckContext call) {
        sawCall = true;
        if (context != call) {
            context = call;
        }
    }

    CheckContext context() {
        return requireNonNull(context);
    }

    @CanIgnoreReturnValue
    SyncOp add(SyncOp.Kind kind) {
        return ops.add(kind);
    }

    /** Adds an op that may become an entry. The caller gives it its region. */
    SyncOp add(SyncOp.Kind kind, Access.Mode mode, long stage, Field field) {
        SyncOp op = ops.add(kind);
        op.setMode(mode);
        op.stages = stage;
        op.scope = stage;
        op.locate(field);
        return op;
    }

    void addBarrier(long srcStages, long srcAccess, long dstStages, long dstAccess) {
        ops.add(SyncOp.Kind.BARRIER).dependency().set(srcStages, srcAccess, dstStages, dstAccess);
    }

    /** Notes work that is not modelled. A run of draws needs only one op. */
    void addUnmodelled(long stages) {
        SyncOp last = ops.size() == 0 ? null : ops.get(ops.size() - 1);
        if (last == null || last.kind != SyncOp.Kind.UNMODELLED || last.stages != stages) {
            ops.add(SyncOp.Kind.UNMODELLED).stages = stages;
        }
    }

    void endUnit() {
        ops.endUnit();
    }

    /** Reports the hazards of the pending ops. */
    void probe(@Nullable Findings findings) {
        sign();
        ops.endUnit();
        for (int from = committed, to; from < ops.size(); from = to) {
            to = ops.endOfUnit(from);
            SyncOp op = ops.get(from);
            if (op.kind == SyncOp.Kind.EXECUTE) {
                detector.play(requireNonNull(op.secondary), findings);
                applied = true;
            } else if (applied) {
                detector.apply(ops, from, to);
            } else if (findings != null) {
                detector.probe(ops, from, to, Long.MAX_VALUE);
            }
        }
        if (findings != null) {
            detector.report(findings, false);
        }
    }

    /** Names the call in its pending accesses. Finding its place may walk the stack, so that is done only for them. */
    private void sign() {
        Origin origin = null;
        for (int i = committed; i < ops.size(); i++) {
            SyncOp op = ops.get(i);
            if (op.kind == SyncOp.Kind.ACCESS || op.kind == SyncOp.Kind.TRANSITION) {
                origin = origin != null ? origin : context().findings().originToKeep();
                op.setAuthor(context().command(), origin, commandBuffer);
            }
        }
    }

    /** Applies the ops of a call that is forwarded. */
    void commit() {
        ops.endUnit();
        if (!applied) {
            applyFrom(committed);
        }
        applied = false;
        committed = ops.size();
    }

    /** Drops the ops of a call that is skipped. */
    void discard() {
        ops.truncate(committed);
        detector.abandon();
        if (applied) {
            detector.clear();
            applyFrom(0);
        }
        applied = false;
        sawCall = false;
    }

    /** Ends a call. One that could not be read may have been a barrier. */
    void close() {
        if (!sawCall) {
            ops.add(SyncOp.Kind.FORGET);
            commit();
        }
        sawCall = false;
    }

    private void applyFrom(int first) {
        for (int from = first, to; from < ops.size(); from = to) {
            to = ops.endOfUnit(from);
            detector.apply(ops, from, to);
        }
    }
}
