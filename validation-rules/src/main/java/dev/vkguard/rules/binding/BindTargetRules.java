package dev.vkguard.rules.binding;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.resource.Swapchain;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.BindImageMemoryDeviceGroupInfo;
import dev.vkguard.core.view.BindImageMemorySwapchainInfoKHR;
import dev.vkguard.core.view.Offset2D;
import dev.vkguard.core.view.Rect2D;

/** A resource is bound once, in the way that it was created for. */
@Example(
        wrong = "vkBindBufferMemory(device, buffer, first, 0);\nvkBindBufferMemory(device, buffer, second, 0);",
        right = "vkBindBufferMemory(device, buffer, first, 0);\nvkBindBufferMemory(device, newBuffer, second, 0);")
final class BindTargetRules {

    private BindTargetRules() {}

    /** A resource is bound only once. */
    @Checks({"07459", "07460"})
    static void isNotBound(BindTarget bind, Check check) {
        Resource.Binding binding = bind.resource().binding(bind.plane());
        Memory memory = binding == null ? null : binding.memory();
        if (memory != null) {
            check.at(bind.resourceField())
                    .error("is %s, which has been bound to %s already", bind.resource(), memory)
                    .hint("a binding is for life; create a new %s", bind.kind());
        } else if (bind.resource().parent() instanceof Swapchain swapchain) {
            check.at(bind.resourceField()).error("is %s, which has the memory of %s", bind.resource(), swapchain);
        }
    }

    /** A sparse resource is bound with vkQueueBindSparse. */
    @Checks({"01030", "01045"})
    static void isNotSparse(BindTarget bind, Check check) {
        if (bind.resource().isSparse()) {
            check.reject(bind.resourceField(), "a sparse resource is bound with vkQueueBindSparse");
        }
    }

    /** A disjoint image is bound plane by plane, with a VkBindImagePlaneMemoryInfo. */
    @Checks({"01608", "07736"})
    static void disjointNamesItsPlane(BindTarget bind, Check check) {
        if (bind.image().isDisjoint() && !bind.isOfPlane()) {
            check.reject(
                    bind.resourceField(),
                    "a disjoint image is bound plane by plane, with a VkBindImagePlaneMemoryInfo");
        }
    }

    /** Only a disjoint image is bound plane by plane. */
    @Checks("01618")
    static void planeIsOfDisjoint(BindTarget bind, Check check) {
        if (bind.isOfPlane() && !bind.image().isDisjoint()) {
            check.reject(bind.resourceField(), "only a disjoint image is bound plane by plane");
        }
    }

    /** An image that was created for a swapchain must be bound to that swapchain. */
    @Checks("01630")
    static void aliasNamesItsSwapchain(BindTarget bind, Check check) {
        long swapchain = bind.resource().traits().swapchain();
        BindImageMemorySwapchainInfoKHR given = bind.next(BindImageMemorySwapchainInfoKHR.TYPE);
        if (swapchain != 0 && (given == null || given.swapchain() != swapchain)) {
            check.reject(
                    bind.resourceField(), "an image that was created for a swapchain must be bound to that swapchain");
        }
    }

    /** A bind to a swapchain takes no memory. */
    @Checks("01631")
    static void swapchainHasTheMemory(BindTarget bind, Check check) {
        if (bind.isToSwapchain() && bind.memoryField().i64() != 0) {
            check.reject(bind.memoryField(), "a bind to a swapchain takes no memory");
        }
    }

    /** A bind that is not to a swapchain needs living memory. */
    @Checks("01632")
    static void hasMemory(BindTarget bind, Check check) {
        if (!bind.isToSwapchain() && (bind.memoryField().i64() == 0 || check.isDangling(bind.memoryField()))) {
            check.rejectAsCrash(bind.memoryField(), "a bind that is not to a swapchain needs living memory");
        }
    }

    /** An image that is split between devices must have the SPLIT_INSTANCE_BIND_REGIONS flag. */
    @Checks("01627")
    static void splitIsAllowed(BindTarget bind, Check check) {
        BindImageMemoryDeviceGroupInfo group = bind.next(BindImageMemoryDeviceGroupInfo.TYPE);
        if (group != null
                && group.pSplitInstanceBindRegionsCount() != 0
                && !bind.image().info().hasFlag(VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT)) {
            check.reject(
                    bind.resourceField(),
                    "an image that is split between devices must have the SPLIT_INSTANCE_BIND_REGIONS flag");
        }
    }

    /** Each region of a split lies within the image. */
    @Checks("01628")
    static void regionsAreInside(BindTarget bind, Check check) {
        BindImageMemoryDeviceGroupInfo group = bind.next(BindImageMemoryDeviceGroupInfo.TYPE);
        Extent size = bind.image().info().extent();
        for (int i = 0; group != null && i < group.pSplitInstanceBindRegionsCount(); i++) {
            Rect2D region = group.pSplitInstanceBindRegions(i);
            Offset2D offset = region.offset();
            Extent extent = Extent.of(region.extent());
            if (offset.xField().u32() + extent.width() > size.width()
                    || offset.yField().u32() + extent.height() > size.height()) {
                check.at(region.self())
                        .error("is %s at (%d, %d), but %s is %s", extent, offset.x(), offset.y(), bind.image(), size);
            }
        }
    }
}
