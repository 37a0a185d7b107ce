package dev.vkguard.rules.testing.differential;

import static dev.vkguard.core.registry.Vk.VK_ERROR_OUT_OF_HOST_MEMORY;

import com.google.common.base.Verify;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.call.EntryPoint;
import dev.vkguard.core.call.Signature;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Needs;
import dev.vkguard.core.testing.Transport;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

/**
 * Lavapipe behind a gate, as a driver for the loader. It sits below the Khronos layer, so it can hold back a call that
 * the layer lets through.
 */
final class DriverGate {

    private final Map<List<Object>, Long> functions = new ConcurrentHashMap<>();
    private final long getInstanceProcAddr = wrap("vkGetInstanceProcAddr", lavapipe());
    private volatile String heldBack = "";

    /** The loader is left to find the library, which stays loaded once it has a second user. */
    private static long lavapipe() {
        Needs.that(Platform.get() == Platform.LINUX, "Linux");
        try (Gpu unused = new Gpu(Transport.system())) {
            long library = DynamicLinkLoader.dlopen(
                    "libvulkan_lvp.so", DynamicLinkLoader.RTLD_LAZY | DynamicLinkLoader.RTLD_NOLOAD);
            Verify.verify(library != 0, "lavapipe is not loaded as libvulkan_lvp.so");
            return DynamicLinkLoader.dlsym(library, "vk_icdGetInstanceProcAddr");
        }
    }

    long getInstanceProcAddr() {
        return getInstanceProcAddr;
    }

    /** Runs an action during which a command does not reach the driver, and fails if it has a result. */
    void without(Command command, Runnable action) {
        heldBack = command.canonicalName();
        try {
            action.run();
        } finally {
            heldBack = "";
        }
    }

    private long wrap(String name, long function) {
        Command command = Registry.findCommand(name);
        return function == 0 || command == null
                ? function
                : functions.computeIfAbsent(List.of(name, function), unused -> new Gated(command, function).expose());
    }

    private final class Gated extends EntryPoint {
        private final long function;

        Gated(Command command, long function) {
            super(command);
            this.function = function;
        }

        @Override
        protected long handle(Call call) {
            if (call.command().canonicalName().equals(heldBack)) {
                return call.command().returnsResult() ? VK_ERROR_OUT_OF_HOST_MEMORY : 0;
            }
            long result = Signature.of(call.command()).call(function, call.arguments());
            return call.command().name().endsWith("ProcAddr") ? wrap(call.view().string("pName"), result) : result;
        }

        @Override
        protected long failed(Call call, Throwable fault) {
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), fault);
            return call.command().returnsResult() ? VK_ERROR_OUT_OF_HOST_MEMORY : 0;
        }
    }
}
