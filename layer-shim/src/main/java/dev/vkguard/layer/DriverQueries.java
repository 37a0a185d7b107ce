package dev.vkguard.layer;

import com.google.common.primitives.Longs;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.engine.Engine;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Registry;
import java.util.ArrayList;
import java.util.List;

/** Makes queries of the driver, and shows the engine the answers as if the program had asked. */
final class DriverQueries implements AutoCloseable {
    private final Engine engine;
    private final long getInstanceProcAddr;
    private final VulkanObject receiver;
    private final Arena arena = new Arena();

    /** @param receiver the physical device or the device that is asked */
    DriverQueries(Engine engine, long getInstanceProcAddr, VulkanObject receiver) {
        this.engine = engine;
        this.getInstanceProcAddr = getInstanceProcAddr;
        this.receiver = receiver;
    }

    Arena arena() {
        return arena;
    }

    /** Makes a call, if the driver has the command. The receiver is left out of the arguments. */
    void ask(String command, long... arguments) {
        send(command, true, arguments);
    }

    /** Makes the first of two calls, which only gives counts. */
    void count(String command, long... arguments) {
        send(command, false, arguments);
    }

    /** Makes a call whose last argument is a struct to fill in. */
    void fill(String command, String struct, long... arguments) {
        ask(command, Longs.concat(arguments, new long[] {arena.struct(struct).address()}));
    }

    /** Makes a call whose last arguments are a count and an array of structs to fill in. */
    @CanIgnoreReturnValue
    List<View> enumerate(String command, String struct, long... arguments) {
        long count = arena.allocate(Integer.BYTES);
        count(command, Longs.concat(arguments, new long[] {count, 0}));
        View first = arena.structs(struct, Native.i32(count));
        ask(command, Longs.concat(arguments, new long[] {count, first.address()}));
        List<View> elements = new ArrayList<>();
        for (int i = 0; i < Native.i32(count); i++) {
            elements.add(first.at(i));
        }
        return elements;
    }

    private void send(String command, boolean observed, long[] arguments) {
        long function = Functions.find(getInstanceProcAddr, receiver, command);
        if (function == 0) {
            return;
        }
        try (Call call =
                Call.open(Registry.command(command), Longs.concat(new long[] {receiver.handle()}, arguments))) {
            Functions.forward(call, function);
            if (observed) {
                engine.observe(call);
            }
        }
    }

    @Override
    public void close() {
        arena.close();
    }
}
