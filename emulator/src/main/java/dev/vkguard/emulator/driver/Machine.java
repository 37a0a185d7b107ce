package dev.vkguard.emulator.driver;

import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.emulator.hardware.Hardware;
import dev.vkguard.emulator.hardware.Heaps;
import dev.vkguard.emulator.queue.LossPlan;
import dev.vkguard.emulator.queue.Notices;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One emulator's physical device, with what all its instances share. */
public final class Machine implements Receiver {
    private final Hardware hardware;
    private final Notices notices;
    private final LossPlan plan;

    private final Map<Command, Long> globalFunctions = new ConcurrentHashMap<>();

    public Machine(Hardware hardware, Notices notices, LossPlan plan) {
        this.hardware = hardware;
        this.notices = notices;
        this.plan = plan;
    }

    public long getInstanceProcAddr() {
        return function(Registry.command("vkGetInstanceProcAddr"));
    }

    /** The C function of a command. One that no handle leads from to this emulator is made for it alone. */
    long function(Command command) {
        boolean global = command.dispatchType() == null || command.name().equals("vkGetInstanceProcAddr");
        return global
                ? globalFunctions.computeIfAbsent(command, unused -> new Dispatcher(command, this).expose())
                : Dispatcher.shared(command);
    }

    @Override
    public Machine machine() {
        return this;
    }

    Hardware hardware() {
        return hardware;
    }

    Notices notices() {
        return notices;
    }

    LossPlan plan() {
        return plan;
    }

    Heaps heaps() {
        return hardware.heaps();
    }
}
