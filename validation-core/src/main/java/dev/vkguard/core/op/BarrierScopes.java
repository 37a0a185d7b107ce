package dev.vkguard.core.op;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.resource.Subresources;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import org.jspecify.annotations.Nullable;

/** The values of one barrier of any kind and in either form. They are read once, for the rules and for hazards. */
public final class BarrierScopes extends Subject {
    /** What the access scopes are limited to. */
    public enum Kind {
        GLOBAL,
        BUFFER,
        IMAGE,
        ADDRESSES,
        TENSOR
    }

    private final Kind kind;
    private final Field location;
    private long srcStages;
    private long srcAccess;
    private long dstStages;
    private long dstAccess;
    private int srcFamily = Barrier.IGNORED;
    private int dstFamily = Barrier.IGNORED;
    private @Nullable Resource resource;
    private long offset;
    private long size;
    private int oldLayout;
    private int newLayout;
    private @Nullable ImageRange range;

    public BarrierScopes(Lowering lowering, Kind kind) {
        super(lowering, Side.NONE);
        this.kind = kind;
        location = lowering.info().self();
    }

    public void setMasks(long newSrcStages, long newSrcAccess, long newDstStages, long newDstAccess) {
        srcStages = newSrcStages;
        srcAccess = newSrcAccess;
        dstStages = newDstStages;
        dstAccess = newDstAccess;
    }

    public void setFamilies(int from, int to) {
        srcFamily = from;
        dstFamily = to;
    }

    public void setResource(@Nullable Resource known) {
        // A comparison costs less than the garbage collector's write barrier.
        if (resource != known) {
            resource = known;
        }
    }

    public void setBytes(long start, long bytes) {
        offset = start;
        size = bytes;
    }

    public void setLayouts(int from, int to) {
        oldLayout = from;
        newLayout = to;
    }

    /** Gives it the range of an image barrier, which its lowering loads for each. */
    public void setRange(ImageRange ofImage) {
        range = ofImage;
    }

    public Kind kind() {
        return kind;
    }

    /** The barrier, as an element of its array. */
    public Field location() {
        return location;
    }

    /** In the first form, the stages are those of the command. */
    public long srcStages() {
        return srcStages;
    }

    public long srcAccess() {
        return srcAccess;
    }

    public long dstStages() {
        return dstStages;
    }

    public long dstAccess() {
        return dstAccess;
    }

    public int srcFamily() {
        return srcFamily;
    }

    public int dstFamily() {
        return dstFamily;
    }

    /** Whether the families differ, and the command buffer is not of the one that releases. */
    public boolean isAcquire() {
        return srcFamily != dstFamily && srcFamily != commandBuffer().pool().familyIndex();
    }

    /** The buffer or the image; null if too little is known of it. */
    public @Nullable Resource resource() {
        return resource;
    }

    /** An offset in the buffer, or a device address. */
    public long offset() {
        return offset;
    }

    public long size() {
        return size;
    }

    public int oldLayout() {
        return oldLayout;
    }

    public int newLayout() {
        return newLayout;
    }

    public Subresources subresources() {
        return requireNonNull(range).subresources();
    }
}
