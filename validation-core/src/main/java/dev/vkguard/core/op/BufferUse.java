package dev.vkguard.core.op;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;

/** A buffer that a command reads or writes. */
public final class BufferUse extends ResourceUse {
    public BufferUse(Lowering lowering, Side side) {
        this(lowering, side, lowering.info().field(side.prefix() + "Buffer"));
    }

    public BufferUse(Lowering lowering, Side side, Field field) {
        super(lowering, side, field);
    }

    public Buffer buffer() {
        return (Buffer) resource();
    }
}
