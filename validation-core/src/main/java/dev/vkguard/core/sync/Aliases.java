package dev.vkguard.core.sync;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_ALIAS_BIT;

import dev.vkguard.core.object.Slot;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.resource.Resource;

/** Gives images that the spec makes views of the same texels one identity. */
final class Aliases {
    private static final Slot<Long> TEXELS = new Slot<>(Long.class);

    private Aliases() {}

    /** The serial of the first of an image's identical aliases that was used. */
    static long texelsOf(Image image) {
        if (!image.info().hasFlag(VK_IMAGE_CREATE_ALIAS_BIT)) {
            return image.serial();
        }
        return (Object) TEXELS.find(image) instanceof Long known ? known : join(image);
    }

    private static long join(Image image) {
        Resource.Binding binding = image.binding(0);
        Memory memory = binding == null ? null : binding.memory();
        if (binding == null || memory == null) {
            return image.serial();
        }
        synchronized (memory) {
            long texels = image.serial();
            for (Resource neighbour : memory.resourcesAt(binding.offset(), 1)) {
                if (neighbour instanceof Image alias
                        && (Object) TEXELS.find(alias) instanceof Long known
                        && image.sharesTexelsWith(alias)) {
                    texels = known;
                }
            }
            TEXELS.set(image, texels);
            return texels;
        }
    }
}
