package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_QUEUE_COMPUTE_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_GRAPHICS_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_OPTICAL_FLOW_BIT_NV;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_SPARSE_BINDING_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_TRANSFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_VIDEO_DECODE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_VIDEO_ENCODE_BIT_KHR;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.CreateBufferArgs;
import dev.vkguard.core.view.CreateImageArgs;
import java.util.HashSet;
import java.util.Set;

/** A resource is made for queue families that exist and can use it. */
@Example(
        wrong = "info.sharingMode(VK_SHARING_MODE_CONCURRENT).pQueueFamilyIndices(stack.ints(graphics, graphics));",
        right = "info.sharingMode(VK_SHARING_MODE_EXCLUSIVE);")
final class SharingRules {

    private static final long USES_RESOURCES = VK_QUEUE_GRAPHICS_BIT
            | VK_QUEUE_COMPUTE_BIT
            | VK_QUEUE_TRANSFER_BIT
            | VK_QUEUE_SPARSE_BINDING_BIT
            | VK_QUEUE_VIDEO_DECODE_BIT_KHR
            | VK_QUEUE_VIDEO_ENCODE_BIT_KHR;

    private SharingRules() {}

    /** The device has a queue family that can do something with a buffer. */
    @Checks("09664")
    static void deviceCanUseBuffers(CreateBufferArgs args, Check check) {
        check.needsQueue(USES_RESOURCES);
    }

    /** The device has a queue family that can do something with an image. */
    @Checks("09666")
    static void deviceCanUseImages(CreateImageArgs args, Check check) {
        check.needsQueue(USES_RESOURCES | VK_QUEUE_OPTICAL_FLOW_BIT_NV);
    }

    /** A concurrent resource must list its queue families. */
    @Checks({"00913", "00941"})
    static void listsItsFamilies(NewResource<?> resource, Check check) {
        if (resource.isConcurrent()
                && resource.familyCountField().u32() != 0
                && !Native.isPointer(resource.familiesField().i64())) {
            check.rejectAsCrash(resource.familiesField(), "a concurrent resource must list its queue families");
        }
    }

    /** A concurrent resource must have a queue family. */
    @Checks({"13353", "13354"})
    static void hasAFamily(NewResource<?> resource, Check check) {
        if (resource.isConcurrent()
                && check.device().has(Feature.MAINTENANCE_11)
                && resource.familyCountField().u32() == 0) {
            check.reject(resource.familyCountField(), "a concurrent resource must have a queue family");
        }
    }

    /** Without maintenance11, a concurrent resource must have at least two queue families. */
    @Checks({"00914", "00942"})
    static void hasTwoFamilies(NewResource<?> resource, Check check) {
        if (resource.isConcurrent()
                && check.lacks(Feature.MAINTENANCE_11)
                && resource.familyCountField().u32() < 2) {
            check.reject(
                            resource.familyCountField(),
                            "without maintenance11, a concurrent resource must have at least two queue families")
                    .hint("use VK_SHARING_MODE_EXCLUSIVE for one family");
        }
    }

    /** The queue families of a concurrent resource exist, and each is listed once. */
    @Checks({"01419", "01420"})
    static void familiesExist(NewResource<?> resource, Check check) {
        if (!resource.isConcurrent()
                || !Native.isPointer(resource.familiesField().i64())) {
            return;
        }
        int count = check.physicalDevice().queueFamilyCount();
        Set<Long> listed = new HashSet<>();
        for (int i = 0; i < resource.familyCountField().u32(); i++) {
            Field family = resource.familyField(i);
            if (!listed.add(family.u32())) {
                check.at(family)
                        .error("is %d, which is listed already", family.u32())
                        .hint("list each family once, and use VK_SHARING_MODE_EXCLUSIVE if that leaves one");
            } else if (count == 0) {
                check.notChecked(Gap.QUEUE_FAMILIES);
            } else if (family.u32() >= count) {
                check.reject(family, "the number of queue families is " + count);
            }
        }
    }
}
