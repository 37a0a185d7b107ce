package dev.vkguard.core.check;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.engine.Engine;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.ObjectRegistry;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.queue.Queue;
import dev.vkguard.core.queue.QueueCall;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.threading.Claims;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The engine's working state for one call. It is reused, and a reference is stored only when it changes, because the
 * garbage collector's write barrier costs more than the comparison.
 */
public final class CheckContext {
    private final Findings findings = new Findings(this);
    private final @Nullable Lowering[] lowerings = new Lowering[Command.MAX_COMMANDS];
    private final boolean[] askedForLowering = new boolean[Command.MAX_COMMANDS];
    private final Claims claims = new Claims();
    private final RecentObjects recent = new RecentObjects();
    private @Nullable QueueCall queueCall;
    private boolean contended;
    private @Nullable Engine engine;
    private @Nullable Command command;
    private @Nullable VulkanObject receiver;
    private @Nullable Device device;
    private @Nullable CommandBuffer commandBuffer;
    private @Nullable Runnable undo;
    private boolean wouldCrash;
    private boolean unreadable;
    private boolean badHandle;

    /** The context that belongs to a call object. */
    public static CheckContext of(Call call) {
        if (call.attachment() instanceof CheckContext known) {
            return known;
        }
        CheckContext context = new CheckContext();
        call.attach(context);
        return context;
    }

    /** Starts a call. Its first argument is a handle of the given type, if there is one. */
    public void begin(Engine newEngine, Command newCommand, @Nullable Scalar receiverType, long handle) {
        if (engine != newEngine) {
            engine = newEngine;
            Arrays.fill(askedForLowering, false);
            Arrays.fill(lowerings, null);
            recent.clear();
        }
        if (command != newCommand) {
            command = newCommand;
        }
        VulkanObject newReceiver =
                receiverType == null ? null : recent.findAlive(newEngine.objects(), receiverType, handle, null);
        if (receiver != newReceiver) {
            receiver = newReceiver;
            device = newReceiver == null ? null : newReceiver.device();
            commandBuffer = newReceiver instanceof CommandBuffer known ? known : null;
        }
        undo = null;
        queueCall = null;
        contended = false;
        wouldCrash = false;
        unreadable = false;
        badHandle = false;
    }

    @Nullable
    public Lowering lowering(Call call) {
        int index = call.command().index();
        if (!askedForLowering[index]) {
            askedForLowering[index] = true;
            lowerings[index] = engine().book().lowering(call);
        }
        return lowerings[index];
    }

    public Engine engine() {
        return requireNonNull(engine);
    }

    public ObjectRegistry objects() {
        return engine().objects();
    }

    public Command command() {
        return requireNonNull(command);
    }

    public Findings findings() {
        return findings;
    }

    /** The object that the command is called on; null if there is none, or it is invalid or was never seen. */
    public @Nullable VulkanObject receiver() {
        return receiver;
    }

    public @Nullable Device device() {
        return device;
    }

    /** The command buffer that the command is called on; null if it is unknown, or another thread is changing it. */
    public @Nullable CommandBuffer commandBuffer() {
        return contended ? null : commandBuffer;
    }

    /** The living object with a handle, unless it is another device's. */
    public @Nullable VulkanObject findAlive(Scalar type, long handle) {
        return recent.findAlive(objects(), type, handle, device);
    }

    /** The living object that a handle member of a struct names, if it is of the given class. */
    public <T extends VulkanObject> @Nullable T find(View struct, String member, Class<T> kind) {
        return find((Scalar) struct.type().member(member).type(), struct.get(member), kind);
    }

    public <T extends VulkanObject> @Nullable T find(Scalar type, long handle, Class<T> kind) {
        VulkanObject object = findAlive(type, handle);
        return kind.isInstance(object) ? kind.cast(object) : null;
    }

    /** Notes a handle that was reported. One that names no living object would crash the driver. */
    public void markBadHandle(boolean dangling) {
        badHandle = true;
        wouldCrash |= dangling;
    }

    public boolean hasBadHandle() {
        return badHandle;
    }

    /** Notes that the arguments cannot be read any further, and whether the driver is sure to fail at it too. */
    public void markUnreadable(boolean crashes) {
        unreadable = true;
        wouldCrash |= crashes;
    }

    public boolean isUnreadable() {
        return unreadable;
    }

    public boolean wouldCrash() {
        return wouldCrash;
    }

    /** Gives what takes back the state that checking changed, in case the call is not forwarded. */
    public void setUndo(Runnable action) {
        undo = action;
    }

    public void undo() {
        if (undo != null) {
            undo.run();
        }
    }

    public Claims claims() {
        return claims;
    }

    /** Notes that another thread is inside a call on the command buffer or its pool, so its state is left alone. */
    public void markContended() {
        contended = true;
        if (commandBuffer != null) {
            commandBuffer.markGarbled();
        }
    }

    /** The batches of the present submit or sparse bind, which are read once. Null if the queue is unknown. */
    public @Nullable QueueCall queueCall(View arguments) {
        if (queueCall == null && receiver instanceof Queue queue) {
            queueCall = QueueCall.read(queue, arguments, this);
        }
        return queueCall;
    }
}
