package dev.vkguard.core.op;

import dev.vkguard.core.rule.Lowering;

/** One region of a blit. */
public final class BlitRegion extends LayersPair {
    private final BlitBox source;
    private final BlitBox destination;

    public BlitRegion(Lowering lowering, BlitBox source, BlitBox destination) {
        super(lowering, source.layers(), destination.layers());
        this.source = source;
        this.destination = destination;
    }

    public BlitBox srcBox() {
        return source;
    }

    public BlitBox dstBox() {
        return destination;
    }
}
