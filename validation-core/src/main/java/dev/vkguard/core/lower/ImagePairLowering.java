package dev.vkguard.core.lower;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.op.Accesses;
import dev.vkguard.core.op.ImagePair;
import dev.vkguard.core.op.Transform;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;

/** The part that copies, blits and resolves between two images share. */
abstract class ImagePairLowering extends Lowering {
    final Cursor regions = info().follow("pRegions");
    final ImageSide src = new ImageSide(this, Side.SRC, regions);
    final ImageSide dst = new ImageSide(this, Side.DST, regions);
    final Transform transform = new Transform(this, regions, src.use, dst.use);
    final Accesses accesses = new Accesses(this, regions);

    ImagePairLowering(Call call) {
        super(call);
    }

    /** The subject for the command as a whole. */
    abstract ImagePair pair();

    /** Checks the present region, whose subresources and transform are loaded. */
    abstract void checkRegion();

    /** Adds what the present region reads to the accesses. The parameter is that of {@link AccessSet#addTexels}. */
    abstract void addRead(boolean inMemoryToo);

    /** The same for what it writes. */
    abstract void addWrite(Image space, boolean inMemoryToo);

    @Override
    protected final void lower() {
        boolean hasSrc = src.begin();
        boolean hasBoth = dst.begin() && hasSrc;
        long count = regions.count();
        boolean sameTexels = hasBoth && src.use.image().sharesTexelsWith(dst.use.image());
        boolean aliased = hasBoth && !sameTexels && src.use.image().sharesMemoryWith(dst.use.image());
        boolean mayOverlap = sameTexels || aliased || count > 1;
        if (mayOverlap) {
            accesses.set().clear();
        }
        for (int i = 0; i < count; i++) {
            regions.select(i);
            src.checkLayers();
            dst.checkLayers();
            if (hasBoth) {
                transform.loadAndCheck();
                checkRegion();
                if (sameTexels || aliased) {
                    addRead(aliased);
                }
                if (mayOverlap) {
                    addWrite((sameTexels ? src : dst).use.image(), aliased);
                }
            }
        }
        src.end();
        dst.end();
        if (hasBoth) {
            pair().check();
            if (mayOverlap) {
                accesses.check();
            }
        }
    }
}
