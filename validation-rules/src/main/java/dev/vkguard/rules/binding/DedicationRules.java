package dev.vkguard.rules.binding;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.ImageInfo;
import dev.vkguard.core.resource.Requirements;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A dedicated allocation and its resource go together, at offset 0. */
@Example(
        wrong = "dedicated.image(first);\nvkBindImageMemory(device, second, memory, 0);",
        right = "dedicated.image(second);\nvkBindImageMemory(device, second, memory, 0);")
final class DedicationRules {

    private DedicationRules() {}

    /** A resource that requires a dedicated allocation has one. */
    @Checks({"01444", "01445"})
    static void getsWhatItNeeds(MemoryBind bind, Check check) {
        Requirements needs = bind.resource().requirements(bind.plane());
        if (needs != null
                && needs.needsDedicated()
                && bind.allocation().dedication().handleFor(bind.resource())
                        != bind.resource().handle()) {
            bind.rejectMemory("requires memory that is dedicated to it", check)
                    .hint("allocate it with a VkMemoryDedicatedAllocateInfo");
        }
    }

    /** Dedicated memory is bound to its own resource, at offset 0. */
    @Checks({"01508", "02628"})
    static void isTheOwner(MemoryBind bind, Check check) {
        if (!mayAlias(bind)) {
            requireOwner(bind, false, check);
        }
    }

    /** With dedicatedAllocationImageAliasing, dedicated memory may also be bound to an image that is the same but smaller. */
    @Checks("02629")
    static void isLikeTheOwner(MemoryBind bind, Check check) {
        if (mayAlias(bind)) {
            requireOwner(
                    bind,
                    !(bind.allocation().dedication().resource() instanceof Image owner)
                            || fitsIn(bind.image().info(), owner.info()),
                    check);
        }
    }

    /** Memory that is dedicated to an image is not bound to a buffer, nor the other way round. */
    @Checks({"10925", "10926"})
    static void isOfTheOwnersKind(MemoryBind bind, Check check) {
        if (bind.allocation().dedication().isPresent()
                && bind.allocation().dedication().handleFor(bind.resource()) == 0) {
            bind.rejectMemory("is not the kind of resource that it is dedicated to", check);
        }
    }

    /** A resource that was created for VK_NV_dedicated_allocation is bound to such memory, at offset 0. */
    @Checks({"01038", "01050"})
    static void nvResourceHasNvMemory(MemoryBind bind, Check check) {
        if (bind.resource().traits().nvDedicated()
                && (bind.allocation().nvDedication().handleFor(bind.resource()) == 0 || bind.offset() != 0)) {
            bind.rejectMemory(
                    "needs offset 0 of memory with a VkDedicatedAllocationMemoryAllocateInfoNV for it", check);
        }
    }

    /** Before VK_KHR_dedicated_allocation, only a resource that was created for it is bound to dedicated memory. */
    @Checks({"07920", "07921"})
    static void nvMemoryHasNvResource(MemoryBind bind, Check check) {
        if (bind.allocation().nvDedication().isPresent()
                && !bind.resource().traits().nvDedicated()
                && !bind.device().capabilities().has("VK_KHR_dedicated_allocation")) {
            bind.rejectMemory("was not created for a dedicated allocation, which that is", check);
        }
    }

    private static boolean mayAlias(MemoryBind bind) {
        return bind.resource() instanceof Image && bind.has(Feature.DEDICATED_ALLOCATION_IMAGE_ALIASING);
    }

    private static void requireOwner(MemoryBind bind, boolean mayStandIn, Check check) {
        long owner = bind.allocation().dedication().handleFor(bind.resource());
        if (owner != 0 && owner != bind.resource().handle() && !mayStandIn) {
            bind.rejectMemory("is not the " + bind.kind() + " " + Names.hex(owner) + " that it is dedicated to", check);
        } else if (owner != 0 && bind.offset() != 0) {
            check.reject(bind.offsetField(), "dedicated memory is bound at 0");
        }
    }

    private static boolean fitsIn(ImageInfo image, ImageInfo owner) {
        return Axis.ALL.stream()
                        .allMatch(axis ->
                                image.extent().along(axis) <= owner.extent().along(axis))
                && image.arrayLayers() <= owner.arrayLayers()
                && image.mipLevels() == owner.mipLevels()
                && image.samples() == owner.samples()
                && image.kind().equals(owner.kind());
    }
}
