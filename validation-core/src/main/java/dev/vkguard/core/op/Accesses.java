package dev.vkguard.core.op;

import dev.vkguard.core.format.Axis;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;

/** All that a command's regions read and write, for the rules about overlap. */
public final class Accesses extends Subject {
    private final AccessSet set = new AccessSet();
    private final Field region;

    public Accesses(Lowering lowering, Cursor regions) {
        super(lowering, Side.NONE);
        region = regions.self();
    }

    public AccessSet set() {
        return set;
    }

    /** The C expression for the region that an access belongs to. */
    public String regionOf(Access access) {
        return region.in(access.region());
    }

    /** Adds the present region's texels. The parameters are those of {@link AccessSet#addTexels}. */
    public void add(ImageRegion texels, Image space, boolean inMemoryToo) {
        if (texels.isPlaced()) {
            set.setBox(Axis.X, texels.start(Axis.X), texels.end(Axis.X));
            set.setBox(Axis.Y, texels.start(Axis.Y), texels.end(Axis.Y));
            set.setBox(Axis.Z, texels.start(Axis.Z), texels.end(Axis.Z));
            set.addTexels(region.element(), texels.layers(), space, inMemoryToo);
        }
    }

    /** Adds the present region's address range. */
    public void add(DeviceRange range) {
        Buffer buffer = range.buffer();
        if (buffer != null) {
            set.addBytes(range.side(), region.element(), buffer, range.offsetIn(buffer), range.size());
        } else {
            set.skip(Gap.DEVICE_ADDRESS);
        }
    }

    /** Adds the present region's bytes in a buffer. */
    public void add(TexelCopy copy) {
        Buffer buffer = copy.buffer();
        if (buffer != null) {
            set.addBytes(copy.side(), region.element(), buffer, copy.offset(), copy.footprint());
        } else {
            set.skip(Gap.DEVICE_ADDRESS);
        }
    }
}
