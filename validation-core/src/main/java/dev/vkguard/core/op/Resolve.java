package dev.vkguard.core.op;

import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.rule.Lowering;

/** A resolve as a whole. */
public final class Resolve extends ImagePair {
    private final Cursor modeInfo;
    private final Field flags;
    private final Field mode;
    private final Field stencilMode;

    public Resolve(Lowering lowering, ImageUse src, ImageUse dst) {
        super(lowering, src, dst);
        modeInfo = lowering.info().chained("VkResolveImageModeInfoKHR");
        flags = modeInfo.field("flags");
        mode = modeInfo.field("resolveMode");
        stencilMode = modeInfo.field("stencilResolveMode");
    }

    /** Whether a {@code VkResolveImageModeInfoKHR} is chained. Only then can its fields be read. */
    public boolean hasModeInfo() {
        return modeInfo.findInChain();
    }

    public Field flags() {
        return flags;
    }

    /** The mode for the stencil aspect, or for any other. */
    public Field mode(int aspect) {
        return aspect == Aspects.STENCIL ? stencilMode : mode;
    }
}
