package dev.vkguard.layer.breadcrumb;

import com.google.common.primitives.Longs;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.emulator.Injected;
import dev.vkguard.layer.Functions;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lwjgl.system.MemoryStack;

/** Calls the functions below the breadcrumbs on their own behalf. Nothing checks or records these calls. Thread-safe. */
final class Downstream {
    private record Target(Command command, long function) {}

    private final long getProcAddr;
    private final long owner;
    private final Map<String, Target> targets = new ConcurrentHashMap<>();

    /** The owner is the instance or the device that the look-up function takes. */
    Downstream(long getProcAddr, long owner) {
        this.getProcAddr = getProcAddr;
        this.owner = owner;
    }

    long find(String name) {
        return Functions.find(getProcAddr, owner, name);
    }

    /** Makes a call, and throws {@link Refused} if it fails. */
    void call(String name, long... arguments) {
        Target target = targets.computeIfAbsent(name, unused -> new Target(Registry.command(name), find(name)));
        if (target.function() == 0) {
            throw new Refused("the driver has no " + name);
        }
        try (Call call = Call.open(target.command(), arguments)) {
            Injected.during(() -> Functions.forward(call, target.function()));
            if (call.failed()) {
                throw new Refused(
                        name + "() returned " + EnumType.named("VkResult").nameOf((int) call.result()));
            }
        }
    }

    /** Makes a call whose last argument receives a handle or a pointer, and returns that. */
    long create(String name, long... leading) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long out = stack.ncalloc(Long.BYTES, 1, Long.BYTES);
            call(name, Longs.concat(leading, new long[] {out}));
            return Native.i64(out);
        }
    }

    /** The driver would not do what breadcrumbs need. */
    static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refused(String cause) {
            super(cause);
        }
    }
}
