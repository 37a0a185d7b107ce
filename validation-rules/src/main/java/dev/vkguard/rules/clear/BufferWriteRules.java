package dev.vkguard.rules.clear;

import static dev.vkguard.core.math.Unsigned.unsigned;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_COMPUTE_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_GRAPHICS_BIT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A fill or an update writes whole words inside its buffer. */
@Example(
        wrong = "vkCmdFillBuffer(commands, counters, 0, 6, 0);",
        right = "vkCmdFillBuffer(commands, counters, 0, 8, 0);")
final class BufferWriteRules {

    private static final int WORD = 4;
    private static final int MAX_UPDATE = 65536;

    private BufferWriteRules() {}

    /** The write starts inside its buffer. */
    @Checks({"00024", "00032"})
    static void startsInside(BufferWrite write, Check check) {
        if (write.buffer().hasSize()
                && !Unsigned.less(write.offset(), write.buffer().size())) {
            check.at(write.offsetField())
                    .error(
                            "is %s, but %s has only %s bytes",
                            unsigned(write.offset()),
                            write.buffer(),
                            unsigned(write.buffer().size()));
        }
    }

    /** The write ends inside its buffer. */
    @Checks({"00027", "00033"})
    static void endsInside(BufferWrite write, Check check) {
        long capacity = write.buffer().size();
        if (!write.takesTheRest()
                && Unsigned.less(write.offset(), capacity)
                && !Unsigned.fits(write.offset(), write.size(), capacity)) {
            check.at(write.sizeField())
                    .error(
                            "is %s, but %s has only %s bytes after dstOffset %s",
                            unsigned(write.size()),
                            write.buffer(),
                            unsigned(capacity - write.offset()),
                            unsigned(write.offset()));
        }
    }

    /** The offset must be a multiple of 4. */
    @Checks({"00025", "00036"})
    static void offsetIsAligned(BufferWrite write, Check check) {
        if (write.offset() % WORD != 0) {
            check.reject(write.offsetField(), "the offset must be a multiple of 4");
        }
    }

    /** The size must be a multiple of 4. */
    @Checks({"00028", "00038"})
    static void sizeIsAligned(BufferWrite write, Check check) {
        if (write.size() % WORD != 0 && !write.takesTheRest()) {
            check.reject(write.sizeField(), "the size must be a multiple of 4");
        }
    }

    /** A fill must write at least one word. */
    @Checks("00026")
    static void isNotEmpty(BufferWrite write, Check check) {
        if (write.size() == 0) {
            check.reject(write.sizeField(), "a fill must write at least one word")
                    .hint("use VK_WHOLE_SIZE for the rest of the buffer");
        }
    }

    /** An update can write at most 65536 bytes. */
    @Checks("00037")
    static void updateIsSmall(BufferWrite write, Check check) {
        if (Unsigned.less(MAX_UPDATE, write.size())) {
            check.reject(write.sizeField(), "an update can write at most 65536 bytes")
                    .hint("copy from a staging buffer");
        }
    }

    /** Without VK_KHR_maintenance1, a fill needs a graphics or compute queue. */
    @Checks("07894")
    static void queueCanFill(BufferWrite write, Check check) {
        QueueFamily family = write.device().capabilities().hasMaintenance1() ? null : write.queueFamily(check);
        if (family != null && !family.hasAny(VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT)) {
            check.at("commandBuffer")
                    .error(
                            "is %s of %s, but %s",
                            write.commandBuffer(),
                            family,
                            "without VK_KHR_maintenance1, a fill needs a graphics or compute queue");
        }
    }
}
