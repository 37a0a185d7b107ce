package dev.vkguard.core.renderpass;

import static dev.vkguard.core.registry.Vk.VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.resource.ImageView;
import dev.vkguard.core.view.CreateFramebufferArgs;
import dev.vkguard.core.view.FramebufferCreateInfo;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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
        FramebufferCreateInfo info = CreateFramebufferArgs.of(handle.call()).pCreateInfo();
        return new Framebuffer(
                handle.identity(),
                (info.flags() & VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT) != 0
                        ? List.of()
                        : views(info.pAttachmentsCount(), info::pAttachmentsField, handle.context()),
                info.layers());
    }

    /** The views that an array of handles names. */
    static List<Optional<ImageView>> views(int count, IntFunction<Field> handles, CheckContext context) {
        return IntStream.range(0, count)
                .mapToObj(i -> Optional.ofNullable(context.find(handles.apply(i), ImageView.class)))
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
