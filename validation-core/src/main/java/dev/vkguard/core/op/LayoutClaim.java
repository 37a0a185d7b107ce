package dev.vkguard.core.op;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_PREINITIALIZED;

import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;

/** The layout that a command says an image is in. */
public final class LayoutClaim extends Subject {
    private static final EnumType LAYOUTS = EnumType.named("VkImageLayout");

    private final Field field;

    /** The claim in an info struct, or in a region for the commands that give a layout for each. */
    public LayoutClaim(Lowering lowering, Side side, Cursor holder) {
        super(lowering, side);
        field = holder.field(side.prefix() + "ImageLayout", "imageLayout");
    }

    public Field field() {
        return field;
    }

    public int layout() {
        return field.i32();
    }

    /** Whether the value is a layout at all. One that is not has been reported, and other rules leave it alone. */
    public boolean isDefined() {
        int layout = layout();
        return (layout >= 0 && layout <= VK_IMAGE_LAYOUT_PREINITIALIZED) || LAYOUTS.find(field.u32()) != null;
    }
}
