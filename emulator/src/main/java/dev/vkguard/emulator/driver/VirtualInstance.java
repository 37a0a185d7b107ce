package dev.vkguard.emulator.driver;

import dev.vkguard.emulator.hardware.Hardware;
import java.util.List;
import java.util.Set;

/** A {@code VkInstance}, which also receives the calls on its one {@code VkPhysicalDevice}. */
final class VirtualInstance implements Receiver {
    private final Machine machine;
    private final Set<String> extensions;
    private final long physicalDevice;

    VirtualInstance(Machine machine, List<String> extensions) {
        this.machine = machine;
        this.extensions = Set.copyOf(extensions);
        physicalDevice = Dispatchables.add(this);
    }

    @Override
    public Machine machine() {
        return machine;
    }

    Hardware hardware() {
        return machine.hardware();
    }

    Set<String> extensions() {
        return extensions;
    }

    long physicalDevice() {
        return physicalDevice;
    }
}
