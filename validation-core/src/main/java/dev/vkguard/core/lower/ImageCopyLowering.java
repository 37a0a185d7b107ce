package dev.vkguard.core.lower;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.op.ImagePair;
import dev.vkguard.core.op.ImageRegion;
import dev.vkguard.core.op.RegionPair;
import dev.vkguard.core.op.Resolve;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.rule.Lowers;

/** Lowers copies and resolves between images, which both move a box of texels without scaling it. */
@Lowers({"vkCmdCopyImage", "vkCmdCopyImage2", "vkCopyImageToImage", "vkCmdResolveImage", "vkCmdResolveImage2"})
public final class ImageCopyLowering extends ImagePairLowering {
    private final boolean resolves = command().name().contains("Resolve");
    private final ImageRegion read = new ImageRegion(this, src.layers, regions, transform);
    private final ImageRegion written = new ImageRegion(this, dst.layers, regions, transform);
    private final RegionPair region = new RegionPair(this, read, written);
    private final ImagePair pair =
            resolves ? new Resolve(this, src.use, dst.use) : new ImagePair(this, src.use, dst.use);
    private final boolean depthMayBeLayers = command().name().startsWith("vkCmdCopy");

    public ImageCopyLowering(Call call) {
        super(call);
    }

    @Override
    ImagePair pair() {
        return pair;
    }

    @Override
    void checkRegion() {
        read.load();
        written.load();
        if (!resolves) {
            written.adjustTo(read);
        }
        if (depthMayBeLayers) {
            read.flatten();
            written.flatten();
        }
        read.check();
        written.check();
        region.check();
    }

    @Override
    void addRead(boolean inMemoryToo) {
        accesses.add(read, read.image(), inMemoryToo);
    }

    @Override
    void addWrite(Image space, boolean inMemoryToo) {
        accesses.add(written, space, inMemoryToo);
    }
}
