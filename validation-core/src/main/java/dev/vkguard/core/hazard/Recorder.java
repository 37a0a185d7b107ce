package dev.vkguard.core.hazard;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.engine.Inspection;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.rule.Findings;
import dev.vkguard.core.state.CommandBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The hazard state of one command buffer: its tape, and the ledger of its own accesses. A call's steps are pending until
 * it is known to be forwarded. Vulkan keeps a command buffer to one thread at a time, so nothing here locks.
 */
final class Recorder {
    private final CommandBuffer commandBuffer;
    private final Tape tape = new Tape();
    private final Player player = new Player(new Lane(0, null), false);

    /** The steps before this are those of calls that were forwarded. */
    private int committed;

    /** Whether the pending steps have been applied already, as those of secondary command buffers must be. */
    private boolean applied;

    private boolean sawCall;
    private @Nullable Inspection inspection;
    /** The stage of the marker that is being recorded. */
    long markerStage;

    /** The render pass that is being recorded, if it has dependencies. */
    @Nullable
    Subpasses subpasses;

    int subpass;

    private Recorder(CommandBuffer commandBuffer) {
        this.commandBuffer = commandBuffer;
    }

    /** The recorder of a command buffer that is recording. Any other has been reported, and is not followed. */
    static @Nullable Recorder of(@Nullable CommandBuffer commandBuffer) {
        return commandBuffer != null
                        && commandBuffer.state() == CommandBuffer.State.RECORDING
                        && commandBuffer.hazardState() instanceof Recorder recorder
                ? recorder
                : null;
    }

    /** What a command buffer does when it is executed, or {@link Tape#UNKNOWN}. */
    static Tape.Take finished(@Nullable CommandBuffer commandBuffer) {
        return commandBuffer != null
                        && commandBuffer.state() == CommandBuffer.State.EXECUTABLE
                        && commandBuffer.hazardState() instanceof Recorder recorder
                ? recorder.tape.take()
                : Tape.UNKNOWN;
    }

    static void begin(CommandBuffer commandBuffer) {
        if (commandBuffer.hazardState() instanceof Recorder recorder) {
            recorder.tape.clear();
            recorder.player.clear();
            recorder.committed = 0;
            recorder.applied = false;
            recorder.sawCall = false;
            recorder.subpasses = null;
        } else {
            commandBuffer.setHazardState(new Recorder(commandBuffer));
        }
    }

    CommandBuffer commandBuffer() {
        return commandBuffer;
    }

    /** Starts on a call whose arguments can be read. */
    void open(Inspection call) {
        sawCall = true;
        if (inspection != call) {
            inspection = call;
        }
    }

    Inspection inspection() {
        return requireNonNull(inspection);
    }

    @CanIgnoreReturnValue
    Step add(Step.Kind kind) {
        return tape.add(kind);
    }

    /** Adds a step that may become an entry. The caller gives it its region. */
    Step add(Step.Kind kind, Access.Mode mode, long stage, Field field) {
        Step step = tape.add(kind);
        step.setMode(mode);
        step.stages = stage;
        step.scope = stage;
        step.locate(field);
        return step;
    }

    void addBarrier(long srcStages, long srcAccess, long dstStages, long dstAccess) {
        tape.add(Step.Kind.BARRIER).dependency().set(srcStages, srcAccess, dstStages, dstAccess);
    }

    /** Notes work that is not modelled. A run of draws needs only one step. */
    void addUnmodelled(long stages) {
        Step last = tape.size() == 0 ? null : tape.get(tape.size() - 1);
        if (last == null || last.kind != Step.Kind.UNMODELLED || last.stages != stages) {
            tape.add(Step.Kind.UNMODELLED).stages = stages;
        }
    }

    void endGroup() {
        tape.endGroup();
    }

    /** Reports the hazards of the pending steps. */
    void probe(@Nullable Findings findings) {
        sign();
        tape.endGroup();
        for (int from = committed, to; from < tape.size(); from = to) {
            to = tape.endOfGroup(from);
            Step step = tape.get(from);
            if (step.kind == Step.Kind.EXECUTE) {
                player.play(requireNonNull(step.secondary), findings);
                applied = true;
            } else if (applied) {
                player.apply(tape, from, to);
            } else if (findings != null) {
                player.probe(tape, from, to, Long.MAX_VALUE);
            }
        }
        if (findings != null) {
            player.report(findings, false);
        }
    }

    /** Names the call in its pending accesses. Finding its place may walk the stack, so that is done only for them. */
    private void sign() {
        Origin origin = null;
        for (int i = committed; i < tape.size(); i++) {
            Step step = tape.get(i);
            if (step.kind == Step.Kind.ACCESS || step.kind == Step.Kind.TRANSITION) {
                origin = origin != null ? origin : inspection().findings().originToKeep();
                step.setAuthor(inspection().command(), origin, commandBuffer);
            }
        }
    }

    /** Applies the steps of a call that is forwarded. */
    void commit() {
        tape.endGroup();
        if (!applied) {
            applyFrom(committed);
        }
        applied = false;
        committed = tape.size();
    }

    /** Drops the steps of a call that is skipped. */
    void discard() {
        tape.truncate(committed);
        player.abandon();
        if (applied) {
            player.clear();
            applyFrom(0);
        }
        applied = false;
        sawCall = false;
    }

    /** Ends a call. One that could not be read may have been a barrier. */
    void close() {
        if (!sawCall) {
            tape.add(Step.Kind.FORGET);
            commit();
        }
        sawCall = false;
    }

    private void applyFrom(int first) {
        for (int from = first, to; from < tape.size(); from = to) {
            to = tape.endOfGroup(from);
            player.apply(tape, from, to);
        }
    }
}
