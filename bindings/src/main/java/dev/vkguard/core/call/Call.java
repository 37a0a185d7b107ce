package dev.vkguard.core.call;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.memory.StructView;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.memory.ViewType;
import dev.vkguard.core.registry.Command;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/**
 * A command with its arguments as a C struct, whether it came from a program or from a capture.
 *
 * <p>Each thread reuses a stack of these, so a call allocates nothing. It is a stack because calls nest: the layer
 * calls the emulator, and a listener may call Vulkan.
 */
public final class Call implements AutoCloseable {
    private static final ThreadLocal<Call> OUTERMOST = ThreadLocal.withInitial(Call::new);

    private final ByteBuffer slots =
            ByteBuffer.allocateDirect(Command.MAX_PARAMETERS * Long.BYTES).order(ByteOrder.nativeOrder());

    private final long arguments = MemoryUtil.memAddress(slots);
    private @Nullable Call inner;
    private @Nullable Object attachment;
    private @Nullable Command command;
    private @Nullable StructView[] views = new StructView[0];
    private boolean open;
    private boolean vetoed;
    private long result;

    private Call() {}

    /** Starts a call on this thread. The caller fills in every argument, and closes the call when it is over. */
    public static Call open(Command command) {
        Call call = OUTERMOST.get();
        while (call.open) {
            if (call.inner == null) {
                call.inner = new Call();
            }
            call = call.inner;
        }
        call.open = true;
        call.vetoed = false;
        call.result = 0;
        if (call.command != command) {
            call.command = command;
        }
        return call;
    }

    /** Starts a call with the given leading arguments. The rest are zero. */
    public static Call open(Command command, long... values) {
        Call call = open(command);
        MemoryUtil.memSet(call.arguments, 0, command.parameters().size());
        for (int i = 0; i < values.length; i++) {
            call.slots.putLong(i * Long.BYTES, values[i]);
        }
        return call;
    }

    /** The call that this thread started last and has not closed, or null. */
    public static @Nullable Call innermost() {
        Call innermost = null;
        for (Call call = OUTERMOST.get(); call != null && call.open; call = call.inner) {
            innermost = call;
        }
        return innermost;
    }

    /** Asks that the call is not forwarded. */
    public void veto() {
        vetoed = true;
    }

    public boolean isVetoed() {
        return vetoed;
    }

    public Command command() {
        return requireNonNull(command);
    }

    /** The address of the arguments. It is the same for every call that uses this object. */
    public long arguments() {
        return arguments;
    }

    /** An argument that is a handle, a pointer or another 64-bit value. */
    public long argument(int index) {
        return MemoryUtil.memGetLong(arguments + (long) index * Long.BYTES);
    }

    public View view() {
        return new View(command().parameters(), arguments);
    }

    /** The typed view of the arguments, which is made once for this object. The type must be the command's own. */
    public <V extends StructView> V view(ViewType<V> type) {
        if (!type.struct().name().equals(command().canonicalName())) {
            throw new IllegalArgumentException("a call of " + command + " is not one of " + type);
        }
        if (type.index() >= views.length) {
            views = Arrays.copyOf(views, 2 * type.index() + 1);
        }
        StructView view = views[type.index()];
        if (view == null) {
            view = type.detached();
            view.moveTo(arguments);
            views[type.index()] = view;
        }
        return type.cast(view);
    }

    /** What the command returned. Only as many low bits count as its return type has. */
    public long result() {
        return result;
    }

    public void setResult(long value) {
        result = value;
    }

    public boolean failed() {
        return command().returnsResult() && (int) result < 0;
    }

    /** What the engine keeps with this object from one call to the next, or null. */
    public @Nullable Object attachment() {
        return attachment;
    }

    public void attach(Object state) {
        attachment = state;
    }

    @Override
    public void close() {
        open = false;
    }
}
