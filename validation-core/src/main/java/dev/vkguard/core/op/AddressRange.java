package dev.vkguard.core.op;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import org.jspecify.annotations.Nullable;

/** A {@code VkDeviceAddressRangeKHR} with its {@code VkAddressCommandFlagsKHR}, or a strided range, which has none. */
public final class AddressRange extends DeviceRange {
    private final Field field;
    private final Field sizeField;
    private final @Nullable Field flags;

    public AddressRange(Lowering lowering, Side side, Field range, @Nullable Field flags) {
        super(lowering, side, range.dot("address"));
        field = range;
        sizeField = range.dot("size");
        this.flags = flags;
    }

    /** The range and flags of a struct, whose names start with a prefix such as {@code src}. */
    public static AddressRange of(Lowering lowering, Side side, Cursor holder, String prefix) {
        return new AddressRange(lowering, side, holder.field(prefix + "Range"), holder.field(prefix + "Flags"));
    }

    public void load() {
        load(sizeField.i64());
    }

    public Field field() {
        return field;
    }

    public Field sizeField() {
        return sizeField;
    }

    public Field flagsField() {
        return requireNonNull(flags);
    }

    public boolean hasFlag(int bits) {
        return (flagsField().i32() & bits) != 0;
    }
}
