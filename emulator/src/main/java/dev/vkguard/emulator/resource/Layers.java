package dev.vkguard.emulator.resource;

import dev.vkguard.core.memory.View;
import java.util.stream.IntStream;

/** Some aspects of some layers of one mip level. The count may be {@code VK_REMAINING_ARRAY_LAYERS}. */
public record Layers(int aspects, long level, long first, long count) {
    /** Reads a {@code VkImageSubresourceLayers}. */
    public static Layers of(View layers) {
        return new Layers(
                layers.getInt("aspectMask"),
                layers.get("mipLevel"),
                layers.get("baseArrayLayer"),
                layers.get("layerCount"));
    }

    public Layers only(int aspect) {
        return new Layers(aspect, level, first, count);
    }

    /** The single bits of the aspect mask, lowest first. */
    public int[] eachAspect() {
        return IntStream.iterate(aspects, rest -> rest != 0, rest -> rest & (rest - 1))
                .map(Integer::lowestOneBit)
                .toArray();
    }
}
