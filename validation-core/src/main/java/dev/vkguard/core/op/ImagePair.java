package dev.vkguard.core.op;

import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;

/** The two images of a copy, blit or resolve. */
public class ImagePair extends Subject {
    private final ImageUse src;
    private final ImageUse dst;

    public ImagePair(Lowering lowering, ImageUse src, ImageUse dst) {
        super(lowering, Side.NONE);
        this.src = src;
        this.dst = dst;
    }

    public final ImageUse src() {
        return src;
    }

    public final ImageUse dst() {
        return dst;
    }
}
