package dev.vkguard.layer.breadcrumb;

import static dev.vkguard.core.registry.Vk.*;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.View;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Makes and frees the {@link Separator}s of one device. The device's {@link Watch} guards it. */
final class Separators {
    private final Downstream driver;
    private final long device;
    private final Slots slots;
    private final MarkerWriter writer;
    private final Map<Integer, Long> pools = new HashMap<>();

    Separators(Downstream driver, long device, Slots slots, MarkerWriter writer) {
        this.driver = driver;
        this.device = device;
        this.slots = slots;
        this.writer = writer;
    }

    /** A separator for a trail, with its flag lowered. */
    Separator take(Trail trail, int family) {
        for (Separator separator : trail.separators) {
            if (separator.user == null || separator.user.isOver()) {
                if (separator.user != null) {
                    separator.user.end();
                }
                separator.flag.clear();
                return separator;
            }
        }
        Separator separator = record(trail, family);
        trail.separators.add(separator);
        return separator;
    }

    private Separator record(Trail trail, int family) {
        try (Arena arena = new Arena()) {
            View poolInfo = arena.struct("VkCommandPoolCreateInfo").set("queueFamilyIndex", family);
            long pool = pools.computeIfAbsent(
                    family, unused -> driver.create("vkCreateCommandPool", device, poolInfo.address(), 0));
            View allocation = arena.struct("VkCommandBufferAllocateInfo")
                    .set("commandPool", pool)
                    .set("commandBufferCount", 1);
            long commands = driver.create("vkAllocateCommandBuffers", device, allocation.address());
            // The loader gives its dispatch table only to the command buffers that the program allocates.
            if (Native.isPointer(device) && Native.isPointer(commands)) {
                Native.write(commands, Long.BYTES, Native.i64(device));
            }
            Separator separator = new Separator(pool, commands, slots.take());
            View begin =
                    arena.struct("VkCommandBufferBeginInfo").set("flags", VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT);
            driver.call("vkBeginCommandBuffer", commands, begin.address());
            for (Trail each : trail.withSecondaries()) {
                if (each.slot != null) {
                    writer.fill(commands, each.slot, 0);
                }
            }
            writer.fill(commands, separator.flag, 1);
            driver.call("vkEndCommandBuffer", commands);
            return separator;
        }
    }

    void free(Separator separator) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long handles = MemoryUtil.memAddress(stack.longs(separator.commandBuffer));
            driver.call("vkFreeCommandBuffers", device, separator.pool, 1, handles);
        }
        slots.giveBack(separator.flag);
    }

    void destroy() {
        pools.values().forEach(pool -> driver.call("vkDestroyCommandPool", device, pool, 0));
    }
}
