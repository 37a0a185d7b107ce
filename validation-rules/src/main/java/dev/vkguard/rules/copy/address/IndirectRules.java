package dev.vkguard.rules.copy.address;

import static dev.vkguard.core.registry.Vk.VK_ADDRESS_COPY_PROTECTED_BIT_KHR;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.op.ImageUse;
import dev.vkguard.core.op.IndirectCommand;
import dev.vkguard.core.op.IndirectCopy;
import dev.vkguard.core.op.IndirectRange;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.resource.Subresources;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.rule.Side;

/** An indirect copy is enabled and unprotected, and its array is made of whole, aligned commands. */
@Example(wrong = "info.copyCount(count).copyAddressRange().address(address).size(count * 24L).stride(0);", right = """
            long stride = VkCopyMemoryIndirectCommandKHR.SIZEOF;
            info.copyCount(count).copyAddressRange().address(address).size(count * stride).stride(stride);""")
final class IndirectRules {
    private static final int WORD = 4;

    private IndirectRules() {}

    /** The indirectMemoryCopy feature is enabled. */
    @Checks("10935")
    static void memoryCopyIsEnabled(IndirectCopy copy, Check check) {
        check.commandNeeds(Feature.INDIRECT_MEMORY_COPY);
    }

    /** The indirectMemoryToImageCopy feature is enabled. */
    @Checks("10947")
    static void imageCopyIsEnabled(IndirectCopy copy, Check check) {
        check.commandNeeds(Feature.INDIRECT_MEMORY_TO_IMAGE_COPY);
    }

    /** The indirectCopy feature is enabled. */
    @Checks({"07653", "07660"})
    static void nvCopyIsEnabled(IndirectCopy copy, Check check) {
        check.commandNeeds(Feature.INDIRECT_COPY);
    }

    /** The queue family is of a kind on which the device supports indirect copies. */
    @Checks({"10936", "10948", "07656", "10956"})
    static void queueIsSupported(IndirectCopy copy, Check check) {
        QueueFamily family = copy.queueFamily(check);
        LimitValue supported = check.limit(Limit.COPY_MEMORY_INDIRECT_SUPPORTED_QUEUES);
        if (family != null && supported != null && !family.hasAny(supported.unsigned())) {
            check.at("commandBuffer")
                    .error(
                            "is %s of %s, but the device's supportedQueues for indirect copies are %s",
                            copy.commandBuffer(), family, Names.queueFlags(supported.unsigned()));
        }
    }

    /** The command buffer is not protected. */
    @Checks({"10937", "10949"})
    static void workIsUnprotected(IndirectCopy copy, Check check) {
        if (copy.commandBuffer().pool().isProtected()) {
            check.at("commandBuffer")
                    .error("is the protected %s, but an indirect copy cannot be protected", copy.commandBuffer());
        }
    }

    /** The image is not protected. */
    @Checks("07661")
    static void imageIsUnprotected(ImageUse use, Check check) {
        if (use.image().isProtected()) {
            check.at(use.field()).error("is the protected %s, but an indirect copy cannot be protected", use.image());
        }
    }

    /** The source is not flagged as protected. */
    @Checks("10940")
    static void sourceIsUnprotected(IndirectCopy copy, Check check) {
        requireUnprotected(copy, Side.SRC, check);
    }

    /** The destination is not flagged as protected. */
    @Checks("10941")
    static void destinationIsUnprotected(IndirectCopy copy, Check check) {
        requireUnprotected(copy, Side.DST, check);
    }

    /** The array's address is a multiple of 4. */
    @Checks({"10942", "10952", "07654", "07676"})
    static void arrayIsAligned(IndirectCopy copy, Check check) {
        requireWords(copy.address(), check);
    }

    /** The stride is a multiple of 4, and holds a whole command. */
    @Checks({"10943", "10953", "07655", "07677"})
    static void strideHoldsCommand(IndirectCopy copy, Check check) {
        long stride = copy.stride().bits();
        if (!Unsigned.isMultiple(stride, WORD)
                || Unsigned.less(stride, copy.commandType().size())) {
            check.at(copy.stride())
                    .error(
                            "is %s, but it must be a multiple of 4 and at least %d, the size of %s",
                            Unsigned.unsigned(stride), copy.commandType().size(), copy.commandType());
        }
    }

    /** The range holds a whole stride for each command. */
    @Checks({"10944", "10951"})
    static void rangeHoldsCommands(IndirectCopy copy, Check check) {
        long needed = Unsigned.multiply(copy.count().u32(), copy.stride().bits());
        if (Unsigned.less(copy.rangeSize().i64(), needed)) {
            check.at(copy.count())
                    .error(
                            "is %d, which takes %s bytes at a stride of %s, but the range has %s",
                            copy.count().u32(),
                            Unsigned.size(needed),
                            Unsigned.unsigned(copy.stride().bits()),
                            Unsigned.unsigned(copy.rangeSize().i64()));
        }
    }

    /** Each address in the array is a multiple of 4. This is checked at submit, if the array can be read. */
    @Checks(
            src = {"10958", "10963"},
            dst = "10959")
    static void addressIsAligned(IndirectRange range, Check check) {
        requireWords(range.addressField(), check);
    }

    /** Each size in the array is a multiple of 4. This is checked at submit, if the array can be read. */
    @Checks("10960")
    static void sizeIsAligned(IndirectCommand command, Check check) {
        requireWords(command.sizeField(), check);
    }

    /** Each command in the array names the subresource that was given for it when the copy was recorded. */
    @Checks("12284")
    static void subresourceIsAsRecorded(IndirectCommand command, Check check) {
        if (!command.given().sameAs(command.recorded())) {
            check.at(command.subresource().self())
                    .error(
                            "is %s, but pImageSubresources gave %s",
                            describe(command.given()), describe(command.recorded()));
        }
    }

    private static String describe(Subresources range) {
        return Names.aspects(range.aspects()) + " of mip " + range.baseLevel() + " with " + range.layers()
                + " layers from " + range.baseLayer();
    }

    private static void requireUnprotected(IndirectCopy copy, Side side, Check check) {
        if ((copy.flags(side) & VK_ADDRESS_COPY_PROTECTED_BIT_KHR) != 0) {
            check.at(copy.flagsField(side))
                    .error("has VK_ADDRESS_COPY_PROTECTED_BIT_KHR, but an indirect copy cannot be protected");
        }
    }

    private static void requireWords(Field field, Check check) {
        if (!Unsigned.isMultiple(field.i64(), WORD)) {
            check.at(field).error("is %s, which is not a multiple of 4", Unsigned.unsigned(field.i64()));
        }
    }
}
