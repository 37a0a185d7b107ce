package dev.vkguard.core.op;

import static dev.vkguard.core.registry.Vk.VK_HOST_IMAGE_COPY_MEMCPY_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_ASPECT_PLANE_0_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.ImageInfo;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import org.jspecify.annotations.Nullable;

/** An image that a command reads or writes. It is checked after its regions, which say what aspects are used. */
public final class ImageUse extends ResourceUse {
    private final @Nullable Field hostFlags;
    private @Nullable Image image;
    private @Nullable ImageInfo info;
    private @Nullable Format format;
    private int aspects;

    public ImageUse(Lowering lowering, Side side) {
        this(lowering, side, lowering.info().field(side.prefix() + "Image", "image"));
    }

    public ImageUse(Lowering lowering, Side side, Field field) {
        super(lowering, side, field);
        hostFlags = lowering.info().has("flags") ? lowering.info().field("flags") : null;
    }

    /** As for any resource, but also false for an image whose format is unknown. */
    @Override
    public boolean load() {
        aspects = 0;
        if (!super.load()) {
            return false;
        }
        if (format == null) {
            lowering().giveUp(Gap.UNKNOWN_FORMAT);
        }
        return format != null;
    }

    /** Also keeps at hand what nearly every rule asks for. */
    @Override
    public void set(@Nullable Resource known) {
        super.set(known);
        image = (Image) known;
        info = image == null ? null : image.info();
        format = image == null ? null : image.format();
    }

    public Image image() {
        return requireNonNull(image);
    }

    public ImageInfo info() {
        return requireNonNull(info);
    }

    public Format format() {
        return requireNonNull(format);
    }

    public void addAspects(int mask) {
        aspects |= mask;
    }

    /** The aspects that the command's regions name. */
    public int aspects() {
        return aspects;
    }

    /** Whether this is a host copy with {@code VK_HOST_IMAGE_COPY_MEMCPY_BIT}. */
    public boolean isMemcpy() {
        return hostFlags != null && (hostFlags.i32() & VK_HOST_IMAGE_COPY_MEMCPY_BIT) != 0;
    }

    @Override
    public int bindingsUsed() {
        // Memory planes of a DRM modifier need not be the format's planes, but there is always a first one.
        boolean byPlane = image().isDisjoint()
                && format().isMultiPlanar()
                && info().tiling() != VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT;
        return byPlane ? (aspects & format().aspects()) / VK_IMAGE_ASPECT_PLANE_0_BIT : 1;
    }
}
