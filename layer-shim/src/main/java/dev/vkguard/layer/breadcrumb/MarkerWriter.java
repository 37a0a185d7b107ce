package dev.vkguard.layer.breadcrumb;

import static dev.vkguard.core.registry.Vk.*;

import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import org.lwjgl.system.MemoryStack;

/** Records the commands that write slots: buffer markers where the driver has them, and otherwise fills. */
final class MarkerWriter {
    private final Downstream driver;
    private final boolean hasMarkers;

    MarkerWriter(Downstream driver, boolean hasMarkers) {
        this.driver = driver;
        this.hasMarkers = hasMarkers;
    }

    /** Whether it writes markers, which unlike fills stall nothing and may stand inside a render pass. */
    boolean hasMarkers() {
        return hasMarkers;
    }

    void write(long commandBuffer, Slot slot, Slot.Word word, int value) {
        if (hasMarkers) {
            // Markers at one stage are written in order, so each word needs no barrier.
            long stage = word == Slot.Word.STARTED
                    ? VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT
                    : VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT;
            driver.call("vkCmdWriteBufferMarkerAMD", commandBuffer, stage, slot.buffer(), slot.offsetOf(word), value);
        } else {
            fence(commandBuffer, slot);
            driver.call("vkCmdFillBuffer", commandBuffer, slot.buffer(), slot.offsetOf(word), Integer.BYTES, value);
            fence(commandBuffer, slot);
        }
    }

    /** Sets both words of a slot, after all earlier work and before all later work. */
    void fill(long commandBuffer, Slot slot, int value) {
        fence(commandBuffer, slot);
        driver.call("vkCmdFillBuffer", commandBuffer, slot.buffer(), slot.offset(), Slot.SIZE, value);
        fence(commandBuffer, slot);
    }

    /** Drains the queue, and flushes the slot to the host: a lost device will not do that at the end of the submit. */
    private void fence(long commandBuffer, Slot slot) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            Struct type = Registry.struct("VkBufferMemoryBarrier");
            View barrier = new View(type, stack.ncalloc(Long.BYTES, 1, type.size()))
                    .set("sType", type.sType())
                    .set("srcAccessMask", VK_ACCESS_TRANSFER_WRITE_BIT)
                    .set("dstAccessMask", VK_ACCESS_TRANSFER_WRITE_BIT | VK_ACCESS_HOST_READ_BIT)
                    .set("srcQueueFamilyIndex", VK_QUEUE_FAMILY_IGNORED)
                    .set("dstQueueFamilyIndex", VK_QUEUE_FAMILY_IGNORED)
                    .set("buffer", slot.buffer())
                    .set("offset", slot.offset())
                    .set("size", Slot.SIZE);
            long before = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
            long after = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT | VK_PIPELINE_STAGE_HOST_BIT;
            driver.call("vkCmdPipelineBarrier", commandBuffer, before, after, 0, 0, 0, 1, barrier.address(), 0, 0);
        }
    }
}
