package dev.vkguard.core.op;

import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;

/** The source and destination subresources of one region of a copy, blit or resolve. */
public class LayersPair extends Subject {
    private final ImageLayers src;
    private final ImageLayers dst;

    LayersPair(Lowering lowering, ImageLayers src, ImageLayers dst) {
        super(lowering, Side.NONE);
        this.src = src;
        this.dst = dst;
        src.setOtherSide(dst);
        dst.setOtherSide(src);
    }

    public final ImageLayers src() {
        return src;
    }

    public final ImageLayers dst() {
        return dst;
    }
}
