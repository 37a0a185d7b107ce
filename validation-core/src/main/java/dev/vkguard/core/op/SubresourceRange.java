package dev.vkguard.core.op;

import static dev.vkguard.core.registry.Vk.VK_REMAINING_ARRAY_LAYERS;

import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.resource.Subresources;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import dev.vkguard.core.view.ImageSubresourceRange;

/** A {@code VkImageSubresourceRange}. */
public class SubresourceRange extends Subject {
    public static final long REMAINING = Integer.toUnsignedLong(VK_REMAINING_ARRAY_LAYERS);

    public final Field baseLevel;
    public final Field levels;
    public final Field baseLayer;
    public final Field layers;
    private final Cursor place;
    private final ImageSubresourceRange view;
    private final Subresources subresources = new Subresources();

    public SubresourceRange(Lowering lowering, Cursor range) {
        super(lowering, Side.NONE);
        place = range;
        view = ImageSubresourceRange.TYPE.over(range);
        baseLevel = view.baseMipLevelField();
        levels = view.levelCountField();
        baseLayer = view.baseArrayLayerField();
        layers = view.layerCountField();
    }

    /** Reads the range that the cursor is at. */
    public final void load() {
        view.moveTo(place.address(), place.index());
        subresources.read(view);
    }

    public final int aspects() {
        return subresources.aspects();
    }

    public final Field aspectField() {
        return view.aspectMaskField();
    }

    /** The values of the present range, in an object that is reused. */
    public final Subresources subresources() {
        return subresources;
    }
}
