package dev.vkguard.emulator.driver;

import com.google.common.collect.Sets;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.emulator.queue.Scheduler;
import dev.vkguard.emulator.queue.Signal;
import dev.vkguard.emulator.resource.AddressSpace;
import dev.vkguard.emulator.resource.DeviceBuffer;
import dev.vkguard.emulator.resource.DeviceImage;
import dev.vkguard.emulator.resource.DeviceMemory;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;

/** A {@code VkDevice}. */
final class VirtualDevice implements Receiver {
    /** Longer than GPU watchdogs take, so that a slow machine does not lose a device that a GPU would keep. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Machine machine;
    private final Set<String> extensions;
    private final Scheduler scheduler;
    private final ObjectTable objects = new ObjectTable();
    private final AddressSpace addresses = new AddressSpace();
    private final Map<List<Long>, Long> queues = new HashMap<>();
    private final long maxAllocationBytes;
    private final boolean resolvesInLinearSpace;
    private final long createdAt = System.nanoTime();
    private final double nanosPerTick;

    VirtualDevice(VirtualInstance instance, View info) {
        machine = instance.machine();
        extensions = Sets.union(instance.extensions(), Set.copyOf(info.strings("ppEnabledExtensionNames")));
        scheduler = new Scheduler(machine.notices(), machine.plan(), PATIENCE);
        maxAllocationBytes =
                machine.hardware().property("VkPhysicalDeviceMaintenance3Properties", "maxMemoryAllocationSize");
        resolvesInLinearSpace = machine.hardware()
                        .property(
                                "VkPhysicalDeviceMaintenance10PropertiesKHR",
                                "resolveSrgbFormatAppliesTransferFunction")
                != 0;
        try (Arena arena = new Arena()) {
            nanosPerTick = Float.intBitsToFloat(machine.hardware().limits(arena).getInt("timestampPeriod"));
        }
        for (View family : info.structs("pQueueCreateInfos")) {
            for (long index = 0; index < family.count("pQueuePriorities"); index++) {
                queues.computeIfAbsent(
                        List.of(family.get("queueFamilyIndex"), index, family.get("flags")),
                        unused -> Dispatchables.add(new VirtualQueue(this)));
            }
        }
    }

    @Override
    public Machine machine() {
        return machine;
    }

    /** Whether the device has a version, or an extension is enabled. */
    boolean offers(String provider) {
        return Registry.versionOf(provider) == 0
                ? extensions.contains(provider)
                : machine.hardware().provides(provider);
    }

    Scheduler scheduler() {
        return scheduler;
    }

    ObjectTable objects() {
        return objects;
    }

    AddressSpace addresses() {
        return addresses;
    }

    long maxAllocationBytes() {
        return maxAllocationBytes;
    }

    /** Whether a resolve applies the sRGB transfer function unless it is told otherwise. */
    boolean resolvesInLinearSpace() {
        return resolvesInLinearSpace;
    }

    /** The device's clock, in the ticks that its limits state. */
    long timestamp() {
        return (long) ((double) (System.nanoTime() - createdAt) / nanosPerTick);
    }

    /** A queue's handle, or 0 if the device was not created with it. */
    long queue(long family, long index, long flags) {
        return queues.getOrDefault(List.of(family, index, flags), 0L);
    }

    DeviceBuffer buffer(View holder, String member) {
        return objects.get(DeviceBuffer.class, holder.get(member));
    }

    DeviceImage image(View holder, String member) {
        return objects.get(DeviceImage.class, holder.get(member));
    }

    Signal signal(long handle) {
        return objects.get(Signal.class, handle);
    }

    List<Signal> signals(View holder, String array) {
        return LongStream.of(holder.scalars(array)).mapToObj(this::signal).toList();
    }

    void free(DeviceMemory memory) {
        scheduler.change(memory::free);
        machine.heaps().release(memory.heap(), memory.size());
    }

    /** Frees what the program left behind. */
    void destroy() {
        objects.removeAll(DeviceMemory.class, this::free);
        objects.removeAll(VirtualCommandPool.class, VirtualCommandPool::freeAll);
        queues.values().forEach(Dispatchables::remove);
    }
}
