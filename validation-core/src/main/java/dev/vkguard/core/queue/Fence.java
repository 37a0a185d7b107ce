package dev.vkguard.core.queue;

import static dev.vkguard.core.registry.Vk.VK_FENCE_CREATE_SIGNALED_BIT;

import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.VulkanObject;
import org.jspecify.annotations.Nullable;

/** A {@code VkFence}. */
public final class Fence extends VulkanObject {
    private volatile boolean external;
    private volatile boolean spent;
    private volatile boolean observedEarly;
    private volatile @Nullable Submission signaller;

    public Fence(Identity identity, View info) {
        super(identity);
        spent = info.hasAny("flags", VK_FENCE_CREATE_SIGNALED_BIT);
        external = info.chained("VkExportFenceCreateInfo") != null;
    }

    @Creates("VkFence")
    static @Nullable Fence create(
            NewHandle handle) { // A fence that is registered for a display event has no create info.
        return handle.arguments().has("pCreateInfo") ? new Fence(handle.identity(), handle.createInfo()) : null;
    }

    /** Whether something that vkguard does not see can signal it, reset it or wait for it. */
    public boolean isExternal() {
        return external;
    }

    public void markExternal() {
        external = true;
    }

    /** Whether it is signalled or is going to be, and has not been reset since. */
    public boolean isSpent() {
        return spent;
    }

    /** Notes that it will be signalled, after some work if that is known. */
    public void submit(@Nullable Submission work) {
        signaller = work;
        spent = true;
        observedEarly = false;
    }

    public @Nullable Submission signaller() {
        return signaller;
    }

    /** Notes that the host has seen it signalled. */
    public void observe() {
        observedEarly |= !spent;
    }

    /** Whether it was seen signalled although nothing had been seen to signal it. */
    public boolean wasObservedEarly() {
        return observedEarly;
    }

    public void reset() {
        spent = false;
        signaller = null;
    }
}
