package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_QUEUE_COMPUTE_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_GRAPHICS_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_OPTICAL_FLOW_BIT_NV;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_SPARSE_BINDING_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_TRANSFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_VIDEO_DECODE_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_VIDEO_ENCODE_BIT_KHR;

import com.google.common.primitives.Longs;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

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

    /** The device has a queue family that can do something with such a resource. */
    @Checks({"09664", "09666"})
    static void deviceCanUseIt(NewResource resource, Findings findings) {
        long useful = resource.pick(USES_RESOURCES, USES_RESOURCES | VK_QUEUE_OPTICAL_FLOW_BIT_NV);
        for (int index : resource.device().queueFamilies()) {
            QueueFamily family = resource.device().physical().queueFamily(index);
            if (family == null || family.hasAny(useful)) {
                return;
            }
        }
        if (resource.device().hasQueues()) {
            findings.at("device")
                    .error("is %s, none of whose queues has any of %s", resource.device(), Names.queueFlags(useful));
        }
    }

    /** A concurrent resource must list its queue families. */
    @Checks({"00913", "00941"})
    static void listsItsFamilies(NewResource resource, Findings findings) {
        if (resource.isConcurrent()
                && resource.get("queueFamilyIndexCount") != 0
                && !Native.isPointer(resource.get("pQueueFamilyIndices"))) {
            resource.reject("pQueueFamilyIndices", "a concurrent resource must list its queue families", findings);
            resource.markCrash();
        }
    }

    /** A concurrent resource must have a queue family. */
    @Checks({"13353", "13354"})
    static void hasAFamily(NewResource resource, Findings findings) {
        if (resource.isConcurrent()
                && resource.has(Feature.MAINTENANCE_11)
                && resource.get("queueFamilyIndexCount") == 0) {
            resource.reject("queueFamilyIndexCount", "a concurrent resource must have a queue family", findings);
        }
    }

    /** Without maintenance11, a concurrent resource must have at least two queue families. */
    @Checks({"00914", "00942"})
    static void hasTwoFamilies(NewResource resource, Findings findings) {
        if (resource.isConcurrent()
                && !resource.has(Feature.MAINTENANCE_11)
                && resource.get("queueFamilyIndexCount") < 2) {
            resource.reject(
                            "queueFamilyIndexCount",
                            "without maintenance11, a concurrent resource must have at least two queue families",
                            findings)
                    .hint("use VK_SHARING_MODE_EXCLUSIVE for one family");
        }
    }

    /** The queue families of a concurrent resource exist, and each is listed once. */
    @Checks({"01419", "01420"})
    static void familiesExist(NewResource resource, Findings findings) {
        if (!resource.isConcurrent()) {
            return;
        }
        long[] families = resource.view().scalars("pQueueFamilyIndices");
        int count = resource.device().physical().queueFamilyCount();
        for (int i = 0; i < families.length; i++) {
            String location = resource.at("pQueueFamilyIndices[" + i + "]");
            if (Longs.indexOf(families, families[i]) < i) {
                findings.at(location)
                        .error("is %d, which is listed already", families[i])
                        .hint("list each family once, and use VK_SHARING_MODE_EXCLUSIVE if that leaves one");
            } else if (count == 0) {
                findings.notChecked(Gap.QUEUE_FAMILIES);
            } else if (families[i] >= count) {
                findings.at(location).error("is %d, but the number of queue families is %d", families[i], count);
            }
        }
    }
}
