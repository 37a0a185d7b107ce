package dev.vkguard.layer;

import static dev.vkguard.core.registry.Vk.VK_ERROR_UNKNOWN;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.call.EntryPoint;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Registry;
import java.util.HashMap;
import java.util.Map;

/**
 * One step of a chain of {@code vkGetInstanceProcAddr} functions. It hands out the next step's functions, or handlers of
 * its own in their place. A handler is made when it is first asked for, and serves all who have the same next function.
 */
public abstract class Stage {
    /** A function of this stage, with the one that it stands in front of. */
    protected abstract class Handler extends EntryPoint {
        protected final long next;

        protected Handler(Command command, long next) {
            super(command);
            this.next = next;
        }

        @Override
        protected final long failed(Call call, Throwable fault) {
            onFault(call.command(), fault);
            return Functions.refusal(call.command(), VK_ERROR_UNKNOWN);
        }
    }

    /** What a handler does. The next function is 0 if the stage provides the command by itself. */
    protected interface Action {
        long run(Call call, long next);
    }

    private final long nextGetInstanceProcAddr;
    private final Map<Command, Map<Long, Handler>> handlers = new HashMap<>();

    protected Stage(long nextGetInstanceProcAddr) {
        this.nextGetInstanceProcAddr = nextGetInstanceProcAddr;
    }

    public final long getInstanceProcAddr() {
        return pointer(Registry.command(Functions.GET_INSTANCE_PROC_ADDR), nextGetInstanceProcAddr);
    }

    public final long getDeviceProcAddr(long next) {
        return pointer(Registry.command(Functions.GET_DEVICE_PROC_ADDR), next);
    }

    protected final long nextGetInstanceProcAddr() {
        return nextGetInstanceProcAddr;
    }

    /** Whether this stage has a handler for a command of an instance, of a device, or with 0 of neither. */
    protected abstract boolean intercepts(long owner, String name, long next);

    protected abstract Handler newHandler(Command command, long next);

    /** Deals with what a handler threw. */
    protected void onFault(Command command, Throwable fault) {
        new Console().say("internal error in " + command + ": " + fault);
    }

    /** The next step's answer to a call of {@code vkGetInstanceProcAddr} or {@code vkGetDeviceProcAddr}. */
    protected long lookUpNext(Call lookUp, long next) {
        return Native.isPointer(lookUp.argument(1)) ? Functions.forward(lookUp, next) : 0;
    }

    protected final Handler handler(Command command, long nextFunction, Action action) {
        return new Handler(command, nextFunction) {
            @Override
            protected long handle(Call call) {
                return action.run(call, next);
            }
        };
    }

    private long lookUp(Call call, long next) {
        long found = lookUpNext(call, next);
        String name = Native.string(call.argument(1));
        Command command = intercepts(call.argument(0), name, found) ? Registry.findCommand(name) : null;
        return command == null ? found : pointer(command, found);
    }

    private synchronized long pointer(Command command, long next) {
        Map<Long, Handler> byNext = handlers.computeIfAbsent(command, unused -> new HashMap<>());
        Handler handler = byNext.get(next);
        if (handler == null) {
            handler = isLookUp(command.name()) ? handler(command, next, this::lookUp) : newHandler(command, next);
            byNext.put(next, handler);
        }
        return handler.expose();
    }

    protected static boolean isLookUp(String name) {
        return name.equals(Functions.GET_INSTANCE_PROC_ADDR) || name.equals(Functions.GET_DEVICE_PROC_ADDR);
    }

    /** Gives up the functions that Vulkan lets nobody call once the last instance is destroyed. */
    public final synchronized void retire() {
        handlers.forEach((command, byNext) -> {
            if (command.dispatchType() != null && !isLookUp(command.name())) {
                byNext.values().forEach(Handler::retire);
                byNext.clear();
            }
        });
    }
}
