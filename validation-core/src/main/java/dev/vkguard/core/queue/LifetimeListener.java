package dev.vkguard.core.queue;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.VulkanObject;
import org.jspecify.annotations.Nullable;

/** Marks all that a batch uses as pending. */
final class LifetimeListener implements QueueListener {
    private LifetimeListener() {}

    @ListensToQueues("VkDevice")
    static QueueListener create(Device device, CheckContext context) {
        return new LifetimeListener();
    }

    @Override
    public void submitted(Batch batch, Submission work) {
        // Few ways exist to learn that a present is over, so its semaphores are not held to be in use.
        if (batch.kind() == Batch.Kind.PRESENT) {
            return;
        }
        for (int i = 0; i < batch.waits().size(); i++) {
            mark(batch.waits().get(i).semaphore(), work);
        }
        for (int i = 0; i < batch.commandBuffers().size(); i++) {
            CommandBuffer commandBuffer = batch.commandBuffers().get(i).buffer();
            if (commandBuffer != null) {
                commandBuffer.submit(work);
            }
        }
        for (int i = 0; i < batch.signals().size(); i++) {
            mark(batch.signals().get(i).semaphore(), work);
        }
        mark(batch.fence, work);
    }

    private static void mark(@Nullable VulkanObject object, Submission work) {
        if (object != null) {
            object.markPending(work);
        }
    }
}
