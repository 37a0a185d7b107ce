package dev.vkguard.rules.binding;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.ExtensibleView;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.memory.ViewType;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import dev.vkguard.core.view.BindBufferMemoryInfo;
import dev.vkguard.core.view.BindImageMemoryInfo;
import dev.vkguard.core.view.BindImageMemorySwapchainInfoKHR;
import dev.vkguard.core.view.BindImagePlaneMemoryInfo;
import org.jspecify.annotations.Nullable;

/** The buffer or image of a bind, whatever it is bound to. */
class BindTarget extends Subject {
    private final Cursor bind;
    /** The struct of the second spelling, which has a chain. The first has only arguments. */
    private final @Nullable ViewType<? extends ExtensibleView> infoType;

    private final Field resourceField;
    private final Field memoryField;

    private @Nullable Resource resource;

    BindTarget(Lowering lowering, Cursor bind) {
        super(lowering, Side.NONE);
        this.bind = bind;
        infoType = !bind.type().hasSType()
                ? null
                : bind.has("image") ? BindImageMemoryInfo.TYPE : BindBufferMemoryInfo.TYPE;
        resourceField = bind.field("buffer", "image");
        memoryField = bind.field("memory");
    }

    final Field resourceField() {
        return resourceField;
    }

    final Field memoryField() {
        return memoryField;
    }

    /** The struct of a type in the bind's chain, or null. */
    final <V extends ExtensibleView> @Nullable V next(ViewType<V> type) {
        return infoType == null ? null : bind.as(infoType).next(type);
    }

    final boolean isToSwapchain() {
        return next(BindImageMemorySwapchainInfoKHR.TYPE) != null;
    }

    final void setResource(Resource known) {
        resource = known;
    }

    final Resource resource() {
        return requireNonNull(resource);
    }

    final Image image() {
        return (Image) resource();
    }

    /** The member that names the resource, which is also its kind. */
    final String kind() {
        return resource instanceof Image ? "image" : "buffer";
    }

    final boolean isOfPlane() {
        return next(BindImagePlaneMemoryInfo.TYPE) != null;
    }

    /** The plane that is bound, or 0. */
    final int plane() {
        BindImagePlaneMemoryInfo info = next(BindImagePlaneMemoryInfo.TYPE);
        return info == null ? 0 : Aspects.plane(info.planeAspect());
    }
}
