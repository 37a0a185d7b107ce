package dev.vkguard.rules.clear;

import static dev.vkguard.core.registry.Vk.VK_WHOLE_SIZE;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.op.BufferUse;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;

/** The bytes that a fill or an update writes. */
final class BufferWrite extends Subject {
    private final BufferUse use;
    private final boolean fill = lowering().info().has("size");
    private final Field offset = lowering().info().field("dstOffset");
    private final Field size = lowering().info().field("size", "dataSize");

    BufferWrite(Lowering lowering, BufferUse use) {
        super(lowering, Side.NONE);
        this.use = use;
    }

    Buffer buffer() {
        return use.buffer();
    }

    long offset() {
        return offset.i64();
    }

    long size() {
        return size.i64();
    }

    Field offsetField() {
        return offset;
    }

    Field sizeField() {
        return size;
    }

    /** Only a fill can be asked to go on to the end of the buffer. */
    boolean takesTheRest() {
        return fill && size() == VK_WHOLE_SIZE;
    }
}
