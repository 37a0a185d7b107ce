package dev.vkguard.core.state;

import java.util.List;
import java.util.Optional;

/** A {@code VkFramebuffer}. */
public final class Framebuffer extends VulkanObject {
    private final List<Optional<ImageView>> attachments;

    public Framebuffer(Identity identity, List<Optional<ImageView>> attachments) {
        super(identity);
        this.attachments = attachments;
    }

    /** The views, of which an unseen one is absent. An imageless framebuffer has none. */
    public List<Optional<ImageView>> attachments() {
        return attachments;
    }
}
