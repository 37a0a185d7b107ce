package dev.vkguard.rules.copy.buffer;

import static dev.vkguard.core.math.Unsigned.unsigned;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_TRANSFER_DST_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_TRANSFER_SRC_BIT;
import static dev.vkguard.core.registry.Vk.VK_WHOLE_SIZE;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.op.BufferSpan;
import dev.vkguard.core.op.BufferUse;
import dev.vkguard.core.op.ByteCopy;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Drawing;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.rule.Side;
import dev.vkguard.rules.copy.Drawings;

/** A copy stays inside buffers that were made for transfers. */
@Example(wrong = """
            // The allocation is rounded up, so it can be larger than the buffer.
            region.size(memoryRequirements.size());
            vkCmdCopyBuffer(commands, staging, vertices, region);""", right = """
            region.size(vertexBytes);
            vkCmdCopyBuffer(commands, staging, vertices, region);""")
final class BufferRules {
    private BufferRules() {}

    /** A buffer that is read has the TRANSFER_SRC usage, and one that is written has TRANSFER_DST. */
    @Checks(
            src = {"00118", "00174"},
            dst = {"00120", "00191", "01799", "03897", "00029", "00034"})
    static void hasTransferUsage(BufferUse use, Findings findings) {
        long needed = transferUsage(use.side());
        if (!use.buffer().hasUsage(needed)) {
            findings.at(use.field())
                    .error(
                            "is %s, whose usage %s lacks %s",
                            use.buffer(), Names.bufferUsage(use.buffer().usage()), Names.bufferUsage(needed))
                    .hint("add %s to VkBufferCreateInfo.usage", Names.bufferUsage(needed));
        }
    }

    static long transferUsage(Side side) {
        return side.pick(VK_BUFFER_USAGE_TRANSFER_SRC_BIT, VK_BUFFER_USAGE_TRANSFER_DST_BIT);
    }

    /** A region starts inside its buffer. */
    @Checks(src = "00113", dst = "00114")
    static void startsInside(BufferSpan span, Findings findings) {
        if (!Unsigned.less(span.offset(), span.buffer().size()) && span.buffer().hasSize()) {
            findings.at(span.offsetField())
                    .error(
                            "is %s, but %s has only %s bytes",
                            unsigned(span.offset()),
                            span.buffer(),
                            unsigned(span.buffer().size()))
                    .drawing(draw(span));
        }
    }

    /** A region ends inside its buffer. */
    @Checks(src = "00115", dst = "00116")
    static void endsInside(BufferSpan span, Findings findings) {
        long capacity = span.buffer().size();
        if (Unsigned.less(span.offset(), capacity) && Unsigned.less(capacity - span.offset(), span.size())) {
            findings.at(span.sizeField())
                    .error(
                            "is %s, but %s has %s bytes, which leaves %s after %sOffset %s",
                            unsigned(span.size()),
                            span.buffer(),
                            unsigned(capacity),
                            unsigned(capacity - span.offset()),
                            span.side().prefix(),
                            unsigned(span.offset()))
                    .hint(
                            "%scopy at most %s bytes",
                            span.size() == VK_WHOLE_SIZE ? "VK_WHOLE_SIZE has no meaning in a copy; " : "",
                            unsigned(capacity - span.offset()))
                    .drawing(draw(span));
        }
    }

    private static Drawing draw(BufferSpan span) {
        return Drawings.of(span.buffer(), "region " + span.sizeField().element(), span.offset(), span.size());
    }

    /** A region copies at least one byte. */
    @Checks("01988")
    static void isNotEmpty(ByteCopy region, Findings findings) {
        if (region.size().i64() == 0) {
            findings.at(region.size())
                    .error("is 0, but a region must copy at least one byte")
                    .hint("leave out an empty region");
        }
    }

    /** The destination range is at least as large as the source range. */
    @Checks("13016")
    static void destinationHoldsSource(ByteCopy region, Findings findings) {
        if (Unsigned.less(region.capacity().i64(), region.size().i64())) {
            findings.at(region.capacity())
                    .error(
                            "is %s, but srcRange.size is %s",
                            unsigned(region.capacity().i64()),
                            unsigned(region.size().i64()));
        }
    }
}
