package dev.vkguard.layer;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.call.Signature;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Command;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;

/** Looks up and calls C functions on vkguard's own behalf. */
public final class Functions {
    public static final String GET_INSTANCE_PROC_ADDR = "vkGetInstanceProcAddr";
    public static final String GET_DEVICE_PROC_ADDR = "vkGetDeviceProcAddr";

    private Functions() {}

    /** Asks a {@code vkGetInstanceProcAddr} or a {@code vkGetDeviceProcAddr} for a function. Returns 0 for none. */
    public static long find(long getProcAddr, long owner, String name) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            stack.nASCII(name, true);
            return JNI.callPPP(owner, stack.getPointerAddress(), getProcAddr);
        }
    }

    /** Finds a command of an object through the look-up function that serves it. */
    static long find(long getInstanceProcAddr, VulkanObject receiver, String name) {
        long instance = receiver.root().handle();
        Device device = receiver.device();
        return device == null
                ? find(getInstanceProcAddr, instance, name)
                : find(find(getInstanceProcAddr, instance, GET_DEVICE_PROC_ADDR), device.handle(), name);
    }

    /** Passes a call to a function, and sets its result. */
    @CanIgnoreReturnValue
    public static long forward(Call call, long function) {
        call.setResult(Signature.of(call.command()).call(function, call.arguments()));
        return call.result();
    }

    /** What a command returns when it is not carried out. */
    public static long refusal(Command command, int result) {
        return command.returnsResult() ? result : 0;
    }
}
