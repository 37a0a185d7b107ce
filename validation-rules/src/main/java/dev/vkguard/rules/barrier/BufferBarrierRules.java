package dev.vkguard.rules.barrier;

import static dev.vkguard.core.math.Unsigned.unsigned;
import static dev.vkguard.core.registry.Vk.VK_WHOLE_SIZE;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.op.BufferBarrier;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A buffer barrier names bytes that its buffer has. */
@Example(wrong = "barrier.buffer(vertices);", right = "barrier.buffer(vertices).size(VK_WHOLE_SIZE);")
final class BufferBarrierRules {

    private BufferBarrierRules() {}

    /** A barrier starts inside its buffer. */
    @Checks("01187")
    static void startsInside(BufferBarrier barrier, Check check) {
        if (barrier.resource().hasSize()
                && !Unsigned.less(barrier.offset(), barrier.resource().size())) {
            check.at(barrier.offsetField())
                    .error(
                            "is %s, but %s has only %s bytes",
                            unsigned(barrier.offset()),
                            barrier.resource(),
                            unsigned(barrier.resource().size()));
        }
    }

    /** A barrier must cover at least one byte. */
    @Checks("01188")
    static void isNotEmpty(BufferBarrier barrier, Check check) {
        if (barrier.size() == 0) {
            check.reject(barrier.sizeField(), "a barrier must cover at least one byte")
                    .hint("use VK_WHOLE_SIZE for the rest of the buffer");
        }
    }

    /** A barrier ends inside its buffer. */
    @Checks("01189")
    static void endsInside(BufferBarrier barrier, Check check) {
        long capacity = barrier.resource().size();
        if (barrier.size() != VK_WHOLE_SIZE
                && Unsigned.less(barrier.offset(), capacity)
                && !Unsigned.fits(barrier.offset(), barrier.size(), capacity)) {
            check.at(barrier.sizeField())
                    .error(
                            "is %s, but %s has only %s bytes after offset %s",
                            unsigned(barrier.size()),
                            barrier.resource(),
                            unsigned(capacity - barrier.offset()),
                            unsigned(barrier.offset()))
                    .hint("use VK_WHOLE_SIZE for the rest of the buffer");
        }
    }
}
