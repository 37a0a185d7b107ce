package dev.vkguard.core.testing;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.call.Signature;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Scalar;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lwjgl.system.JNI;

/** Calls C functions, which it looks up as a program would. */
final class FunctionTransport implements Transport {
    private final long getInstanceProcAddr;
    private final Map<Command, Long> functions = new ConcurrentHashMap<>();
    private long instance;
    private long device;

    FunctionTransport(long getInstanceProcAddr) {
        this.getInstanceProcAddr = getInstanceProcAddr;
    }

    @Override
    public void send(Call call) {
        Command command = call.command();
        call.setResult(Signature.of(command).call(functions.computeIfAbsent(command, this::find), call.arguments()));
        if (!call.failed() && command.name().equals("vkCreateInstance")) {
            instance = call.view().element("pInstance", 0);
            functions.clear();
        } else if (!call.failed() && command.name().equals("vkCreateDevice")) {
            device = call.view().element("pDevice", 0);
            functions.clear();
        }
    }

    private long find(Command command) {
        Scalar receiver = command.dispatchType();
        long function = receiver == null || receiver == Types.INSTANCE || receiver == Types.PHYSICAL_DEVICE
                ? lookUp(getInstanceProcAddr, receiver == null ? 0 : instance, command.name())
                : lookUp(lookUp(getInstanceProcAddr, instance, "vkGetDeviceProcAddr"), device, command.name());
        if (function == 0) {
            throw new IllegalStateException("the driver has no " + command);
        }
        return function;
    }

    private static long lookUp(long getProcAddr, long handle, String name) {
        try (Arena arena = new Arena()) {
            return JNI.callPPP(handle, arena.string(name), getProcAddr);
        }
    }
}
