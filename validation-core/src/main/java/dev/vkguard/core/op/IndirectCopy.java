package dev.vkguard.core.op;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import org.jspecify.annotations.Nullable;

/** An indirect copy as it is recorded: where its array of commands is. */
public final class IndirectCopy extends Subject {
    private final Field address;
    private final Field stride;
    private final Field count;
    private final @Nullable Field rangeSize;
    private final @Nullable Field srcFlags;
    private final @Nullable Field dstFlags;
    private final Struct commandType;

    public IndirectCopy(Lowering lowering, Struct commandType) {
        super(lowering, Side.NONE);
        this.commandType = commandType;
        Cursor info = lowering.info();
        boolean ranged = info.has("copyAddressRange");
        address = ranged ? info.field("copyAddressRange").dot("address") : info.field("copyBufferAddress");
        stride = ranged ? info.field("copyAddressRange").dot("stride") : info.field("stride");
        count = info.field("copyCount");
        rangeSize = ranged ? info.field("copyAddressRange").dot("size") : null;
        srcFlags = info.has("srcCopyFlags") ? info.field("srcCopyFlags") : null;
        dstFlags = info.has("dstCopyFlags") ? info.field("dstCopyFlags") : null;
    }

    public Field address() {
        return address;
    }

    public Field stride() {
        return stride;
    }

    public Field count() {
        return count;
    }

    /** The size of the range that holds the array. Only the KHR commands have one. */
    public Field rangeSize() {
        return requireNonNull(rangeSize);
    }

    public Field flagsField(Side side) {
        return requireNonNull(side == Side.SRC ? srcFlags : dstFlags);
    }

    /** The {@code VkAddressCopyFlagsKHR} of a side, or 0 where the command has none. */
    public int flags(Side side) {
        Field flags = side == Side.SRC ? srcFlags : dstFlags;
        return flags == null ? 0 : flags.i32();
    }

    public Struct commandType() {
        return commandType;
    }
}
