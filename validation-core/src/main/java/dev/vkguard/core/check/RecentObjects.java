package dev.vkguard.core.check;

import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.ObjectRegistry;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Scalar;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The objects that one thread has looked up lately. Several steps of a call need the same ones, and so do the next calls. */
final class RecentObjects {
    private static final int BITS = 8;

    private final @Nullable VulkanObject[] objects = new VulkanObject[1 << BITS];

    /** As {@link ObjectRegistry#findAlive}. */
    @Nullable
    VulkanObject findAlive(ObjectRegistry registry, Scalar type, long handle, @Nullable Device device) {
        int slot = (int) ((handle * 0x9E37_79B9_7F4A_7C15L) >>> (Long.SIZE - BITS));
        VulkanObject object = objects[slot];
        if (object != null
                && object.handle() == handle
                && object.type() == type
                && object.isCurrent()
                && (object.device() == device || (device == null && type.isDispatchable()))) {
            return object;
        }
        object = registry.findAlive(type, handle, device);
        objects[slot] = object;
        return object;
    }

    void clear() {
        Arrays.fill(objects, null);
    }
}
