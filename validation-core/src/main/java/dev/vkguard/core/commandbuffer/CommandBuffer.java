package dev.vkguard.core.commandbuffer;

import static dev.vkguard.core.registry.Vk.VK_COMMAND_BUFFER_LEVEL_PRIMARY;
import static dev.vkguard.core.registry.Vk.VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT;
import static dev.vkguard.core.registry.Vk.VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT;
import static dev.vkguard.core.registry.Vk.VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.object.PendingWork;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.pointer.DecidesUse;
import dev.vkguard.core.pointer.PointerUse;
import dev.vkguard.core.view.AllocateCommandBuffersArgs;
import dev.vkguard.core.view.CommandBufferAllocateInfo;
import dev.vkguard.core.view.CommandBufferBeginInfo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code VkCommandBuffer}. Vulkan has the program keep each to one thread at a time, so nothing here locks. */
public final class CommandBuffer extends VulkanObject {
    /** Where the command buffer is in its life cycle. */
    public enum State {
        INITIAL,
        RECORDING,
        EXECUTABLE
    }

    /** Where recording is with respect to render pass instances. */
    public enum Pass {
        /** None has been seen in this recording. */
        NONE,
        INSIDE,
        /** Inside one that is suspended when it ends. */
        SUSPENDING,
        SUSPENDED,
        ENDED
    }

    /** A secondary command buffer, with which of its recordings was executed. */
    public record Executed(CommandBuffer secondary, long generation) {
        public boolean isCurrent() {
            return secondary.recording.generation() == generation;
        }
    }

    private final CommandPool pool;
    private final boolean primary;
    private final Recording recording = new Recording();
    private State state = State.INITIAL;
    private Pass pass = Pass.NONE;
    private boolean videoCoding;
    private final Uses uses = new Uses();
    private final List<Executed> secondaries = new ArrayList<>();
    private final List<Scope> openScopes = new ArrayList<>();
    private final OwnershipTransfers ownershipTransfers = new OwnershipTransfers();
    private final StagedCommand staged = new StagedCommand(recording, uses, ownershipTransfers);
    private long flags;
    private boolean submitted;
    private boolean garbled;

    public CommandBuffer(Identity identity, CommandPool pool, CommandBufferAllocateInfo info) {
        super(identity);
        this.pool = pool;
        primary = info.level() == VK_COMMAND_BUFFER_LEVEL_PRIMARY;
    }

    @Creates("VkCommandBuffer")
    static @Nullable CommandBuffer create(NewHandle handle) {
        return handle.identity().parent() instanceof CommandPool pool
                ? new CommandBuffer(
                        handle.identity(),
                        pool,
                        AllocateCommandBuffersArgs.of(handle.call()).pAllocateInfo())
                : null;
    }

    /** The command buffer that a command is called on; null if it is unknown, or another thread is changing it. */
    public static @Nullable CommandBuffer of(CheckContext context) {
        return context.receiver() instanceof CommandBuffer known && !context.isContended() ? known : null;
    }

    @DecidesUse("pInheritanceInfo")
    static PointerUse inherits(CommandBufferBeginInfo info, CheckContext context) {
        return context.receiver() instanceof CommandBuffer buffer
                ? PointerUse.readIf(!buffer.isPrimary())
                : PointerUse.UNKNOWN;
    }

    public CommandPool pool() {
        return pool;
    }

    public boolean isPrimary() {
        return primary;
    }

    public Recording recording() {
        return recording;
    }

    /** Where the rules of a command leave what it adds to the recording. */
    public StagedCommand staged() {
        return staged;
    }

    public State state() {
        return state;
    }

    public void reset() {
        state = State.INITIAL;
        pass = Pass.NONE;
        videoCoding = false;
        flags = 0;
        submitted = false;
        garbled = false;
        recording.clear();
        uses.clear();
        ownershipTransfers.clear();
        secondaries.clear();
        openScopes.clear();
    }

    public void begin(long usageFlags) {
        reset();
        flags = usageFlags;
        state = State.RECORDING;
        pass = hasFlag(VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT) && !primary ? Pass.INSIDE : Pass.NONE;
    }

    /** Whether it was begun with a usage flag. */
    public boolean hasFlag(long bit) {
        return (flags & bit) != 0;
    }

    public Uses uses() {
        return uses;
    }

    public OwnershipTransfers ownershipTransfers() {
        return ownershipTransfers;
    }

    public List<Executed> secondaries() {
        return secondaries;
    }

    public void execute(CommandBuffer secondary) {
        secondaries.add(new Executed(secondary, secondary.recording.generation()));
    }

    /** Makes it pending, with its secondaries and all that they use. */
    public void submit(PendingWork work) {
        submitAlone(work);
        for (Executed executed : secondaries) {
            if (executed.isCurrent()) {
                executed.secondary().submitAlone(work);
            }
        }
    }

    private void submitAlone(PendingWork work) {
        submitted = true;
        markPending(work);
        pool.markPending(work);
        for (OwnershipTransfers.Transfer transfer : ownershipTransfers.all()) {
            if (transfer.from() == pool.familyIndex()) {
                transfer.resource().markReleased(transfer.from(), transfer.to());
            }
        }
        uses.find(object -> {
            object.markPending(work);
            return false;
        });
    }

    /** Whether it was recorded for one submit, and that has completed. */
    public boolean isUsedUp() {
        return submitted && hasFlag(VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT) && pendingWork() == null;
    }

    /** Whether it may be submitted while it is pending. */
    public boolean isSimultaneous() {
        return hasFlag(VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT);
    }

    public void open(Scope scope) {
        openScopes.add(scope);
    }

    /** A label may be closed that an earlier command buffer opened. */
    public void close(Scope scope) {
        openScopes.remove(scope);
    }

    public boolean isOpen(Scope scope) {
        return openScopes.contains(scope);
    }

    /** Notes that a command is missing from what is known of this recording. */
    public void markGarbled() {
        garbled = true;
    }

    public boolean isGarbled() {
        return garbled;
    }

    public void end() {
        state = State.EXECUTABLE;
    }

    public Pass pass() {
        return pass;
    }

    public void setPass(Pass newPass) {
        pass = newPass;
    }

    public boolean isInRenderPass() {
        return pass == Pass.INSIDE || pass == Pass.SUSPENDING;
    }

    public boolean isVideoCoding() {
        return videoCoding;
    }

    public void setVideoCoding(boolean inside) {
        videoCoding = inside;
    }

    @Override
    protected void onDestroy() {
        reset();
        recording.release();
        staged.detachAll();
        clearStates();
    }
}
