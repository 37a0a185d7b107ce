package dev.vkguard.rules.binding;

import static dev.vkguard.core.registry.Vk.VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.format.Extent;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.resource.Swapchain;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import java.util.List;

/** A resource is bound once, in the way that it was created for. */
@Example(
        wrong = "vkBindBufferMemory(device, buffer, first, 0);\nvkBindBufferMemory(device, buffer, second, 0);",
        right = "vkBindBufferMemory(device, buffer, first, 0);\nvkBindBufferMemory(device, newBuffer, second, 0);")
final class BindTargetRules {

    private BindTargetRules() {}

    /** A resource is bound only once. */
    @Checks({"07459", "07460"})
    static void isNotBound(BindTarget bind, Findings findings) {
        Resource.Binding binding = bind.resource().binding(bind.plane());
        Memory memory = binding == null ? null : binding.memory();
        if (memory != null) {
            findings.at(bind.at(bind.kind()))
                    .error("is %s, which has been bound to %s already", bind.resource(), memory)
                    .hint("a binding is for life; create a new %s", bind.kind());
        } else if (bind.resource().parent() instanceof Swapchain swapchain) {
            findings.at(bind.at(bind.kind())).error("is %s, which has the memory of %s", bind.resource(), swapchain);
        }
    }

    /** A sparse resource is bound with vkQueueBindSparse. */
    @Checks({"01030", "01045"})
    static void isNotSparse(BindTarget bind, Findings findings) {
        if (bind.resource().isSparse()) {
            bind.reject(bind.kind(), "a sparse resource is bound with vkQueueBindSparse", findings);
        }
    }

    /** A disjoint image is bound plane by plane, with a VkBindImagePlaneMemoryInfo. */
    @Checks({"01608", "07736"})
    static void disjointNamesItsPlane(BindTarget bind, Findings findings) {
        if (bind.image().isDisjoint() && !bind.isOfPlane()) {
            bind.reject(
                    "image", "a disjoint image is bound plane by plane, with a VkBindImagePlaneMemoryInfo", findings);
        }
    }

    /** Only a disjoint image is bound plane by plane. */
    @Checks("01618")
    static void planeIsOfDisjoint(BindTarget bind, Findings findings) {
        if (bind.isOfPlane() && !bind.image().isDisjoint()) {
            bind.reject("image", "only a disjoint image is bound plane by plane", findings);
        }
    }

    /** An image that was created for a swapchain must be bound to that swapchain. */
    @Checks("01630")
    static void aliasNamesItsSwapchain(BindTarget bind, Findings findings) {
        if (bind.resource().traits().swapchain() != 0
                && bind.resource().traits().swapchain() != bind.chained(BindTarget.SWAPCHAIN, "swapchain")) {
            bind.reject("image", "an image that was created for a swapchain must be bound to that swapchain", findings);
        }
    }

    /** A bind to a swapchain takes no memory. */
    @Checks("01631")
    static void swapchainHasTheMemory(BindTarget bind, Findings findings) {
        if (bind.isChained(BindTarget.SWAPCHAIN) && bind.get("memory") != 0) {
            bind.reject("memory", "a bind to a swapchain takes no memory", findings);
        }
    }

    /** A bind that is not to a swapchain needs living memory. */
    @Checks("01632")
    static void hasMemory(BindTarget bind, Findings findings) {
        if (!bind.isChained(BindTarget.SWAPCHAIN)
                && (bind.get("memory") == 0 || bind.isDangling(Types.MEMORY, bind.get("memory")))) {
            bind.reject("memory", "a bind that is not to a swapchain needs living memory", findings);
            bind.markCrash();
        }
    }

    /** An image that is split between devices must have the SPLIT_INSTANCE_BIND_REGIONS flag. */
    @Checks("01627")
    static void splitIsAllowed(BindTarget bind, Findings findings) {
        if (!regions(bind).isEmpty() && !bind.image().info().hasFlag(VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT)) {
            bind.reject(
                    "image",
                    "an image that is split between devices must have the SPLIT_INSTANCE_BIND_REGIONS flag",
                    findings);
        }
    }

    /** Each region of a split lies within the image. */
    @Checks("01628")
    static void regionsAreInside(BindTarget bind, Findings findings) {
        Extent size = bind.image().info().extent();
        List<View> regions = regions(bind);
        for (int i = 0; i < regions.size(); i++) {
            View offset = regions.get(i).struct("offset");
            Extent extent = Extent.of(regions.get(i).struct("extent"));
            if (offset.get("x") + extent.width() > size.width() || offset.get("y") + extent.height() > size.height()) {
                findings.at(bind.at("pNext<" + BindTarget.GROUP + ">.pSplitInstanceBindRegions[" + i + "]"))
                        .error(
                                "is %s at (%d, %d), but %s is %s",
                                extent, offset.getInt("x"), offset.getInt("y"), bind.image(), size);
            }
        }
    }

    private static List<View> regions(BindTarget bind) {
        View group = bind.chained(BindTarget.GROUP);
        return group == null ? List.of() : group.structs("pSplitInstanceBindRegions");
    }
}
