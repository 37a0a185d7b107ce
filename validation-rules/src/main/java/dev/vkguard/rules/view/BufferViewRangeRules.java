package dev.vkguard.rules.view;

import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_WHOLE_SIZE;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.BufferViewCreateInfo;

/** A buffer view is an aligned range of whole texels within its buffer. */
@Example(
        wrong = "info.format(VK_FORMAT_R32_SFLOAT).range(count);",
        right = "info.format(VK_FORMAT_R32_SFLOAT).range(count * Float.BYTES);")
final class BufferViewRangeRules {

    private BufferViewRangeRules() {}

    /** A view starts within its buffer. */
    @Checks("00925")
    static void startsInBuffer(NewBufferView view, Check check) {
        if (view.buffer().hasSize() && !view.startsInBuffer()) {
            check.at(view.view().offsetField())
                    .error(
                            "is %s, but %s has %s bytes",
                            Unsigned.unsigned(view.view().offset()),
                            view.buffer(),
                            Unsigned.unsigned(view.buffer().size()));
        }
    }

    /** A view ends within its buffer. */
    @Checks("00931")
    static void endsInBuffer(NewBufferView view, Check check) {
        BufferViewCreateInfo info = view.view();
        if (info.range() != VK_WHOLE_SIZE
                && view.startsInBuffer()
                && !Unsigned.fits(info.offset(), info.range(), view.buffer().size())) {
            check.at(info.rangeField())
                    .error(
                            "is %s, but %s has %s bytes from offset %s",
                            Unsigned.unsigned(info.range()),
                            view.buffer(),
                            Unsigned.unsigned(view.buffer().size() - info.offset()),
                            Unsigned.unsigned(info.offset()));
        }
    }

    /** A buffer view is not empty. */
    @Checks("00928")
    static void isNotEmpty(BufferViewCreateInfo info, Check check) {
        if (info.range() == 0) {
            check.reject(info.rangeField(), "a view cannot be empty")
                    .hint("use VK_WHOLE_SIZE for the rest of the buffer");
        }
    }

    /** A range in bytes is a whole number of texel blocks. */
    @Checks("00929")
    static void hasWholeTexels(BufferViewCreateInfo info, Check check) {
        Format format = info.range() == VK_WHOLE_SIZE ? null : Formats.find(info.format(), check);
        if (format != null && !Unsigned.isMultiple(info.range(), format.blockBytes())) {
            check.reject(
                    info.rangeField(), "that is not a multiple of the " + format.blockBytes() + " bytes of " + format);
        }
    }

    /** A range in bytes holds at most maxTexelBufferElements texels. */
    @Checks("00930")
    static void rangeIsWithinLimit(BufferViewCreateInfo info, Check check) {
        if (info.range() != VK_WHOLE_SIZE) {
            requireWithinLimit(info, info.range(), check);
        }
    }

    /** A view of the rest of a buffer holds at most maxTexelBufferElements texels. */
    @Checks("04059")
    static void restIsWithinLimit(NewBufferView view, Check check) {
        if (view.view().range() == VK_WHOLE_SIZE && view.startsInBuffer()) {
            requireWithinLimit(view.view(), view.buffer().size() - view.view().offset(), check);
        }
    }

    /** A view of a storage texel buffer starts at the alignment that the device needs for one. */
    @Checks("02750")
    static void storageIsAligned(NewBufferView view, Check check) {
        if (view.buffer().hasUsage(VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT)) {
            requireAligned(
                    view.view(),
                    Limit.STORAGE_TEXEL_BUFFER_OFFSET_ALIGNMENT_BYTES,
                    Limit.STORAGE_TEXEL_BUFFER_OFFSET_SINGLE_TEXEL_ALIGNMENT,
                    check);
        }
    }

    /** A view of a uniform texel buffer starts at the alignment that the device needs for one. */
    @Checks("02751")
    static void uniformIsAligned(NewBufferView view, Check check) {
        if (view.buffer().hasUsage(VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT)) {
            requireAligned(
                    view.view(),
                    Limit.UNIFORM_TEXEL_BUFFER_OFFSET_ALIGNMENT_BYTES,
                    Limit.UNIFORM_TEXEL_BUFFER_OFFSET_SINGLE_TEXEL_ALIGNMENT,
                    check);
        }
    }

    private static void requireWithinLimit(BufferViewCreateInfo info, long bytes, Check check) {
        Format format = Formats.find(info.format(), check);
        if (format == null) {
            return;
        }
        Extent block = format.isCompressed() ? format.block() : Extent.ONE;
        long texels = Unsigned.multiply(
                Long.divideUnsigned(bytes, format.blockBytes()), block.width() * block.height() * block.depth());
        long maximum = check.maximum(Limit.MAX_TEXEL_BUFFER_ELEMENTS);
        if (Unsigned.less(maximum, texels)) {
            check.reject(
                    info.rangeField(),
                    "that is " + Unsigned.size(texels) + " texels of " + format
                            + ", and the device's maxTexelBufferElements is " + maximum);
        }
    }

    /** Vulkan 1.3 has the finer alignments without the texelBufferAlignment feature. */
    private static void requireAligned(BufferViewCreateInfo info, Limit bytes, Limit singleTexel, Check check) {
        if (info.offset() == 0) {
            return;
        }
        if (check.lacks(Feature.TEXEL_BUFFER_ALIGNMENT) && check.lacksVersion(3)) {
            check.multipleOf(info.offsetField(), Limit.MIN_TEXEL_BUFFER_OFFSET_ALIGNMENT);
            return;
        }
        LimitValue alignment = check.limit(bytes);
        if (alignment == null
                || alignment.unsigned() == 0
                || Unsigned.isMultiple(info.offset(), alignment.unsigned())) {
            return;
        }
        if (check.lacks(singleTexel)) {
            check.multipleOf(info.offsetField(), bytes);
            return;
        }
        Format format = Formats.find(info.format(), check);
        if (format != null) {
            // A texel of three components is aligned like one of them.
            long needed = Math.min(
                    alignment.unsigned(), format.blockBytes() % 3 == 0 ? format.blockBytes() / 3 : format.blockBytes());
            if (!Unsigned.isMultiple(info.offset(), needed)) {
                check.reject(
                        info.offsetField(),
                        "on this device a view of " + format + " must start at a multiple of " + needed);
            }
        }
    }
}
