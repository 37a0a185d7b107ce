package dev.vkguard.core.resource;

import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.view.ImageSubresourceRange;
import dev.vkguard.core.view.ImageViewCreateInfo;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A {@code VkImageView}. */
public final class ImageView extends VulkanObject {
    private final @Nullable Image image;
    private final Subresources range = new Subresources();

    public ImageView(Identity identity, @Nullable Image image, ImageViewCreateInfo info) {
        super(identity);
        this.image = image;
        ImageSubresourceRange given = info.subresourceRange();
        range.read(given);
    }

    /** The image; null if it was never seen. */
    public @Nullable Image image() {
        return image;
    }

    public Subresources range() {
        return range;
    }

    @Override
    protected @Nullable VulkanObject findInParts(Predicate<VulkanObject> wanted) {
        return image == null ? null : image.findNeeded(wanted);
    }
}
