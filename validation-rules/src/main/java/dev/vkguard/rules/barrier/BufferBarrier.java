package dev.vkguard.rules.barrier;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.op.BufferUse;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.rule.Lowering;

/** A buffer barrier in either form. */
final class BufferBarrier extends Barrier {
    private final BufferUse use;
    private final Field offset = cursor().field("offset");
    private final Field size = cursor().field("size");

    BufferBarrier(Lowering lowering, BufferUse use) {
        super(lowering);
        this.use = use;
    }

    @Override
    Buffer resource() {
        return use.buffer();
    }

    long offset() {
        return offset.i64();
    }

    long size() {
        return size.i64();
    }
}
