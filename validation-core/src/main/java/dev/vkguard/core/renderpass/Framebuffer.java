package dev.vkguard.core.renderpass;

import static dev.vkguard.core.registry.Vk.VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.resource.ImageView;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.LongStream;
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

    @Creates("VkFramebuffer")
    static Framebuffer create(NewHandle handle) {
        View info = handle.createInfo();
        return new Framebuffer(
                handle.identity(),
                info.hasAny("flags", VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT) ? List.of() : views(info, handle.context()),
                info.get("layers"));
    }

    /** The views in a struct's {@code pAttachments}. */
    static List<Optional<ImageView>> views(View holder, CheckContext context) {
        return LongStream.of(holder.scalars("pAttachments"))
                .mapToObj(handle ->
                        Optional.ofNullable(context.find(Registry.scalar("VkImageView"), handle, ImageView.class)))
                .toList();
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
