package dev.vkguard.rules.range;

import static dev.vkguard.core.registry.Vk.VK_REMAINING_ARRAY_LAYERS;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.resource.Subresources;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;

/** A {@code VkImageSubresourceRange}. */
public class SubresourceRange extends Subject {
    static final long REMAINING = Integer.toUnsignedLong(VK_REMAINING_ARRAY_LAYERS);

    final Field baseLevel;
    final Field levels;
    final Field baseLayer;
    final Field layers;
    private final Field aspects;
    private final Subresources subresources = new Subresources();

    public SubresourceRange(Lowering lowering, Field range) {
        super(lowering, Side.NONE);
        aspects = range.dot("aspectMask");
        baseLevel = range.dot("baseMipLevel");
        levels = range.dot("levelCount");
        baseLayer = range.dot("baseArrayLayer");
        layers = range.dot("layerCount");
    }

    public final int aspects() {
        return aspects.i32();
    }

    public final Field aspectField() {
        return aspects;
    }

    /** The values of the present call, in an object that is reused. */
    public final Subresources subresources() {
        return subresources.set(aspects(), baseLevel.u32(), levels.u32(), baseLayer.u32(), layers.u32());
    }
}
