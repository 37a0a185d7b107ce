package dev.vkguard.core.lower;

import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.op.ImageLayers;
import dev.vkguard.core.op.ImageUse;
import dev.vkguard.core.op.LayoutClaim;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;

/** One image of a command, with the subresource of the present region. */
final class ImageSide {
    final ImageUse use;
    final ImageLayers layers;
    private final LayoutClaim claim;
    private final boolean layoutPerRegion;
    private boolean known;

    ImageSide(Lowering lowering, Side side, Cursor regions) {
        use = new ImageUse(lowering, side);
        layoutPerRegion = regions.has("imageLayout");
        claim = new LayoutClaim(lowering, side, layoutPerRegion ? regions : lowering.info());
        Field subresource = regions.has("aspectMask")
                ? regions.self()
                : regions.field(side.prefix() + "Subresource", "imageSubresource");
        layers = new ImageLayers(lowering, use, claim, subresource);
    }

    /** Starts a call. Returns whether the image is known, and so whether anything else may be asked of this side. */
    boolean begin() {
        known = use.load();
        if (!layoutPerRegion) {
            claim.check();
        }
        return known;
    }

    /** Loads and checks the present region's subresource. */
    void checkLayers() {
        if (layoutPerRegion) {
            claim.check();
        }
        if (known) {
            layers.load();
            layers.check();
        }
    }

    /** Ends a call, when the regions have said which aspects are used. */
    void end() {
        if (known) {
            use.check();
        }
    }
}
