package dev.vkguard.core.sync;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.commandbuffer.StagedCommand;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.Slot;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.resource.AddressMap;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Subresources;
import dev.vkguard.core.rule.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The hazard state of one command buffer: its list of ops, and the access history of its own accesses. A subject adds what a command does; see {@link TracksAccesses}. A call's ops are staged until
 * it is known to be forwarded. Vulkan keeps a command buffer to one thread at a time, so nothing here locks.
 */
public final class SyncRecorder implements StagedCommand.Part {
    private static final Slot<SyncRecorder> SLOT = new Slot<>(SyncRecorder.class);

    private final CommandBuffer commandBuffer;
    private final SyncOps ops = new SyncOps();
    private final HazardDetector detector = new HazardDetector(new SyncQueue(0, null), false);

    /** The ops before this are those of calls that were forwarded. */
    private int committed;

    /** Whether the staged ops have been applied already, as those of secondary command buffers must be. */
    private boolean applied;

    private boolean sawCall;
    private @Nullable CheckContext context;
    /** The stage of the marker that is being recorded. */
    long markerStage;

    final BarrierOps barriers = new BarrierOps(this);

    /** The dependencies of the render pass that is being recorded, if they are known, and its subpass. */
    private @Nullable Subpasses subpasses;

    private int subpass;
    private @Nullable Subpasses stagedSubpasses;

    /** The subpass that the present call begins, or -1. */
    private int stagedSubpass = -1;

    private SyncRecorder(CommandBuffer commandBuffer) {
        this.commandBuffer = commandBuffer;
    }

    /** The recorder of a command buffer that is recording. Any other has been reported, and is not followed. */
    public static @Nullable SyncRecorder of(@Nullable CommandBuffer commandBuffer) {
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
                ? recorder.ops.snapshot()
                : SyncOps.UNKNOWN;
    }

    @RecordsResult("vkBeginCommandBuffer")
    static void begin(Call call, CheckContext context) {
        CommandBuffer commandBuffer = CommandBuffer.of(context);
        if (commandBuffer == null || !HazardMonitor.isOn(context)) {
            return;
        }
        SyncRecorder recorder = SLOT.find(commandBuffer);
        if (recorder == null) {
            recorder = new SyncRecorder(commandBuffer);
            SLOT.set(commandBuffer, recorder);
            commandBuffer.staged().attach(recorder);
        }
        recorder.ops.clear();
        recorder.detector.clear();
        recorder.committed = 0;
        recorder.sawCall = false;
        recorder.subpasses = null;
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

    public CheckContext context() {
        return requireNonNull(context);
    }

    /** The living object that a field names, if it is of a class and its handle stands for it alone. */
    public <T extends VulkanObject> @Nullable T find(Field handle, Class<T> kind) {
        T object = context().find((Scalar) handle.type(), handle.i64(), kind);
        return object == null || object.isAmbiguous() ? null : object;
    }

    /** A buffer that holds a range of device addresses, or null. */
    public @Nullable Buffer bufferAt(long address, long size) {
        List<Buffer> buffers =
                AddressMap.of(requireNonNull(commandBuffer.device())).at(address);
        for (int i = 0; i < buffers.size(); i++) {
            if (Unsigned.fits(
                    address - buffers.get(i).address(), size, buffers.get(i).size())) {
                return buffers.get(i);
            }
        }
        return null;
    }

    /**
     * Adds a transfer's read of the source side, or its write of the other. Bytes that are not all in the buffer are left out.
     *
     * @param stage one bit, such as {@code VK_PIPELINE_STAGE_2_COPY_BIT}
     * @param location where a finding says that the access is
     */
    public void addTransfer(Side side, long stage, Field location, Buffer buffer, long offset, long size) {
        addBytes(modeOf(side), stage, location, buffer, offset, size);
    }

    /** The same for whole subresources. */
    public void addTransfer(Side side, long stage, Field location, Image image, Subresources range) {
        for (int rest = Region.aspectsOf(image, range); rest != 0; rest &= rest - 1) {
            add(SyncOp.Kind.ACCESS, modeOf(side), stage, location)
                    .setTexels(image, Integer.lowestOneBit(rest), range, false);
        }
    }

    private static Access.Mode modeOf(Side side) {
        return side == Side.SRC ? Access.Mode.READ : Access.Mode.WRITE;
    }

    void addBytes(Access.Mode mode, long stage, Field location, Buffer buffer, long offset, long size) {
        if (size != 0 && Unsigned.fits(offset, size, buffer.size())) {
            add(SyncOp.Kind.ACCESS, mode, stage, location).setBytes(buffer, offset, size);
        }
    }

    /** Notes that too little is known of the command, which may have ordered anything. */
    public void forget() {
        ops.add(SyncOp.Kind.FORGET);
    }

    @Nullable
    Subpasses subpasses() {
        return subpasses;
    }

    int subpass() {
        return subpass;
    }

    void beginSubpass(@Nullable Subpasses ofPass, int index) {
        stagedSubpasses = ofPass;
        stagedSubpass = index;
        if (ofPass != null) {
            ofPass.enter(index, this);
        }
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

    /** Adds a dependency on all memory. */
    public void addBarrier(long srcStages, long srcAccess, long dstStages, long dstAccess) {
        ops.add(SyncOp.Kind.BARRIER).dependency().set(srcStages, srcAccess, dstStages, dstAccess);
    }

    /** Notes work that is not modelled, in a set of single stages. A run of draws needs only one op. */
    public void addUnmodelled(long stages) {
        SyncOp last = ops.size() == 0 ? null : ops.get(ops.size() - 1);
        if (last == null || last.kind != SyncOp.Kind.UNMODELLED || last.stages != stages) {
            ops.add(SyncOp.Kind.UNMODELLED).stages = stages;
        }
    }

    void endUnit() {
        ops.endUnit();
    }

    /** Reports the hazards of the staged ops. */
    void probe(@Nullable Findings findings) {
        sign();
        ops.endUnit();
        for (int from = committed, to; from < ops.size(); from = to) {
            to = ops.endOfUnit(from);
            SyncOp op = ops.get(from);
            if (op.kind == SyncOp.Kind.EXECUTE) {
                if (!applied && context().host().skipsErrors()) {
                    detector.openJournal();
                }

                detector.execute(requireNonNull(op.secondary), findings);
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

    /** Names the call in its staged accesses. Finding its place may walk the stack, so that is done only for them. */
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
    @Override
    public void commit() {
        if (stagedSubpass >= 0) {
            subpasses = stagedSubpasses;
            subpass = stagedSubpass;
            stagedSubpass = -1;
        }
        if (committed == ops.size()) {
            return;
        }
        ops.endUnit();
        if (applied) {
            detector.closeJournal();
            applied = false;
        } else {
            for (int from = committed, to; from < ops.size(); from = to) {
                to = ops.endOfUnit(from);
                detector.apply(ops, from, to);
            }
        }
        committed = ops.size();
    }

    /** Drops the ops of a call that is skipped. */
    @Override
    public void discard() {
        ops.truncate(committed);
        detector.rollBack();
        stagedSubpass = -1;
        applied = false;
        sawCall = false;
    }

    /** Ends a call. One that could not be read may have been a barrier. */
    void close() {
        if (!sawCall) {
            forget();
            commit();
        }
        sawCall = false;
    }
}
