package dev.vkguard.core.queue;

import static dev.vkguard.core.registry.Vk.VK_FENCE_CREATE_SIGNALED_BIT;

import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.view.CreateFenceArgs;
import dev.vkguard.core.view.ExportFenceCreateInfo;
import dev.vkguard.core.view.FenceCreateInfo;
import org.jspecify.annotations.Nullable;

/** A {@code VkFence}. */
public final class Fence extends VulkanObject {
    private volatile boolean external;
    private volatile boolean spent;
    private volatile boolean observedEarly;
    private volatile @Nullable Signal signal;

    private Fence(Identity identity, FenceCreateInfo info) {
        super(identity);
        spent = (info.flags() & VK_FENCE_CREATE_SIGNALED_BIT) != 0;
        external = info.next(ExportFenceCreateInfo.TYPE) != null;
    }

    @Creates("VkFence")
    static @Nullable Fence create(NewHandle handle) {
        // A fence that is registered for a display event has no create info.
        return handle.call().command().canonicalName().equals("vkCreateFence")
                ? new Fence(handle.identity(), CreateFenceArgs.of(handle.call()).pCreateInfo())
                : null;
    }

    /** Whether something that vkguard does not see can signal it, reset it or wait for it. */
    public boolean isExternal() {
        return external;
    }

    void importPayload() {
        external = true;
        signal = null;
    }

    /** Whether it is signalled or is going to be, and has not been reset since. */
    public boolean isSpent() {
        return spent;
    }

    /** Notes what will signal it. */
    void submit(Signal newSignal) {
        signal = newSignal;
        spent = true;
        observedEarly = false;
    }

    /** Its signal, or null if none has been seen since it was reset. */
    @Nullable
    Signal signal() {
        return signal;
    }

    /** Notes that the host has seen it signalled. */
    void observe() {
        observedEarly |= !spent;
        if (signal == null) {
            signal = Signal.byHost(0);
        }
    }

    /** Whether it was seen signalled although nothing had been seen to signal it. */
    boolean wasObservedEarly() {
        return observedEarly;
    }

    void reset() {
        spent = false;
        signal = null;
    }
}
