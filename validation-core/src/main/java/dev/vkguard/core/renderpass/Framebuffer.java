package dev.vkguard.core.renderpass;

import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.resource.ImageView;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A {@code VkFramebuffer}. */
public final class Framebuffer extends VulkanObject {
    private final List<Optional<ImageView>> attachments;

    private final long layers;

    public Framebuffer(Identity identity, List<Optional<ImageView>> attachments, long layers) {
        super(identity);
        this.attachments = attachments;
        this.layers = layers;
    }

    public long layers() {
        return layers;
    }

    /** The views, of which an unseen one is absent. An imageless framebuffer has none. */
    public List<Optional<ImageView>> attachments() {
        return attachments;
    }

    @Override
    protected @Nullable VulkanObject findInParts(Predicate<VulkanObject> wanted) {
        for (Optional<ImageView> view : attachments) {
            VulkanObject found = view.isPresent() ? view.get().findNeeded(wanted) : null;
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
