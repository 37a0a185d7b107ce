package dev.vkguard.emulator.resource;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_DISJOINT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_SPARSE_BINDING_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_OPTIMAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TYPE_3D;
import static dev.vkguard.core.registry.Vk.VK_REMAINING_ARRAY_LAYERS;

import com.google.common.primitives.Longs;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A {@code VkImage}. Each plane, and depth and stencil, is stored apart as a series of mip levels. */
public final class DeviceImage {
    /** Linear rows are padded as GPUs pad them, so that code which ignores {@code rowPitch} fails here too. */
    private static final int LINEAR_ROW_BLOCKS = 64;

    private static final int LEVEL_ALIGNMENT = 64;
    private static final int MAX_LEVELS = 32;
    private static final int MAX_SAMPLES = 64;

    private record Part(List<MipLayout> levels, Binding binding, long end) {}

    private final String name;
    private final boolean volume;
    private final boolean disjoint;
    private final long layers;
    private final int levels;
    private final Binding whole;
    private final Map<Integer, Part> parts = new LinkedHashMap<>();

    public DeviceImage(long handle, View info) {
        name = "VkImage " + Names.hex(handle);
        volume = info.get("imageType") == VK_IMAGE_TYPE_3D;
        layers = info.get("arrayLayers");
        levels = (int) Math.min(info.get("mipLevels"), MAX_LEVELS);
        boolean sparse = info.hasAny("flags", VK_IMAGE_CREATE_SPARSE_BINDING_BIT);
        whole = new Binding(name, sparse);
        Format format = Format.of(info.getInt("format"));
        disjoint = format != null && format.isMultiPlanar() && info.hasAny("flags", VK_IMAGE_CREATE_DISJOINT_BIT);
        if (format != null) {
            for (int aspect : new Layers(format.aspects(), 0, 0, 0).eachAspect()) {
                parts.put(
                        aspect,
                        disjoint
                                ? layOut(info, format, aspect, new Binding(name, sparse), 0)
                                : layOut(info, format, aspect, whole, size(0)));
            }
        }
    }

    private Part layOut(View info, Format format, int aspect, Binding binding, long start) {
        Extent extent = Extent.of(info.struct("extent"));
        Format own = format.ofAspect(aspect);
        int samples = (int) Longs.constrainToRange(info.get("samples"), 1, MAX_SAMPLES);
        int rowBlocks = info.get("tiling") == VK_IMAGE_TILING_OPTIMAL ? 1 : LINEAR_ROW_BLOCKS;
        List<MipLayout> layouts = new ArrayList<>();
        long end = start;
        for (int level = 0; level < levels; level++) {
            Extent texels = new Extent(
                    format.mipSize(extent.width(), level, aspect, Axis.X),
                    format.mipSize(extent.height(), level, aspect, Axis.Y),
                    format.mipSize(extent.depth(), level, aspect, Axis.Z));
            long columns = Unsigned.roundUp(
                    Unsigned.ceilDivide(texels.width(), own.block().width()), rowBlocks);
            MipLayout layout = new MipLayout(own, texels, samples, end, columns * own.blockBytes() * samples);
            layouts.add(layout);
            end = Unsigned.add(Unsigned.add(end, Unsigned.multiply(layout.layerPitch(), layers)), LEVEL_ALIGNMENT - 1)
                    & -LEVEL_ALIGNMENT;
        }
        return new Part(layouts, binding, end);
    }

    /** The bytes of memory that a plane of a disjoint image needs, or that any other image needs as a whole. It is negative if they cannot be counted. */
    public long size(int planeAspect) {
        if (disjoint && planeAspect != 0) {
            return part(planeAspect).end();
        }
        return parts.values().stream().map(Part::end).max(Long::compareUnsigned).orElse(0L);
    }

    public Binding binding(int planeAspect) {
        return disjoint && planeAspect != 0 ? part(planeAspect).binding() : whole;
    }

    public boolean isVolume() {
        return volume;
    }

    public int levels() {
        return levels;
    }

    public MipLayout layout(int aspect, long level) {
        if (level >= levels) {
            throw new DeviceFault("%s has no mip level %d", name, level);
        }
        return part(aspect).levels().get((int) level);
    }

    /** One aspect of some layers, ready to be read and written. */
    public Surface surface(Layers wanted) {
        MipLayout layout = layout(wanted.aspects(), wanted.level());
        long count = (int) wanted.count() == VK_REMAINING_ARRAY_LAYERS
                ? Math.max(0, layers - wanted.first())
                : wanted.count();
        if (wanted.first() + count > layers) {
            throw new DeviceFault(
                    "%d layers from layer %d are outside %s, which has %d", count, wanted.first(), name, layers);
        }
        long offset = layout.offset() + wanted.first() * layout.layerPitch();
        return new Surface(
                this,
                wanted.level(),
                layout,
                count,
                part(wanted.aspects()).binding().bytes(offset, count * layout.layerPitch()));
    }

    private Part part(int aspect) {
        Part part = parts.get(aspect);
        if (part == null) {
            throw new DeviceFault("%s is not one aspect of %s", Names.aspects(Integer.toUnsignedLong(aspect)), name);
        }
        return part;
    }

    public void destroy() {
        whole.destroy();
        parts.values().forEach(part -> part.binding().destroy());
    }

    @Override
    public String toString() {
        return name;
    }
}
