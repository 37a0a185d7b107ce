package dev.vkguard.core.op;

import dev.vkguard.core.format.Axis;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.rule.Lowering;

/** One region of a copy or resolve between images. */
public final class RegionPair extends LayersPair {
    private final ImageRegion source;
    private final ImageRegion destination;

    public RegionPair(Lowering lowering, ImageRegion source, ImageRegion destination) {
        super(lowering, source.layers(), destination.layers());
        this.source = source;
        this.destination = destination;
    }

    public ImageRegion destination() {
        return destination;
    }

    /** The extent as the call gives it. */
    public long extent(Axis axis) {
        return source.givenExtent(axis);
    }

    public Field extentField(Axis axis) {
        return source.extentField(axis);
    }
}
