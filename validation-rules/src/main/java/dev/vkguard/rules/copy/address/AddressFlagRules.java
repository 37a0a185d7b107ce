package dev.vkguard.rules.copy.address;

import static dev.vkguard.core.registry.Vk.VK_ADDRESS_COMMAND_STORAGE_BUFFER_USAGE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_ADDRESS_COMMAND_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_ADDRESS_COMMAND_UNKNOWN_STORAGE_BUFFER_USAGE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_ADDRESS_COMMAND_UNKNOWN_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_BUFFER_BIT_EXT;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.op.AddressRange;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import org.jspecify.annotations.Nullable;

/** The flags of an address range say whether its memory is also a storage or a transform feedback buffer. */
@Example(wrong = """
            // The buffer has VK_BUFFER_USAGE_STORAGE_BUFFER_BIT.
            region.dstFlags(0);""", right = "region.dstFlags(VK_ADDRESS_COMMAND_STORAGE_BUFFER_USAGE_BIT_KHR);")
final class AddressFlagRules {
    /** A buffer usage, with the flag that says that all buffers of a range have it and the flag that leaves it open. */
    private enum Usage {
        STORAGE(
                VK_BUFFER_USAGE_STORAGE_BUFFER_BIT,
                VK_ADDRESS_COMMAND_STORAGE_BUFFER_USAGE_BIT_KHR,
                VK_ADDRESS_COMMAND_UNKNOWN_STORAGE_BUFFER_USAGE_BIT_KHR),
        FEEDBACK(
                VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_BUFFER_BIT_EXT,
                VK_ADDRESS_COMMAND_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR,
                VK_ADDRESS_COMMAND_UNKNOWN_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR);

        final int bit;
        final int always;
        final int unknown;

        Usage(int bit, int always, int unknown) {
            this.bit = bit;
            this.always = always;
            this.unknown = unknown;
        }
    }

    private AddressFlagRules() {}

    /** The storage usage is not flagged as both present and unknown. */
    @Checks(value = "addressFlags-13100", src = "srcFlags-13100", dst = "dstFlags-13100")
    static void storageFlagsAgree(AddressRange range, Findings findings) {
        requireOneFlag(range, Usage.STORAGE, findings);
    }

    /** The transform feedback usage is not flagged as both present and unknown. */
    @Checks(value = "addressFlags-13101", src = "srcFlags-13101", dst = "dstFlags-13101")
    static void feedbackFlagsAgree(AddressRange range, Findings findings) {
        requireOneFlag(range, Usage.FEEDBACK, findings);
    }

    /** If a storage buffer shares the range's memory, the flags say that the storage usage is present or unknown. */
    @Checks(value = "addressRange-13122", src = "srcRange-13122", dst = "dstRange-13122")
    static void storageIsDeclared(AddressRange range, Findings findings) {
        requireDeclared(range, Usage.STORAGE, findings);
    }

    /** If a transform feedback buffer shares the range's memory, the flags say that this usage is present or unknown. */
    @Checks(value = "addressRange-13124", src = "srcRange-13124", dst = "dstRange-13124")
    static void feedbackIsDeclared(AddressRange range, Findings findings) {
        requireDeclared(range, Usage.FEEDBACK, findings);
    }

    /** The storage usage is flagged as present only if every buffer that shares the range's memory has it. */
    @Checks(value = "addressRange-13123", src = "srcRange-13123", dst = "dstRange-13123")
    static void storageIsEverywhere(AddressRange range, Findings findings) {
        requireEverywhere(range, Usage.STORAGE, findings);
    }

    /** The transform feedback usage is flagged as present only if every buffer that shares the range's memory has it. */
    @Checks(value = "addressRange-13125", src = "srcRange-13125", dst = "dstRange-13125")
    static void feedbackIsEverywhere(AddressRange range, Findings findings) {
        requireEverywhere(range, Usage.FEEDBACK, findings);
    }

    private static void requireOneFlag(AddressRange range, Usage usage, Findings findings) {
        if (range.hasFlag(usage.always) && range.hasFlag(usage.unknown)) {
            findings.at(range.flagsField())
                    .error("has %s, which exclude each other", flags(usage.always | usage.unknown));
        }
    }

    private static void requireDeclared(AddressRange range, Usage usage, Findings findings) {
        Buffer buffer = range.hasFlag(usage.always | usage.unknown) ? null : sharer(range, usage, true, findings);
        if (buffer != null) {
            findings.at(range.flagsField())
                    .error(
                            "says nothing of %s, but %s has that usage and covers some of %s",
                            Names.bufferUsage(usage.bit), buffer, range)
                    .hint("add %s", flags(usage.unknown));
        }
    }

    private static void requireEverywhere(AddressRange range, Usage usage, Findings findings) {
        Buffer buffer = range.hasFlag(usage.always) ? sharer(range, usage, false, findings) : null;
        if (buffer != null) {
            findings.at(range.flagsField())
                    .error("has %s, but %s lacks that usage and covers some of %s", flags(usage.always), buffer, range)
                    .hint("use %s", flags(usage.unknown));
        }
    }

    /** A buffer that is bound to some of the range's memory, and that has or lacks a usage. */
    private static @Nullable Buffer sharer(AddressRange range, Usage usage, boolean has, Findings findings) {
        Buffer holder = range.size() == 0 ? null : range.buffer(findings);
        if (holder == null) {
            return null;
        }
        Memory memory = holder.memory();
        if (memory == null) {
            // Sparse memory has aliases that are not tracked, and may be missing where the range is.
            findings.notChecked(Gap.MEMORY_LAYOUT);
            return null;
        }
        long offset = range.offsetIn(holder);
        return memory.findBuffer(
                holder.inMemory(offset), Unsigned.min(range.size(), holder.size() - offset), usage.bit, has);
    }

    private static String flags(int bits) {
        return EnumType.named("VkAddressCommandFlagBitsKHR").namesOf(bits);
    }
}
