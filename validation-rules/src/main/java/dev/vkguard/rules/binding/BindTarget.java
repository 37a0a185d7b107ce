package dev.vkguard.rules.binding;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.rules.common.LoweredStruct;
import org.jspecify.annotations.Nullable;

/** The buffer or image of a bind, whatever it is bound to. */
class BindTarget extends LoweredStruct {
    static final String PLANE = "VkBindImagePlaneMemoryInfo";
    static final String SWAPCHAIN = "VkBindImageMemorySwapchainInfoKHR";
    static final String GROUP = "VkBindImageMemoryDeviceGroupInfo";

    private @Nullable Resource resource;

    BindTarget(Lowering lowering, Cursor bind) {
        super(lowering, bind);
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
        return isChained(PLANE);
    }

    /** The plane that is bound, or 0. */
    final int plane() {
        return Aspects.plane((int) chained(PLANE, "planeAspect"));
    }
}
