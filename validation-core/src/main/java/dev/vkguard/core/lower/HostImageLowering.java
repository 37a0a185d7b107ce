package dev.vkguard.core.lower;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.op.TexelCopy;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.rule.Lowers;

/** Lowers the host's copies between its own memory and an image. */
@Lowers({"vkCopyMemoryToImage", "vkCopyImageToMemory"})
public final class HostImageLowering extends TexelLowering {
    private final TexelCopy copy = new TexelCopy(this, region, regions, regions.field("pHostPointer"));

    public HostImageLowering(Call call) {
        super(call);
    }

    @Override
    void checkRegion(boolean hasImage, int index) {
        if (!hasImage) {
            return;
        }
        copy.load();
        copy.check();
        Image texels = region.image();
        accesses.add(region, texels, true);
        if (!region.exists()) {
            // Nothing bounds the host's side of such a region, so it can have billions of rows to compare.
            return;
        }
        // A capture holds copies of the bytes and not their addresses, and a memcpy's size is the driver's secret.
        if (context().objects().source().isLive() && !image.use.isMemcpy()) {
            Resource.Binding binding = texels.binding(texels.bindingOf(image.layers.aspects()));
            accesses.set().addHostBytes(copy.side(), index, copy.position().i64(), copy.footprint(), binding);
        } else {
            accesses.set().skip(Gap.MEMORY_LAYOUT);
        }
    }
}
