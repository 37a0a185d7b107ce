package dev.vkguard.rules.device;

import static dev.vkguard.core.registry.Vk.VK_DEVICE_QUEUE_CREATE_INTERNALLY_SYNCHRONIZED_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_DEVICE_QUEUE_CREATE_PROTECTED_BIT;
import static dev.vkguard.core.registry.Vk.VK_QUEUE_PROTECTED_BIT;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import dev.vkguard.core.check.Check;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.report.Tally;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.DeviceCreateInfo;
import dev.vkguard.core.view.DeviceQueueCreateInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A device asks for queues that its families have, and for each kind once. */
@Example(
        wrong = "int[] families = {graphicsFamily, presentFamily};",
        right = "int[] families = IntStream.of(graphicsFamily, presentFamily).distinct().toArray();")
final class QueueCreationRules {
    private static final Gap FEATURES = new Gap("the device's features were never queried");

    private QueueCreationRules() {}

    /** Queues are of a family that the device has. */
    @Checks("00381")
    static void familyExists(DeviceQueueCreateInfo queues, Check check) {
        PhysicalDevice physical = check.physicalDevice();
        if (isOutOfRange(queues, physical)) {
            check.reject(
                            queues.queueFamilyIndexField(),
                            "the device's last queue family is " + (physical.queueFamilyCount() - 1))
                    .hint("pick one from vkGetPhysicalDeviceQueueFamilyProperties");
        } else if (physical.queueFamilyCount() == 0 && physical.queueFamily((int) queues.queueFamilyIndex()) == null) {
            check.notChecked(Gap.QUEUE_FAMILIES);
        }
    }

    /** No more queues are asked for than their family has. */
    @Checks("00382")
    static void familyHasTheQueues(DeviceQueueCreateInfo queues, Check check) {
        long available = available(queues, check);
        if (queues.queueCount() > available) {
            check.reject(
                    queues.queueCountField(),
                    "queue family " + queues.queueFamilyIndex() + " has " + Tally.plural(available, "queue"));
        }
    }

    /** The priority of each queue is from 0 to 1. */
    @Checks("00383")
    static void prioritiesAreNormalized(DeviceQueueCreateInfo queues, Check check) {
        // A count that has been reported, or that no family vouches for, may be far beyond the end of the array.
        boolean trusted =
                !isOutOfRange(queues, check.physicalDevice()) && queues.queueCount() <= available(queues, check);
        for (int i = 0; i < Math.min(queues.pQueuePrioritiesCount(), trusted ? Integer.MAX_VALUE : 1); i++) {
            if (!(queues.pQueuePriorities(i) >= 0 && queues.pQueuePriorities(i) <= 1)) {
                check.reject(queues.pQueuePrioritiesField(i), "a priority is from 0 to 1")
                        .hint("the array needs one float for each queue, and must still be alive at vkCreateDevice");
            }
        }
    }

    /** Protected queues need protectedMemory. */
    @Checks("02861")
    static void protectionIsEnabled(DeviceQueueCreateInfo queues, Check check) {
        if (isProtected(queues)) {
            DeviceRequest.needs(Feature.PROTECTED_MEMORY, queues.flagsField(), check);
        }
    }

    /** Protected queues are of a family that has them. */
    @Checks("06449")
    static void familyIsProtected(DeviceQueueCreateInfo queues, Check check) {
        QueueFamily family = isProtected(queues) ? familyOf(queues, check) : null;
        if (family != null && !family.hasAny(VK_QUEUE_PROTECTED_BIT)) {
            check.reject(queues.flagsField(), family + " has no protected queues");
        }
    }

    /** Queues that synchronize themselves need internallySynchronizedQueues. */
    @Checks("12348")
    static void internalSynchronizationIsEnabled(DeviceQueueCreateInfo queues, Check check) {
        if ((queues.flags() & VK_DEVICE_QUEUE_CREATE_INTERNALLY_SYNCHRONIZED_BIT_KHR) != 0) {
            DeviceRequest.needs(Feature.INTERNALLY_SYNCHRONIZED_QUEUES, queues.flagsField(), check);
        }
    }

    /** No two elements of pQueueCreateInfos have the same family and flags. */
    @Checks("02802")
    static void familiesAreListedOnce(DeviceCreateInfo info, Check check) {
        List<QueueRequest> all = QueueRequest.listOf(info);
        for (int i = 0; i < all.size(); i++) {
            QueueRequest request = all.get(i);
            int first = Iterables.indexOf(
                    all, other -> other.family() == request.family() && other.flags() == request.flags());
            if (first < i) {
                check.reject(
                                info.pQueueCreateInfos(i).queueFamilyIndexField(),
                                "pQueueCreateInfos[" + first + "] has the same family and flags")
                        .hint("list each family once, also where graphics and presentation turn out to share one");
            }
        }
    }

    /** The elements of pQueueCreateInfos that share a family together ask for no more queues than it has. */
    @Checks("06755")
    static void familyHasAllTheQueues(DeviceCreateInfo info, Check check) {
        ListMultimap<Long, QueueRequest> byFamily = Multimaps.index(QueueRequest.listOf(info), QueueRequest::family);
        for (long family : byFamily.keySet()) {
            List<QueueRequest> sharing = byFamily.get(family);
            if (sharing.size() > 1) {
                DeviceQueueCreateInfo last =
                        info.pQueueCreateInfos(sharing.get(sharing.size() - 1).index());
                long total = sharing.stream().mapToLong(QueueRequest::count).sum();
                long available = available(last, check);
                if (total > available) {
                    check.reject(
                            last.queueCountField(),
                            "that makes " + total + " queues of family " + family + ", which has " + available);
                }
            }
        }
    }

    /** The elements of pQueueCreateInfos that share a family have the same global priority, which is MEDIUM by default. */
    @Checks("06654")
    static void familyHasOnePriority(DeviceCreateInfo info, Check check) {
        List<QueueRequest> all = QueueRequest.listOf(info);
        for (QueueRequest request : all) {
            QueueRequest first = all.get(Iterables.indexOf(all, other -> other.family() == request.family()));
            if (first.globalPriority() != request.globalPriority()) {
                EnumType names = EnumType.named("VkQueueGlobalPriority");
                check.at(info.pQueueCreateInfos(request.index()).self())
                        .error(
                                "has the global priority %s, but pQueueCreateInfos[%d] of the same family has %s",
                                names.nameOf(request.globalPriority()),
                                first.index(),
                                names.nameOf(first.globalPriority()));
            }
        }
    }

    /** A device has a queue, unless it supports maintenance9. */
    @Checks("10778")
    static void hasAQueue(DeviceCreateInfo info, Check check) {
        PhysicalDevice physical = check.physicalDevice();
        if (info.queueCreateInfoCount() != 0 || physical.supports(Feature.MAINTENANCE_9)) {
            return;
        }
        if (physical.lacks(Feature.MAINTENANCE_9) || physical.lacks("VK_KHR_maintenance9")) {
            check.reject(info.queueCreateInfoCountField(), "a device that does not support maintenance9 needs a queue");
        } else {
            check.notChecked(FEATURES);
        }
    }

    private static boolean isProtected(DeviceQueueCreateInfo queues) {
        return (queues.flags() & VK_DEVICE_QUEUE_CREATE_PROTECTED_BIT) != 0;
    }

    private static boolean isOutOfRange(DeviceQueueCreateInfo queues, PhysicalDevice physical) {
        return physical.queueFamilyCount() != 0 && queues.queueFamilyIndex() >= physical.queueFamilyCount();
    }

    /** Null if the family does not exist, which is reported already, or if it is unknown, which counts as not checked. */
    static @Nullable QueueFamily familyOf(DeviceQueueCreateInfo queues, Check check) {
        if (isOutOfRange(queues, check.physicalDevice())) {
            return null;
        }
        QueueFamily family = check.physicalDevice().queueFamily((int) queues.queueFamilyIndex());
        if (family == null) {
            check.notChecked(Gap.QUEUE_FAMILIES);
        }
        return family;
    }

    /** How many queues a family has, or the largest value if that is unknown. */
    private static long available(DeviceQueueCreateInfo queues, Check check) {
        QueueFamily family = familyOf(queues, check);
        if (family != null && family.queueCount() == 0) {
            check.notChecked(Gap.QUEUE_FAMILIES);
        }
        return family == null || family.queueCount() == 0 ? Long.MAX_VALUE : family.queueCount();
    }
}
