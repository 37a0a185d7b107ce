package dev.vkguard.core.queue;

import static dev.vkguard.core.registry.Vk.VK_SEMAPHORE_TYPE_TIMELINE;

import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.view.CreateSemaphoreArgs;
import dev.vkguard.core.view.ExportSemaphoreCreateInfo;
import dev.vkguard.core.view.SemaphoreCreateInfo;
import dev.vkguard.core.view.SemaphoreTypeCreateInfo;

/** A {@code VkSemaphore}.  */
public final class Semaphore extends VulkanObject {
    private final boolean timeline;
    private volatile boolean external;
    private final Signals signals;

    private Semaphore(Identity identity, SemaphoreCreateInfo info) {
        super(identity);
        SemaphoreTypeCreateInfo type = info.next(SemaphoreTypeCreateInfo.TYPE);
        timeline = type != null && type.semaphoreType() == VK_SEMAPHORE_TYPE_TIMELINE;
        signals = new Signals(type == null ? 0 : type.initialValue());
        external = info.next(ExportSemaphoreCreateInfo.TYPE) != null;
    }

    @Creates("VkSemaphore")
    static Semaphore create(NewHandle handle) {
        Semaphore semaphore = new Semaphore(
                handle.identity(), CreateSemaphoreArgs.of(handle.call()).pCreateInfo());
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

    /** Whether vkguard sees all of its signals and waits, and they are of this one semaphore. */
    public boolean isFollowed() {
        return !external && !isAmbiguous();
    }

    public Signals signals() {
        return signals;
    }
}
