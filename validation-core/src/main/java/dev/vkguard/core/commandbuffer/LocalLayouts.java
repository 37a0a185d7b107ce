package dev.vkguard.core.commandbuffer;

import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.LayoutMap;
import dev.vkguard.core.resource.Shape;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The layouts that some commands have given images. The maps are reused, so filling it again allocates nothing. */
final class LocalLayouts {
    private final IdentityHashMap<Image, LayoutMap> byImage = new IdentityHashMap<>(4);
    private final List<LayoutMap> pool = new ArrayList<>();

    /** The layouts of an image, or null if it has been given none. */
    @Nullable
    LayoutMap find(Image image) {
        return byImage.isEmpty() ? null : byImage.get(image);
    }

    /** Applies a transition. An image that is new here starts with its layouts from earlier commands, if any. */
    void apply(Transition transition, @Nullable LocalLayouts earlier) {
        Image image = transition.image();
        LayoutMap map = byImage.get(image);
        if (map == null) {
            Shape shape = image.layouts().shape();
            if (byImage.size() == pool.size()) {
                pool.add(new LayoutMap(shape, LayoutMap.INHERITED));
            }
            map = pool.get(byImage.size());
            LayoutMap start = earlier == null ? null : earlier.find(image);
            if (start == null) {
                map.reset(shape, LayoutMap.INHERITED);
            } else {
                map.copyFrom(start);
            }
            byImage.put(image, map);
        }
        map.set(transition.range(), transition.layout());
    }

    void clear() {
        if (!byImage.isEmpty()) {
            byImage.clear();
        }
    }

    /** Clears it and drops its storage. */
    void release() {
        clear();
        pool.clear();
    }
}
