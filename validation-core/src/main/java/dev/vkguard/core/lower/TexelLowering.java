package dev.vkguard.core.lower;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.op.Accesses;
import dev.vkguard.core.op.ImageRegion;
import dev.vkguard.core.op.Transform;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;

/** The part that all copies between an image and linear memory share. Subclasses say what the linear memory is. */
abstract class TexelLowering extends Lowering {
    final Cursor regions = info().follow("pRegions");
    final Side imageSide = command().name().contains("ToImage") ? Side.DST : Side.SRC;
    final ImageSide image = new ImageSide(this, imageSide, regions);
    final Transform transform = new Transform(this, regions, image.use, image.use);
    final ImageRegion region = new ImageRegion(this, image.layers, regions, transform);
    final Accesses accesses = new Accesses(this, regions);

    TexelLowering(Call call) {
        super(call);
    }

    /** Starts a call on the linear side, if that is the same for all regions. */
    void begin() {}

    /** Checks the linear side of the present region. The image side is loaded, if the image is known. */
    abstract void checkRegion(boolean hasImage, int index);

    @Override
    protected final void lower() {
        begin();
        boolean hasImage = image.begin();
        accesses.set().clear();
        long count = regions.count();
        for (int i = 0; i < count; i++) {
            regions.select(i);
            image.checkLayers();
            if (hasImage) {
                transform.loadAndCheck();
                region.load();
                region.check();
            }
            checkRegion(hasImage, i);
        }
        image.end();
        accesses.check();
    }
}
