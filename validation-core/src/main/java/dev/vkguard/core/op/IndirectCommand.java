package dev.vkguard.core.op;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.resource.Subresources;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import dev.vkguard.core.view.CopyMemoryIndirectCommandKHR;
import dev.vkguard.core.view.CopyMemoryToImageIndirectCommandKHR;
import dev.vkguard.core.view.ImageSubresourceLayers;

/** One element of an indirect copy's array, as it is in memory at submit. */
public final class IndirectCommand extends Subject {
    private final Subresources recorded = new Subresources();

    public IndirectCommand(Lowering lowering) {
        super(lowering, Side.NONE);
    }

    /** The size, in a command that copies bytes. */
    public Field sizeField() {
        return lowering().info().as(CopyMemoryIndirectCommandKHR.TYPE).sizeField();
    }

    /** The subresource, in a command that copies to an image. */
    public ImageSubresourceLayers subresource() {
        return lowering().info().as(CopyMemoryToImageIndirectCommandKHR.TYPE).imageSubresource();
    }

    /** The subresource that was given for this element when the copy was recorded. */
    public Subresources recorded() {
        return recorded;
    }

    /** The subresource that the element itself gives. */
    public Subresources given() {
        return new Subresources().readLayers(subresource());
    }
}
