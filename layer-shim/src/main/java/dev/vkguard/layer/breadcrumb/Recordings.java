package dev.vkguard.layer.breadcrumb;

import static dev.vkguard.core.registry.Vk.*;
import static java.util.Objects.requireNonNull;

import dev.vkguard.api.BreadcrumbEvery;
import dev.vkguard.core.commandbuffer.CommandPool;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.Instance;
import dev.vkguard.core.object.ObjectRegistry;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.registry.Registry;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The command buffers of the watched devices, each with the trail of its last recording. Thread-safe. */
final class Recordings {
    /** Vulkan keeps a command buffer to one thread at a time. */
    private static final class Known {
        final Watch watch;
        final long pool;
        final boolean secondary;
        final boolean markable;
        volatile @Nullable BreadcrumbRecorder recorder;

        Known(Watch watch, long pool, boolean secondary, boolean markable) {
            this.watch = watch;
            this.pool = pool;
            this.secondary = secondary;
            this.markable = markable;
        }

        void retire() {
            BreadcrumbRecorder last = recorder;
            recorder = null;
            if (last != null) {
                watch.retire(last.trail());
            }
        }
    }

    private final Map<Long, Known> known = new ConcurrentHashMap<>();

    void allocate(Watch watch, View arguments, ObjectRegistry objects) {
        View info = arguments.struct("pAllocateInfo");
        long pool = info.get("commandPool");
        Device device = (Device) objects.findAlive(Types.DEVICE, watch.device, null);
        boolean markable =
                objects.findAlive(Registry.scalar("VkCommandPool"), pool, device) instanceof CommandPool state
                        && isMarkable(state);
        boolean secondary = info.getInt("level") != VK_COMMAND_BUFFER_LEVEL_PRIMARY;
        for (long handle : arguments.scalars("pCommandBuffers")) {
            known.put(handle, new Known(watch, pool, secondary, markable));
        }
    }

    /** A protected command buffer may not write the slots, and without maintenance1 a transfer queue cannot fill. */
    private static boolean isMarkable(CommandPool pool) {
        QueueFamily family = pool.family();
        Device device = requireNonNull(pool.device());
        boolean transferFills = device.capabilities().hasMaintenance1()
                && ((Instance) device.root()).apiVersion() >= Registry.apiVersion(1, 1);
        return !pool.isProtected()
                && family != null
                && family.hasAny(transferFills ? VK_QUEUE_TRANSFER_BIT : VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT);
    }

    void begin(View arguments, BreadcrumbEvery every) {
        long handle = arguments.get("commandBuffer");
        Known buffer = known.get(handle);
        if (buffer == null) {
            return;
        }
        buffer.retire();
        View info = arguments.struct("pBeginInfo");
        Trail trail = new Trail(
                handle,
                buffer.markable ? buffer.watch.takeSlot() : null,
                info.hasAny("flags", VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT));
        boolean continuesPass =
                buffer.secondary && info.hasAny("flags", VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT);
        buffer.recorder =
                new BreadcrumbRecorder(trail, buffer.watch.writer, every == BreadcrumbEvery.COMMAND, continuesPass);
    }

    @Nullable
    BreadcrumbRecorder recorder(long handle) {
        Known buffer = known.get(handle);
        return buffer == null ? null : buffer.recorder;
    }

    @Nullable
    Trail trail(long handle) {
        BreadcrumbRecorder recorder = recorder(handle);
        return recorder == null ? null : recorder.trail();
    }

    void free(long handle) {
        Known buffer = known.remove(handle);
        if (buffer != null) {
            buffer.retire();
        }
    }

    /** Frees the command buffers of a pool, or with 0 those of every pool of the device. */
    void freeAll(Watch watch, long pool) {
        known.forEach((handle, buffer) -> {
            if (buffer.watch == watch && (pool == 0 || buffer.pool == pool)) {
                free(handle);
            }
        });
    }
}
