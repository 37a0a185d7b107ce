package dev.vkguard.core.op;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import org.jspecify.annotations.Nullable;

/** Where a marker goes: an offset in a buffer, or an address range. */
public final class MarkerWrite extends Subject {
    public static final int BYTES = 4;

    private final Field position;
    private final @Nullable BufferUse buffer;
    private final @Nullable AddressRange range;

    public MarkerWrite(Lowering lowering, BufferUse buffer) {
        super(lowering, Side.DST);
        this.buffer = buffer;
        position = lowering.info().field("dstOffset");
        range = null;
    }

    public MarkerWrite(Lowering lowering, AddressRange range) {
        super(lowering, Side.DST);
        this.range = range;
        position = range.addressField();
        buffer = null;
    }

    /** The offset, or the address. */
    public Field position() {
        return position;
    }

    public Buffer buffer() {
        return requireNonNull(buffer).buffer();
    }

    public AddressRange range() {
        return requireNonNull(range);
    }
}
