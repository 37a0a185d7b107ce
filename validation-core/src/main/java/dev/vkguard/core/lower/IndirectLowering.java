package dev.vkguard.core.lower;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.op.AddressRange;
import dev.vkguard.core.op.IndirectCopy;
import dev.vkguard.core.op.Side;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.rule.RuleBook;
import org.jspecify.annotations.Nullable;

/** Lowers what is known of an indirect copy when it is recorded, and leaves its array of commands for submit. */
@Lowers(
        value = {"vkCmdCopyMemoryIndirectKHR", "vkCmdCopyMemoryIndirectNV"},
        indirect = "VkCopyMemoryIndirectCommandKHR")
public class IndirectLowering extends Lowering {
    private final IndirectCopy copy;
    private final @Nullable AddressRange range;

    public IndirectLowering(Call call, RuleBook book) {
        this(call, book, "VkCopyMemoryIndirectCommandKHR");
    }

    IndirectLowering(Call call, RuleBook book, String commandType) {
        super(call, book);
        copy = new IndirectCopy(this, Registry.struct(commandType));
        range = info().has("copyAddressRange")
                ? new AddressRange(this, Side.NONE, info().field("copyAddressRange"), null)
                : null;
    }

    @Override
    protected void lower() {
        checkArray(null);
        requireNonNull(commandBuffer()).recording().writeAnywhere();
    }

    /** Checks where the array is, and has its elements checked at submit. The target is null for a copy of bytes. */
    final void checkArray(IndirectContents.@Nullable Target target) {
        copy.check();
        if (range != null) {
            range.load();
            range.check();
        }
        IndirectContents.Array array = new IndirectContents.Array(
                requireNonNull(commandBuffer()),
                copy.commandType(),
                copy.address().i64(),
                copy.stride().bits(),
                copy.count().u32(),
                copy.flags(Side.SRC),
                copy.flags(Side.DST),
                target);
        if (array.count() > 0) {
            inspection().findings().atSubmit(replay -> IndirectContents.check(array, replay));
        }
    }
}
