package dev.vkguard.core.check;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.ObjectRegistry;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Scalar;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The engine's working state for one call. It is reused, and a reference is stored only when it changes, because the
 * garbage collector's write barrier costs more than the comparison.
 */
public final class CheckContext {
    private final Call call;
    private final Check findings = new Check(this);
    private final RecentObjects recent = new RecentObjects();
    private @Nullable Object[] scratch = {};
    private long number;
    private boolean contended;
    private @Nullable Host host;
    private @Nullable Command command;
    private @Nullable VulkanObject receiver;
    private @Nullable Device device;

    private boolean wouldCrash;
    private boolean unreadable;
    private boolean badHandle;

    private CheckContext(Call call) {
        this.call = call;
    }

    /** The context that belongs to a call object. */
    public static CheckContext of(Call call) {
        if (call.attachment() instanceof CheckContext known) {
            return known;
        }
        CheckContext context = new CheckContext(call);
        call.attach(context);
        return context;
    }

    /** Starts a call. Its first argument is a handle of the given type, if there is one. */
    public void begin(Host newHost, Command newCommand, @Nullable Scalar receiverType, long handle) {
        if (host != newHost) {
            host = newHost;
            Arrays.fill(scratch, null);
            recent.clear();
        }
        if (command != newCommand) {
            command = newCommand;
        }
        VulkanObject newReceiver =
                receiverType == null ? null : recent.findAlive(newHost.objects(), receiverType, handle, null);
        if (receiver != newReceiver) {
            receiver = newReceiver;
            device = newReceiver == null ? null : newReceiver.device();
        }

        number++;
        contended = false;
        wouldCrash = false;
        unreadable = false;
        badHandle = false;
    }

    public Host host() {
        return requireNonNull(host);
    }

    /** This context's instance of some working state. */
    @SuppressWarnings("unchecked") // Only the key's own factory fills its place.
    public <T> T scratch(Scratch<T> key) {
        Object known = key.index < scratch.length ? scratch[key.index] : null;
        return known != null ? (T) known : makeScratch(key);
    }

    private <T> T makeScratch(Scratch<T> key) {
        T made = key.factory.apply(this);
        scratch = Arrays.copyOf(scratch, Math.max(scratch.length, key.index + 1));
        scratch[key.index] = made;
        return made;
    }

    /** A positive number that differs for each call, by which scratch state knows that it is out of date. */
    public long number() {
        return number;
    }

    public ObjectRegistry objects() {
        return host().objects();
    }

    public Command command() {
        return requireNonNull(command);
    }

    /** The whole call, for a rule of a struct that depends on the struct around it. */
    public Call call() {
        return call;
    }

    public Check findings() {
        return findings;
    }

    /** The object that the command is called on; null if there is none, or it is invalid or was never seen. */
    public @Nullable VulkanObject receiver() {
        return receiver;
    }

    public @Nullable Device device() {
        return device;
    }

    /** The living object with a handle, unless it is another device's. */
    public @Nullable VulkanObject findAlive(Scalar type, long handle) {
        return recent.findAlive(objects(), type, handle, device);
    }

    /** The living object that a handle member of a struct names, if it is of the given class. */
    public <T extends VulkanObject> @Nullable T find(View struct, String member, Class<T> kind) {
        return find((Scalar) struct.type().member(member).type(), struct.get(member), kind);
    }

    /** The living object that a field names, if it is of the given class. */
    public <T extends VulkanObject> @Nullable T find(Field handle, Class<T> kind) {
        return find((Scalar) handle.type(), handle.i64(), kind);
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

    /** Repeats a walk that found the arguments readable, although a rule may have found a bad pointer since. */
    public void walkAgain(Runnable walk) {
        boolean marked = unreadable;
        unreadable = false;
        try {
            walk.run();
        } finally {
            unreadable |= marked;
        }
    }

    public boolean wouldCrash() {
        return wouldCrash;
    }

    /** Notes that another thread is inside a call on the command buffer or its pool, so its state is left alone. */
    public void markContended() {
        contended = true;
    }

    public boolean isContended() {
        return contended;
    }
}
