package dev.vkguard.core.queue;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.object.Slot;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The latest present of each image of a swapchain. Thread-safe. */
final class Presents {
    private static final Slot<Presents> SLOT = new Slot<>(Presents.class);

    private final Map<Long, Signal> byImageIndex = new ConcurrentHashMap<>();

    private Presents() {}

    /** A swapchain that is unknown keeps none. */
    static Map<Long, Signal> of(long swapchain, CheckContext context) {
        VulkanObject known = context.findAlive(Types.SWAPCHAIN, swapchain);
        return (known == null ? new Presents() : SLOT.get(known, Presents::new)).byImageIndex;
    }
}
