package dev.vkguard.core.lower;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.commandbuffer.Deferred;
import dev.vkguard.core.commandbuffer.Replay;
import dev.vkguard.core.op.IndirectCopy;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Subresources;
import dev.vkguard.core.rule.Side;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An indirect copy as it was recorded, which has its array of commands checked at submit. */
final class IndirectArray extends Deferred {
    private final List<Subresources> subresources = new ArrayList<>();
    private @Nullable CommandBuffer commandBuffer;
    private @Nullable Struct type;
    private @Nullable Image image;
    private long address;
    private long stride;
    private long count;
    private int srcFlags;
    private int dstFlags;
    private int layout;

    /** Becomes a copy of bytes. */
    void set(IndirectCopy copy) {
        commandBuffer = copy.commandBuffer();
        type = copy.commandType();
        image = null;
        address = copy.address().i64();
        stride = copy.stride().bits();
        count = copy.count().u32();
        srcFlags = copy.flags(Side.SRC);
        dstFlags = copy.flags(Side.DST);
    }

    /** Makes it a copy to an image. The caller then fills in each {@link #subresource}. */
    void setTarget(Image target, int targetLayout) {
        image = target;
        layout = targetLayout;
    }

    @Override
    protected void check(Replay replay) {
        if (count > 0) {
            IndirectContents.check(this, replay);
        }
    }

    /** The subresource that was given for a command. */
    Subresources subresource(int index) {
        while (subresources.size() <= index) {
            subresources.add(new Subresources());
        }
        return subresources.get(index);
    }

    CommandBuffer commandBuffer() {
        return requireNonNull(commandBuffer);
    }

    /** The struct of one command. */
    Struct type() {
        return requireNonNull(type);
    }

    /** The image that is written, or null for a copy of bytes. */
    @Nullable
    Image image() {
        return image;
    }

    int layout() {
        return layout;
    }

    long address() {
        return address;
    }

    long stride() {
        return stride;
    }

    long count() {
        return count;
    }

    int srcFlags() {
        return srcFlags;
    }

    int dstFlags() {
        return dstFlags;
    }
}
