package dev.vkguard.core.queue;

import dev.vkguard.core.object.Slot;
import dev.vkguard.core.resource.Swapchain;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The latest presentation of each image of a swapchain. Thread-safe. */
final class Presentations {
    private static final Slot<Presentations> SLOT = new Slot<>(Presentations.class);

    private final Map<Long, Submission> byImageIndex = new ConcurrentHashMap<>();

    private Presentations() {}

    static Map<Long, Submission> of(Swapchain swapchain) {
        return SLOT.get(swapchain, Presentations::new).byImageIndex;
    }
}
