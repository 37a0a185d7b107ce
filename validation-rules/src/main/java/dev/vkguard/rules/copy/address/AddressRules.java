package dev.vkguard.rules.copy.address;

import static dev.vkguard.core.registry.Vk.VK_ADDRESS_COMMAND_FULLY_BOUND_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_TRANSFER_DST_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_TRANSFER_SRC_BIT;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.commandbuffer.Deferred;
import dev.vkguard.core.commandbuffer.Replay;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.op.AddressRange;
import dev.vkguard.core.op.DeviceRange;
import dev.vkguard.core.op.IndirectRange;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An address range lies in a buffer that was made for what the command does with it. */
@Example(
        wrong = "bufferInfo.usage(VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT);",
        right = "bufferInfo.usage(VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT);")
final class AddressRules {
    private AddressRules() {}

    /** A range that is read comes from a buffer with the TRANSFER_SRC usage, and one that is written from one with TRANSFER_DST. */
    @Checks(
            src = {"13017", "12214"},
            dst = {"13018", "13039"})
    static void hasTransferUsage(DeviceRange range, Check check) {
        requireUsage(range, transferUsage(range), false, check);
    }

    /** One buffer holds the whole range, and has the TRANSFER_SRC usage if it is read or TRANSFER_DST if it is written. */
    @Checks(
            src = {"13128", "12211"},
            dst = {"13129", "12212"})
    static void liesInTransferBuffer(DeviceRange range, Check check) {
        requireUsage(range, transferUsage(range), true, check);
    }

    /** The array of an indirect copy lies in a buffer with the INDIRECT_BUFFER usage. */
    @Checks({"12210", "12213"})
    static void liesInIndirectBuffer(AddressRange range, Check check) {
        requireUsage(range, VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT, true, check);
    }

    /** What a command of an indirect copy accesses lies within the memory that its address is in. */
    @Checks(
            src = {"10961", "10968"},
            dst = "10962")
    static void endsInMemory(IndirectRange range, Check check) {
        Buffer buffer = range.buffer(check);
        if (buffer == null || range.fitsIn(buffer)) {
            return;
        }
        Memory memory = buffer.memory();
        long offset = buffer.inMemory(range.offsetIn(buffer));
        if (memory == null) {
            check.notChecked(Gap.MEMORY_LAYOUT);
        } else if (!Unsigned.fits(offset, range.size(), memory.size())) {
            check.at(range.addressField())
                    .error(
                            "starts %s bytes at byte %d of %s, which has %s bytes",
                            Unsigned.size(range.size()), offset, memory, Unsigned.unsigned(memory.size()));
        }
    }

    /** A range that is flagged as fully bound has memory behind all of it when the command executes. */
    @Checks(value = "addressRange-13097", src = "srcRange-13097", dst = "dstRange-13097")
    static void isFullyBound(AddressRange range, Check check) {
        Buffer buffer = range.hasFlag(VK_ADDRESS_COMMAND_FULLY_BOUND_BIT_KHR) ? range.buffer(check) : null;
        if (buffer != null && range.fitsIn(buffer) && check.sawEveryCall()) {
            Deferred.atSubmit(check, FullyBound.class, FullyBound::new).set(range, buffer);
        }
    }

    /** Looks at submit whether a range has memory. */
    private static final class FullyBound extends Deferred {
        private @Nullable Buffer buffer;
        private @Nullable Field flags;
        private int region;
        private long offset;
        private long size;

        void set(AddressRange range, Buffer holder) {
            buffer = holder;
            flags = range.flagsField();
            region = flags.element();
            offset = range.offsetIn(holder);
            size = range.size();
        }

        @Override
        protected void check(Replay replay) {
            Buffer holder = requireNonNull(buffer);
            if (!isBound(holder, offset, size)) {
                replay.findings()
                        .at(requireNonNull(flags).in(region))
                        .error(
                                "has VK_ADDRESS_COMMAND_FULLY_BOUND_BIT_KHR, but not all of the %d bytes at byte %d of %s have memory",
                                size, offset, holder);
            }
        }
    }

    /** With VK_ADDRESS_COPY_SPARSE_BIT_KHR, what a command of an indirect copy accesses has memory behind it. */
    @Checks(
            src = {"10938", "10950"},
            dst = "10939")
    static void sparseRangeIsBound(IndirectRange range, Check check) {
        Buffer buffer = range.isDeclaredSparse() ? range.buffer(check) : null;
        if (buffer != null
                && range.fitsIn(buffer)
                && !isBound(buffer, range.offsetIn(buffer), range.size())
                && check.sawEveryCall()) {
            check.at(range.addressField())
                    .error(
                            "starts %d bytes at byte %d of %s, and not all of them have memory",
                            range.size(), range.offsetIn(buffer), buffer);
        }
    }

    private static boolean isBound(Buffer buffer, long offset, long size) {
        Memory memory = buffer.memory();
        return buffer.isSparse() ? buffer.isSparselyBound(offset, size) : memory == null || !memory.isDestroyed();
    }

    private static long transferUsage(DeviceRange range) {
        return range.side().pick(VK_BUFFER_USAGE_TRANSFER_SRC_BIT, VK_BUFFER_USAGE_TRANSFER_DST_BIT);
    }

    /** An address does not say which of several aliased buffers it came from, so any of them will do. */
    private static void requireUsage(DeviceRange range, long usage, boolean whole, Check check) {
        List<Buffer> buffers = range.buffers(check);
        for (int i = 0; i < buffers.size(); i++) {
            if (buffers.get(i).hasUsage(usage) && (!whole || range.fitsIn(buffers.get(i)))) {
                return;
            }
        }
        if (buffers.isEmpty()) {
            return;
        }
        Buffer buffer = buffers.get(0);
        Draft draft = check.at(range.addressField());
        if (buffer.hasUsage(usage)) {
            draft.error("starts %s, which reach past the end of %s", range, buffer);
        } else {
            draft.error(
                            "is in %s, whose usage %s lacks %s",
                            buffer, Names.bufferUsage(buffer.usage()), Names.bufferUsage(usage))
                    .hint("add %s to VkBufferCreateInfo.usage", Names.bufferUsage(usage));
        }
    }
}
