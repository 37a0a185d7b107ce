package dev.vkguard.core.op;

import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.rule.Lowering;
import org.jspecify.annotations.Nullable;

/** A blit as a whole. */
public final class Blit extends ImagePair {
    private final Field filter;
    private final Cursor weightsInfo;
    private final Field weights;

    public Blit(Lowering lowering, ImageUse src, ImageUse dst) {
        super(lowering, src, dst);
        filter = lowering.info().field("filter");
        weightsInfo = lowering.info().chained("VkBlitImageCubicWeightsInfoQCOM");
        weights = weightsInfo.field("cubicWeights");
    }

    public Field filterField() {
        return filter;
    }

    public int filter() {
        return filter.i32();
    }

    /** The cubic weights, or null if the blit chooses none. */
    public @Nullable Field cubicWeights() {
        return weightsInfo.findInChain() ? weights : null;
    }
}
