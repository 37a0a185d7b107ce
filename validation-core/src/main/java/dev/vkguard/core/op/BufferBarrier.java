package dev.vkguard.core.op;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;

/** A buffer barrier in either form. */
public final class BufferBarrier extends Barrier {
    private final BufferUse use;
    private final Field offset;
    private final Field size;

    public BufferBarrier(Lowering lowering, BarrierScopes scopes, boolean executes) {
        super(lowering, scopes, executes);
        use = new BufferUse(lowering, Side.NONE, lowering.info().field("buffer"));
        offset = lowering.info().field("offset");
        size = lowering.info().field("size");
    }

    @Override
    public void loadAndCheck() {
        boolean known = use.load();
        scopes.setResource(known ? use.buffer() : null);
        scopes.setBytes(offset.i64(), size.i64());
        if (known) {
            use.check();
            checkWithFamilies();
        }
    }

    @Override
    public Buffer resource() {
        return use.buffer();
    }

    public long offset() {
        return scopes.offset();
    }

    public Field offsetField() {
        return offset;
    }

    public long size() {
        return scopes.size();
    }

    public Field sizeField() {
        return size;
    }
}
