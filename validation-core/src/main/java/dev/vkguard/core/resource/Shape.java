package dev.vkguard.core.resource;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_DISJOINT_BIT;

import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.registry.Names;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How an image's subresources are numbered: by aspect, then mip level, then layer. */
public final class Shape {
    /** Beyond this many subresources, which no device allows, only a layout that all of them share is tracked. */
    private static final long MAX_TRACKED = 1 << 18;

    private final int[] aspects;
    private final boolean planesShareLayout;
    private final int levels;
    private final int layers;

    Shape(ImageInfo info, @Nullable Format format) {
        int mask = format == null ? Aspects.COLOR : format.aspects();
        planesShareLayout = (mask & Aspects.PLANES) != 0 && !info.hasFlag(VK_IMAGE_CREATE_DISJOINT_BIT);
        aspects = planesShareLayout
                ? new int[] {mask}
                : IntStream.range(0, Integer.SIZE)
                        .map(bit -> mask & 1 << bit)
                        .filter(bit -> bit != 0)
                        .toArray();
        levels = (int) Math.min(info.mipLevels(), Integer.SIZE);
        layers = (int) Math.min(info.arrayLayers(), Integer.MAX_VALUE);
    }

    long size() {
        return (long) aspects.length * levels * layers;
    }

    boolean isTooLarge() {
        return size() > MAX_TRACKED;
    }

    int aspectCount() {
        return aspects.length;
    }

    int aspect(int index) {
        return aspects[index];
    }

    /** Whether a mask selects an aspect. The color aspect of a multi-planar image stands for all of its planes. */
    boolean selects(int mask, int aspect) {
        return (mask & aspects[aspect]) != 0
                || ((mask & Aspects.COLOR) != 0 && (aspects[aspect] & Aspects.PLANES) != 0);
    }

    int levelEnd(Subresources range) {
        return (int) Math.min(levels, range.baseLevel() + range.levels());
    }

    int layerEnd(Subresources range) {
        return (int) Math.min(layers, range.baseLayer() + range.layers());
    }

    boolean isEmpty(Subresources range) {
        return range.baseLevel() >= levelEnd(range) || range.baseLayer() >= layerEnd(range);
    }

    boolean isWhole(Subresources range) {
        for (int aspect = 0; aspect < aspects.length; aspect++) {
            if (!selects(range.aspects(), aspect)) {
                return false;
            }
        }
        return range.baseLevel() == 0 && range.baseLayer() == 0 && range.levels() >= levels && range.layers() >= layers;
    }

    int index(int aspect, int level, int layer) {
        return (aspect * levels + level) * layers + layer;
    }

    /** Names a subresource for a message, leaving out what the image has only one of. */
    public String describe(int index) {
        String aspect = aspects.length == 1 ? "" : Names.aspects(aspects[index / layers / levels]) + " of ";
        return (layers == 1 ? "" : "layer " + index % layers + " of ")
                + (levels == 1 ? "" : "mip " + index / layers % levels + " of ")
                + aspect;
    }
}
