package dev.vkguard.core.op;

import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.resource.Subresources;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;

/** One element of an indirect copy's array, as it is in memory at submit. */
public final class IndirectCommand extends Subject {
    private final Subresources recorded = new Subresources();

    public IndirectCommand(Lowering lowering) {
        super(lowering, Side.NONE);
    }

    public Field field(String name) {
        return lowering().info().field(name);
    }

    /** The subresource that was given for this element when the copy was recorded. */
    public Subresources recorded() {
        return recorded;
    }

    /** The subresource that the element itself gives. */
    public Subresources given() {
        Cursor command = lowering().info();
        return new Subresources().readLayers(new View(command.type(), command.address()).struct("imageSubresource"));
    }
}
