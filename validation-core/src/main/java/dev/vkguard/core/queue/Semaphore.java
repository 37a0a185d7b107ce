package dev.vkguard.core.queue;

import static dev.vkguard.core.registry.Vk.VK_SEMAPHORE_TYPE_TIMELINE;

import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.VulkanObject;

/** A {@code VkSemaphore}. The device's {@link SubmittedState} guards its value. */
public final class Semaphore extends VulkanObject {
    private final boolean timeline;
    private volatile boolean external;
    private final Signals signals;
    private long reached;

    public Semaphore(Identity identity, View info) {
        super(identity);
        View type = info.chained("VkSemaphoreTypeCreateInfo");
        timeline = type != null && type.getInt("semaphoreType") == VK_SEMAPHORE_TYPE_TIMELINE;
        reached = type == null ? 0 : type.get("initialValue");
        signals = new Signals(reached);
        external = info.chained("VkExportSemaphoreCreateInfo") != null;
    }

    @Creates("VkSemaphore")
    static Semaphore create(NewHandle handle) {
        Semaphore semaphore = new Semaphore(handle.identity(), handle.createInfo());
        if (handle.isRebuilt()) {
            // What signalled it before the trimmed range began is not in the file.
            semaphore.markExternal();
        }
        return semaphore;
    }

    public boolean isTimeline() {
        return timeline;
    }

    /** Whether something that vkguard does not see can signal it. */
    public boolean isExternal() {
        return external;
    }

    public void markExternal() {
        external = true;
    }

    /** The highest value that the host has signalled or that is sure to be signalled by submitted work. */
    public long reached() {
        return reached;
    }

    public void setReached(long value) {
        reached = value;
    }

    public Signals signals() {
        return signals;
    }
}
