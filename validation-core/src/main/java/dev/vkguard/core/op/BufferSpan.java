package dev.vkguard.core.op;

import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Subject;

/** The bytes of a buffer that one region of a buffer copy reads or writes. */
public final class BufferSpan extends Subject {
    private final BufferUse use;
    private final Field offset;
    private final Field size;

    public BufferSpan(Lowering lowering, BufferUse use, Cursor region) {
        super(lowering, use.side());
        this.use = use;
        offset = region.field(use.side().prefix() + "Offset");
        size = region.field("size");
    }

    public Buffer buffer() {
        return use.buffer();
    }

    public Field offsetField() {
        return offset;
    }

    public Field sizeField() {
        return size;
    }

    public long offset() {
        return offset.i64();
    }

    public long size() {
        return size.i64();
    }
}
