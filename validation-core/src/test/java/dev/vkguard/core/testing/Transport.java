package dev.vkguard.core.testing;

import static dev.vkguard.core.registry.Vk.VK_ERROR_VALIDATION_FAILED;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.engine.Engine;
import org.lwjgl.system.Library;

/** Takes a call to whatever executes it, and sets its result. */
public interface Transport {
    void send(Call call);

    /** The installed Vulkan loader. */
    static Transport system() {
        Needs.lavapipe();
        return over(systemGetInstanceProcAddr());
    }

    static long systemGetInstanceProcAddr() {
        return Library.loadNative(Transport.class, "dev.vkguard", "libvulkan.so.1")
                .getFunctionAddress("vkGetInstanceProcAddr");
    }

    /** The C functions that an entry point leads to. They are those of the newest instance and device. */
    static Transport over(long getInstanceProcAddr) {
        return new FunctionTransport(getInstanceProcAddr);
    }

    /** This with an engine in front of it. */
    default Transport checkedBy(Engine engine) {
        return call -> {
            if (engine.before(call) == Engine.Verdict.FORWARD) {
                send(call);
                engine.after(call);
            } else {
                call.setResult(call.command().returnsResult() ? VK_ERROR_VALIDATION_FAILED : 0);
            }
        };
    }
}
