package dev.vkguard.core.resource;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_ALIAS_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_DISJOINT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_PROTECTED_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_SPARSE_BINDING_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_LINEAR;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_OPTIMAL;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.FormatSupport;
import dev.vkguard.core.registry.Feature;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A {@code VkImage}. */
public final class Image extends Resource {
    /** A {@code VkSubresourceLayout} of a linear image, for layer 0 of one mip level of one aspect. */
    public record LinearLayout(long offset, long size, long rowPitch, long arrayPitch, long depthPitch) {}

    private final ImageInfo info;
    private final @Nullable Format format;
    private final FormatSupport support;
    private final ImageLayouts layouts;
    private final Map<Long, LinearLayout> linearLayouts = new ConcurrentHashMap<>(1);
    private volatile FormatSupport.Features features;
    private volatile @Nullable Long drmModifier;
    private volatile boolean sparseResident;

    /** An image of which no create info is at hand, such as that of a swapchain. */
    public Image(Identity identity, Device device, ImageInfo info) {
        this(identity, device, info, Traits.ofSharingMode(info.sharingMode()));
    }

    public Image(Identity identity, Device device, ImageInfo info, Traits traits) {
        super(
                identity,
                info.hasFlag(VK_IMAGE_CREATE_PROTECTED_BIT),
                info.hasFlag(VK_IMAGE_CREATE_SPARSE_BINDING_BIT),
                traits);
        this.info = info;
        format = Format.of(info.format());
        support = device.physical().format(info.format());
        boolean ordinary = info.tiling() == VK_IMAGE_TILING_OPTIMAL || isLinear();
        features = ordinary && format != null ? support.image(isLinear()) : new FormatSupport.Features();
        layouts = new ImageLayouts(info, format, SubmittedState.of(device));
    }

    public ImageInfo info() {
        return info;
    }

    /** The format; null if it is external or newer than the registry. */
    public @Nullable Format format() {
        return format;
    }

    public boolean isLinear() {
        return info.tiling() == VK_IMAGE_TILING_LINEAR;
    }

    public boolean isDisjoint() {
        return info.hasFlag(VK_IMAGE_CREATE_DISJOINT_BIT);
    }

    /** The index of the binding that holds an aspect. */
    public int bindingOf(int aspect) {
        return isDisjoint() ? Aspects.plane(aspect) : 0;
    }

    public FormatSupport.Features features() {
        return features;
    }

    /** The DRM format modifier; null if there is none, or the driver chose it and was not asked. */
    public @Nullable Long drmModifier() {
        return drmModifier;
    }

    public void setDrmModifier(long modifier) {
        drmModifier = modifier;
        features = support.modifier(modifier);
    }

    /** Notes that the features are not those of the format, but come from outside Vulkan. */
    public void forgetFeatures() {
        features = new FormatSupport.Features();
    }

    public ImageLayouts layouts() {
        return layouts;
    }

    public @Nullable LinearLayout linearLayout(int aspect, long mipLevel) {
        return isLinear() ? linearLayouts.get(mipLevel << Integer.SIZE | aspect) : null;
    }

    public void setLinearLayout(int aspect, long mipLevel, LinearLayout layout) {
        linearLayouts.put(mipLevel << Integer.SIZE | aspect, layout);
    }

    /** Whether texel blocks were ever bound one by one. Which of them are bound is not tracked. */
    public boolean isSparseResident() {
        return sparseResident;
    }

    public void markSparseResident() {
        sparseResident = true;
    }

    /** Whether the spec makes two images views of the same texels: they are one, or identical aliases. */
    public boolean sharesTexelsWith(Image other) {
        if (this == other) {
            return true;
        }
        Binding binding = binding(0);
        return info.hasFlag(VK_IMAGE_CREATE_ALIAS_BIT)
                && binding != null
                && binding.memory() != null
                && info.equals(other.info)
                && binding.equals(other.binding(0))
                && Objects.equals(binding(1), other.binding(1))
                && Objects.equals(binding(2), other.binding(2));
    }

    /** Whether this may hold the same texels as one plane of another image, or have such a plane. */
    public boolean mayAliasByPlane() {
        return isDisjoint() && info.hasFlag(VK_IMAGE_CREATE_ALIAS_BIT);
    }

    /** Whether the layers of a barrier's range count slices of depth. */
    public boolean hasLayoutsBySlice() {
        return info.is3D()
                && info.hasFlag(VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT)
                && requireNonNull(device()).has(Feature.MAINTENANCE_9);
    }

    /**
     * Widens a range of a 3D image's slices to whole mip levels, and returns the layout that those are in once the range
     * is in the given one. That slices differ in layout is not tracked.
     */
    public int widen(Subresources range, int layout) {
        boolean partial = hasLayoutsBySlice()
                && (range.baseLayer() != 0 || range.layers() < info.extent().depth());
        if (info.is3D()) {
            range.set(range.aspects(), range.baseLevel(), range.levels(), 0, 1);
        }
        return partial ? LayoutMap.UNKNOWN : Math.max(layout, LayoutMap.UNKNOWN);
    }
}
