package dev.vkguard.core.op;

import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.rule.Lowering;

/** An indirect copy as it is recorded: where its array of commands is. */
public final class IndirectCopy extends Subject {
    private final Cursor info;
    private final Field address;
    private final Field stride;
    private final Field count;
    private final Struct commandType;

    public IndirectCopy(Lowering lowering, Struct commandType) {
        super(lowering, Side.NONE);
        this.commandType = commandType;
        info = lowering.info();
        boolean ranged = info.has("copyAddressRange");
        address = ranged ? info.field("copyAddressRange").dot("address") : info.field("copyBufferAddress");
        stride = ranged ? info.field("copyAddressRange").dot("stride") : info.field("stride");
        count = info.field("copyCount");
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
        return info.field("copyAddressRange").dot("size");
    }

    public Field flagsField(Side side) {
        return info.field(side.prefix() + "CopyFlags");
    }

    /** The {@code VkAddressCopyFlagsKHR} of a side, or 0 where the command has none. */
    public int flags(Side side) {
        return info.has(side.prefix() + "CopyFlags") ? flagsField(side).i32() : 0;
    }

    public Struct commandType() {
        return commandType;
    }
}
