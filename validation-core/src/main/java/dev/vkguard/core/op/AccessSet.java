package dev.vkguard.core.op;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_GENERAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_PREINITIALIZED;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_TILING_OPTIMAL;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.math.BoxTree;
import dev.vkguard.core.math.Footprint;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.rule.Side;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one command reads and writes. What lies outside a resource is left out, since that is another rule's
 * finding. The set is reused, and finding the overlaps takes n log n in the number of regions.
 */
public final class AccessSet {
    /** Receives two accesses that overlap. The first is a write. */
    public interface Visitor<C> {
        void visit(C context, Access write, Access other, Findings findings);
    }

    private static final BiPredicate<Access, Access> MEETS = Access::meets;
    private static final BiPredicate<Access, Access> MEETS_ANOTHER_REGION = AccessSet::meetsAnotherRegion;

    private final BoxTree<Access> reads = new BoxTree<>(() -> new Access(Side.SRC));
    private final BoxTree<Access> writes = new BoxTree<>(() -> new Access(Side.DST));
    private final long[] from = new long[Axis.ALL.size()];
    private final long[] to = new long[Axis.ALL.size()];
    private final Footprint bytes = new Footprint();
    private @Nullable Gap gap;
    private boolean prepared;

    public void clear() {
        reads.clear();
        writes.clear();
        gap = null;
        prepared = false;
    }

    private Access add(Side side) {
        return (side == Side.SRC ? reads : writes).add();
    }

    /** Adds contiguous bytes of a buffer. */
    public void addBytes(Side side, int region, Buffer buffer, long offset, long size) {
        if (size != 0 && Unsigned.less(offset, buffer.size())) {
            inBuffer(side, region, buffer, offset, size).setContiguous(size);
        }
    }

    public void addBytes(Side side, int region, Buffer buffer, long offset, Footprint footprint) {
        if (footprint.span() != 0 && Unsigned.less(offset, buffer.size())) {
            inBuffer(side, region, buffer, offset, footprint.span()).set(footprint);
        }
    }

    /** A buffer without known memory can still overlap itself. */
    private Footprint inBuffer(Side side, int region, Buffer buffer, long offset, long span) {
        Memory memory = buffer.memory();
        if (memory == null && (buffer.isSparse() || buffer.binding(0) != null)) {
            gap = Gap.MEMORY_LAYOUT;
        }
        return add(side)
                .setBytes(
                        region,
                        memory == null ? buffer : memory,
                        buffer.inMemory(offset),
                        Unsigned.min(span, buffer.size() - offset),
                        false);
    }

    /** Adds host memory, which may be a mapping of the memory that the copy's image is in. */
    public void addHostBytes(
            Side side, int region, long pointer, Footprint footprint, Resource.@Nullable Binding image) {
        add(side).setBytes(region, null, pointer, footprint.span(), false).set(footprint);
        Memory memory = image == null ? null : image.memory();
        Memory.Mapping mapping = memory == null ? null : memory.mapping();
        if (mapping != null && Unsigned.less(pointer - mapping.pointer(), mapping.size())) {
            add(side)
                    .setBytes(region, memory, mapping.offset() + pointer - mapping.pointer(), footprint.span(), true)
                    .set(footprint);
        }
    }

    /** Sets one axis of the box that {@link #addTexels} adds next. */
    public void setBox(Axis axis, long start, long end) {
        from[axis.index()] = start;
        to[axis.index()] = end;
    }

    /**
     * Adds the box, in each layer and aspect of a subresource.
     *
     * @param space the image whose texels these are, which for an identical alias is the other side's image
     * @param inMemoryToo whether the other side may be in the same memory, without being the same texels
     */
    public void addTexels(int region, ImageLayers layers, Image space, boolean inMemoryToo) {
        if (!layers.hasSize() || !layers.aspectsExist() || !clip(layers)) {
            return;
        }
        for (int rest = layers.aspects(); rest != 0; rest &= rest - 1) {
            Access access = add(layers.side());
            access.setTexels(region, space, Integer.lowestOneBit(rest), layers.level());
            access.setTexelRange(Axis.X, from[0], to[0]);
            access.setTexelRange(Axis.Y, from[1], to[1]);
            access.setTexelRange(Axis.Z, from[2], to[2]);
            if (inMemoryToo) {
                addImageBytes(region, layers, Integer.lowestOneBit(rest));
            }
        }
    }

    /** Rounds the box out to whole blocks and cuts it to the subresource, with layers as z. False if nothing is left. */
    private boolean clip(ImageLayers layers) {
        Extent block = layers.format().block();
        if (!(clip(0, block.width(), layers.size(Axis.X))
                && clip(1, block.height(), layers.size(Axis.Y))
                && clip(2, block.depth(), layers.size(Axis.Z)))) {
            return false;
        }
        if (!layers.info().is3D()) {
            setBox(
                    Axis.Z,
                    layers.baseLayer(),
                    Math.min(layers.info().arrayLayers(), layers.baseLayer() + layers.layerCount()));
        }
        return from[2] < to[2];
    }

    private boolean clip(int axis, long unit, long size) {
        long start = Math.max(0, from[axis]);
        long end = Math.min(size, to[axis]);
        if (start >= end) {
            return false;
        }
        from[axis] = unit == 1 ? start : start - start % unit;
        to[axis] = Unsigned.roundUp(end, unit);
        return true;
    }

    /** The spec gives texels addresses only in a linear image that the host can access. Otherwise any byte may hold one. */
    private void addImageBytes(int region, ImageLayers layers, int aspect) {
        Image image = layers.image();
        Resource.Binding binding = image.binding(image.bindingOf(aspect));
        Memory memory = binding == null ? null : binding.memory();
        if (binding == null || memory == null) {
            return;
        }
        long size = image.memorySize(image.bindingOf(aspect));
        Image.LinearLayout layout = image.linearLayout(aspect, layers.level());
        if (layout != null) {
            addLinearBytes(region, layers, layers.use().format().ofAspect(aspect), binding, layout);
        } else if (size != 0 && image.info().tiling() == VK_IMAGE_TILING_OPTIMAL && !image.mayAliasByPlane()) {
            add(layers.side())
                    .setBytes(region, memory, binding.offset(), size, true)
                    .setContiguous(size);
        } else {
            gap = Gap.MEMORY_LAYOUT;
        }
    }

    private void addLinearBytes(
            int region, ImageLayers layers, Format format, Resource.Binding binding, Image.LinearLayout layout) {
        boolean is3D = layers.info().is3D();
        Extent block = format.block();
        long start = Unsigned.add(binding.offset(), layout.offset());
        long slicePitch = is3D ? layout.depthPitch() : layout.arrayPitch();
        long slices = (to[2] - from[2]) / block.depth();
        long firstSlice = Unsigned.multiply(from[2] / block.depth(), slicePitch);
        if (isHostAccessible(layers) && !layers.use().format().isDepthOrStencil()) {
            long inSlice = Unsigned.add(
                    Unsigned.multiply(from[1] / block.height(), layout.rowPitch()),
                    from[0] / block.width() * format.blockBytes());
            start = Unsigned.add(start, Unsigned.add(firstSlice, inSlice));
            bytes.set(
                    (to[0] - from[0]) / block.width() * format.blockBytes(),
                    (to[1] - from[1]) / block.height(),
                    layout.rowPitch(),
                    slices,
                    slicePitch);
        } else {
            start = Unsigned.add(start, is3D ? 0 : firstSlice);
            bytes.set(layout.size(), 1, layout.size(), is3D ? 1 : slices, slicePitch);
        }
        if (bytes.isWellFormed()) {
            add(layers.side())
                    .setBytes(region, binding.memory(), start, bytes.span(), true)
                    .set(bytes);
        } else {
            gap = Gap.MEMORY_LAYOUT;
        }
    }

    private static boolean isHostAccessible(ImageLayers layers) {
        return layers.isInLayout(VK_IMAGE_LAYOUT_GENERAL)
                || layers.isInLayout(VK_IMAGE_LAYOUT_PREINITIALIZED)
                || layers.isInLayout(VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT);
    }

    /** Notes that a region could not be added. */
    public void skip(Gap reason) {
        gap = reason;
    }

    /** Visits each write that overlaps a read, with one such read. */
    public <C> void forEachReadWrite(C context, Findings findings, Visitor<C> visitor) {
        prepare(findings);
        if (reads.isApartFrom(writes)) {
            return;
        }
        for (int i = 0; i < writes.size(); i++) {
            Access read = reads.find(writes.get(i), MEETS);
            if (read != null) {
                visitor.visit(context, writes.get(i), read, findings);
            }
        }
    }

    /** Visits each write that overlaps a write of another region, with one such write. No pair comes twice. */
    public <C> void forEachWriteWrite(C context, Findings findings, Visitor<C> visitor) {
        prepare(findings);
        if (writes.size() < 2 || writes.isPlainlyDisjoint()) {
            return;
        }
        for (int i = 0; i < writes.size(); i++) {
            Access write = writes.get(i);
            Access other = write.isSecondary() ? null : writes.find(write, MEETS_ANOTHER_REGION);
            if (other != null && other.partner() != write) {
                write.setPartner(other);
                boolean later = write.region() > other.region();
                visitor.visit(context, later ? write : other, later ? other : write, findings);
            }
        }
    }

    private void prepare(Findings findings) {
        if (gap != null) {
            findings.notChecked(gap);
        }
        if (!prepared && reads.size() + writes.size() > 2) {
            // Tiles of one picture interleave their rows, so their spans alone would make every tile meet its
            // neighbours.
            long pitch = Math.max(pitchOf(writes), pitchOf(reads));
            for (int i = 0; pitch != 0 && i < reads.size() + writes.size(); i++) {
                (i < reads.size() ? reads.get(i) : writes.get(i - reads.size())).narrow(pitch);
            }
        }
        prepared = true;
    }

    private static long pitchOf(BoxTree<Access> accesses) {
        for (int i = 0; i < accesses.size(); i++) {
            if (accesses.get(i).stridedPitch() != 0) {
                return accesses.get(i).stridedPitch();
            }
        }
        return 0;
    }

    private static boolean meetsAnotherRegion(Access query, Access other) {
        return other.region() != query.region() && !other.isSecondary() && query.meets(other);
    }
}
