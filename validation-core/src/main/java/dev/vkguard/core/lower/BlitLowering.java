package dev.vkguard.core.lower;

import static dev.vkguard.core.registry.Vk.VK_FILTER_CUBIC_EXT;
import static dev.vkguard.core.registry.Vk.VK_FILTER_LINEAR;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Rotation;
import dev.vkguard.core.op.AccessSet;
import dev.vkguard.core.op.Blit;
import dev.vkguard.core.op.BlitBox;
import dev.vkguard.core.op.BlitRegion;
import dev.vkguard.core.op.ImagePair;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.rule.Lowers;

/** Lowers blits. */
@Lowers({"vkCmdBlitImage", "vkCmdBlitImage2"})
public final class BlitLowering extends ImagePairLowering {
    private final BlitBox read = new BlitBox(this, src.layers, regions);
    private final BlitBox written = new BlitBox(this, dst.layers, regions);
    private final BlitRegion region = new BlitRegion(this, read, written);
    private final Blit blit = new Blit(this, src.use, dst.use);

    public BlitLowering(Call call) {
        super(call);
    }

    @Override
    ImagePair pair() {
        return blit;
    }

    @Override
    void checkRegion() {
        read.load();
        written.load();
        read.check();
        written.check();
        region.check();
    }

    @Override
    void addRead(boolean inMemoryToo) {
        Rotation rotation = transform.rotation();
        if (rotation == null || isEmpty(written)) {
            return;
        }
        AccessSet set = accesses.set();
        for (int i = 0; i < Axis.ALL.size(); i++) {
            Axis axis = Axis.ALL.get(i);
            long margin = margin(read.length(axis), written.length(rotation.source(axis)));
            set.setBox(axis, read.start(axis) - margin, read.start(axis) + read.length(axis) + margin);
        }
        set.addTexels(regions.index(), src.layers, src.use.image(), inMemoryToo);
    }

    @Override
    void addWrite(Image space, boolean inMemoryToo) {
        if (transform.rotation() == null) {
            return;
        }
        AccessSet set = accesses.set();
        for (int i = 0; i < Axis.ALL.size(); i++) {
            Axis axis = Axis.ALL.get(i);
            set.setBox(axis, written.start(axis), written.start(axis) + written.length(axis));
        }
        set.addTexels(regions.index(), dst.layers, space, inMemoryToo);
    }

    private static boolean isEmpty(BlitBox box) {
        return box.length(Axis.X) == 0 || box.length(Axis.Y) == 0 || box.length(Axis.Z) == 0;
    }

    /**
     * How many texels beyond the source region the filter gives weight to. The outermost sample lies half a scaled
     * texel inside the region. Without scaling, every sample is on a texel's centre and its neighbours weigh nothing.
     */
    private long margin(long srcLength, long dstLength) {
        if (srcLength == dstLength) {
            return 0;
        }
        return switch (blit.filter()) {
            case VK_FILTER_LINEAR -> srcLength < dstLength ? 1 : 0;
            case VK_FILTER_CUBIC_EXT -> srcLength < dstLength ? 2 : srcLength < 3 * dstLength ? 1 : 0;
            default -> 0;
        };
    }
}
