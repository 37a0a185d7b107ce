package dev.vkguard.core.object;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.api.Finding;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.report.Report;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An object with a handle. Types of which rules need to know more have a subclass. */
public class VulkanObject {
    /** What every object is made from. */
    public record Identity(
            Scalar type, long handle, @Nullable VulkanObject parent) {}

    private static final AtomicLong SERIALS = new AtomicLong();

    private static final VarHandle USER = userHandle();
    private static final Object[] NO_STATES = {};

    private final Scalar type;
    private final long handle;
    private final @Nullable VulkanObject parent;
    private final @Nullable Device device;
    private final long serial = SERIALS.incrementAndGet();
    private volatile @Nullable String name;
    private volatile boolean destroyed;
    private volatile boolean current = true;
    private volatile boolean ambiguous;
    private long destroyingThread;
    private int references = 1;
    private @Nullable Set<VulkanObject> children;
    /** Slots and their states in turns. An object has few, and the array is replaced whenever one is set. */
    private volatile Object[] states = NO_STATES;

    private Birth birth = Birth.PLAIN;
    private volatile @Nullable PendingWork work;
    private volatile @Nullable PendingWork otherQueuesWork;

    @SuppressWarnings("unused") // It is reached through USER.
    private long user;

    public VulkanObject(Identity identity) {
        type = identity.type();
        handle = identity.handle();
        parent = identity.parent();
        device = this instanceof Device self ? self : parent == null ? null : parent.device;
    }

    private static VarHandle userHandle() {
        try {
            return MethodHandles.lookup().findVarHandle(VulkanObject.class, "user", long.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("VulkanObject.user", e);
        }
    }

    public final Scalar type() {
        return type;
    }

    public final long handle() {
        return handle;
    }

    public final @Nullable VulkanObject parent() {
        return parent;
    }

    /** The device that the object is or belongs to, or null for an object of the instance. */
    public final @Nullable Device device() {
        return device;
    }

    /** The instance that the object is or belongs to. */
    public final VulkanObject root() {
        return parent == null ? this : parent.root();
    }

    public final boolean descendsFrom(VulkanObject ancestor) {
        return parent != null && (parent == ancestor || parent.descendsFrom(ancestor));
    }

    /** A positive number that no other object has had, unlike the handle. */
    public final long serial() {
        return serial;
    }

    public final void setName(String newName) {
        name = newName.isEmpty() ? null : newName;
    }

    public final Birth birth() {
        return birth;
    }

    public final void setBirth(Birth how) {
        birth = how;
    }

    /** Gives the object to a thread and returns 0, or returns the id of the thread that has it. */
    public final long enter(long thread) {
        return (long) USER.compareAndExchange(this, 0L, thread);
    }

    public final void leave() {
        USER.setRelease(this, 0L);
    }

    /** Notes that submitted work refers to the object. The latest work of two queues is kept. */
    public final void markPending(PendingWork newWork) {
        PendingWork old = work;
        if (old != newWork) {
            if (old != null && old.queue() != newWork.queue() && old.isPending()) {
                otherQueuesWork = old;
            }
            work = newWork;
        }
    }

    /** Work that refers to the object and is not known to be complete, or null. */
    public final @Nullable PendingWork pendingWork() {
        PendingWork latest = work;
        if (latest != null && latest.isPending()) {
            return latest;
        }
        PendingWork other = otherQueuesWork;
        return other != null && other.isPending() ? other : null;
    }

    /** Visits this and what a command that names it also needs, until one matches. */
    public final @Nullable VulkanObject findNeeded(Predicate<VulkanObject> wanted) {
        return wanted.test(this) ? this : findInParts(wanted);
    }

    /** An object from a pool needs the pool. Subclasses know of more. */
    protected @Nullable VulkanObject findInParts(Predicate<VulkanObject> wanted) {
        return parent != null && !parent.type.isDispatchable() && wanted.test(parent) ? parent : null;
    }

    /** What a slot holds, or null. */
    final @Nullable Object state(Slot<?> slot) {
        Object[] all = states;
        for (int i = 0; i < all.length; i += 2) {
            if (all[i] == slot) {
                return all[i + 1];
            }
        }
        return null;
    }

    /** Fills a slot, unless it is full and must not be replaced. Returns what it then holds. */
    @CanIgnoreReturnValue
    final synchronized Object setState(Slot<?> slot, Object state, boolean replace) {
        int index = 0;
        while (index < states.length && states[index] != slot) {
            index += 2;
        }
        if (index == states.length || replace) {
            Object[] changed = Arrays.copyOf(states, Math.max(states.length, index + 2));
            changed[index] = slot;
            changed[index + 1] = state;
            states = changed;
        }
        return states[index + 1];
    }

    /** Lets go of all that subjects keep here. */
    protected final synchronized void clearStates() {
        states = NO_STATES;
    }

    public final boolean isDestroyed() {
        return destroyed;
    }

    /** Whether the handle still leads here: the object is alive, and no other has been given its handle. */
    public final boolean isCurrent() {
        return current;
    }

    final void markReplaced() {
        current = false;
    }

    public final long destroyingThread() {
        return destroyingThread;
    }

    /** Whether the handle has stood for several objects at once. Then what is known of it may be of another one. */
    public final boolean isAmbiguous() {
        return ambiguous;
    }

    /** Notes that the driver gave out this handle again while it was alive. */
    public final synchronized void retain() {
        references++;
        ambiguous = true;
    }

    /** Notes a call that destroys the handle. Returns whether that was its last object. */
    public final synchronized boolean release() {
        return --references == 0;
    }

    /** Devices and instances have too many children to list, and are destroyed rarely enough to search for them. */
    final void adopt(VulkanObject child) {
        if (!type.isDispatchable()) {
            synchronized (this) {
                if (children == null) {
                    children = new HashSet<>();
                }
                children.add(child);
            }
        }
    }

    private synchronized void disown(VulkanObject child) {
        if (children != null) {
            children.remove(child);
        }
    }

    /** The objects of a pool or a swapchain. */
    public final synchronized List<VulkanObject> children() {
        return children == null ? List.of() : List.copyOf(children);
    }

    final void destroy(long thread) {
        destroyingThread = thread;
        destroyed = true;
        current = false;
        if (parent != null && !parent.type.isDispatchable()) {
            parent.disown(this);
        }
        onDestroy();
    }

    /** Lets go of what the object holds. */
    protected void onDestroy() {}

    public final Finding.Handle mention() {
        return new Report.Mention(type.name(), handle, Optional.ofNullable(name));
    }

    @Override
    public final String toString() {
        String label = name;
        return type + " " + Names.hex(handle) + (label == null ? "" : " \"" + label + "\"");
    }
}
