package dev.vkguard.core.op;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.ImageInfo;
import dev.vkguard.core.rule.Lowering;

/** A range of an image that is known. */
public final class ImageRange extends SubresourceRange {
    private final ImageUse use;
    private final boolean mayBeSlices;

    /** Only a barrier counts the slices of a 3D image as layers. */
    public ImageRange(Lowering lowering, ImageUse use, Cursor range, boolean ofBarrier) {
        super(lowering, range);
        this.use = use;
        mayBeSlices = ofBarrier;
    }

    public Image image() {
        return use.image();
    }

    public Format format() {
        return use.format();
    }

    public ImageUse use() {
        return use;
    }

    public boolean areSlices() {
        return mayBeSlices && image().hasLayoutsBySlice();
    }

    /** The layers that the image has, or the slices of the first mip level of the range. */
    public long layerTotal() {
        ImageInfo info = use.info();
        return areSlices() ? format().mipSize(info.extent().depth(), baseLevel.u32(), 0, Axis.Z) : info.arrayLayers();
    }

    /** Whether the range is all of the image's mip levels and layers. */
    public boolean isWhole() {
        return baseLevel.u32() == 0
                && baseLayer.u32() == 0
                && levels.u32() >= use.info().mipLevels()
                && layers.u32() >= layerTotal();
    }

    /** Reports the aspects under the running rule. */
    @CanIgnoreReturnValue
    public Draft rejectAspects(String reason, Findings findings) {
        return findings.at(aspectField())
                .error("is %s, but %s is %s, and %s", Names.aspects(aspects()), image(), format(), reason);
    }
}
