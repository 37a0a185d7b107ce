package dev.vkguard.rules.device;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.Capabilities;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.report.Tally;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.DeviceQueueInfo2;
import dev.vkguard.core.view.GetDeviceQueueArgs;

/** A device is asked only for queues that it was created with. */
@Example(
        wrong = "queueInfo.pQueuePriorities(stack.floats(1));\nvkGetDeviceQueue(device, family, 1, pQueue);",
        right = "queueInfo.pQueuePriorities(stack.floats(1, 1));\nvkGetDeviceQueue(device, family, 1, pQueue);")
final class QueueRetrievalRules {
    /** No set of flags is this, as an unsigned value. */
    private static final long ANY_FLAGS = -1;

    /** The count of queues that were not asked for. */
    private static final long NONE = -1;

    private QueueRetrievalRules() {}

    /** A queue is of a family that the device was created with. */
    @Checks("00384")
    static void familyWasRequested(GetDeviceQueueArgs args, Check check) {
        requireFamily(args.queueFamilyIndexField(), check);
    }

    /** A queue is of a family that the device was created with. */
    @Checks("01842")
    static void familyOfInfoWasRequested(DeviceQueueInfo2 info, Check check) {
        requireFamily(info.queueFamilyIndexField(), check);
    }

    /** vkGetDeviceQueue gives only queues that were created without flags. */
    @Checks("01841")
    static void queuesHaveNoFlags(GetDeviceQueueArgs args, Check check) {
        if (hasOnlyOtherFlags(args.queueFamilyIndex(), 0, check)) {
            check.reject(args.queueFamilyIndexField(), "the device's queues of that family were created with flags")
                    .hint("use vkGetDeviceQueue2, with the same flags");
        }
    }

    /** A queue's flags are those that it was created with. */
    @Checks("06225")
    static void flagsWereRequested(DeviceQueueInfo2 info, Check check) {
        if (hasOnlyOtherFlags(info.queueFamilyIndex(), info.flagsField().u32(), check)
                && areValid(info.flagsField().u32(), check)) {
            check.reject(
                            info.flagsField(),
                            "the device has no queues of family " + info.queueFamilyIndex() + " with those flags")
                    .hint("give exactly the flags of the VkDeviceQueueCreateInfo");
        }
    }

    /** A queue's index is below the number of queues that were created of its family. */
    @Checks("00385")
    static void indexWasRequested(GetDeviceQueueArgs args, Check check) {
        long plain = count(args.queueFamilyIndex(), 0, check);
        requireIndex(
                args.queueIndexField(),
                plain != NONE ? plain : count(args.queueFamilyIndex(), ANY_FLAGS, check),
                check);
    }

    /** A queue's index is below the number of queues that were created of its family with its flags. */
    @Checks("01843")
    static void indexOfInfoWasRequested(DeviceQueueInfo2 info, Check check) {
        requireIndex(
                info.queueIndexField(),
                count(info.queueFamilyIndex(), info.flagsField().u32(), check),
                check);
    }

    private static void requireFamily(Field family, Check check) {
        if (count(family.u32(), ANY_FLAGS, check) == NONE) {
            check.reject(
                            family,
                            "the device was created with queues of the families "
                                    + check.device().queueFamilies())
                    .hint("add a VkDeviceQueueCreateInfo for it when the device is created");
        }
    }

    private static void requireIndex(Field index, long count, Check check) {
        if (count != NONE && index.u32() >= count) {
            check.reject(index, "the device was created with " + Tally.plural(count, "such queue"))
                    .hint("it counts from 0 within the family, up to the queueCount of the VkDeviceQueueCreateInfo");
        }
    }

    private static boolean hasOnlyOtherFlags(long family, long flags, Check check) {
        return count(family, flags, check) == NONE && count(family, ANY_FLAGS, check) != NONE;
    }

    /** Flags that the device does not have are reported already. */
    private static boolean areValid(long flags, Check check) {
        Capabilities capabilities = check.device().capabilities();
        return capabilities.exceedsRegistry()
                || capabilities.unavailable(EnumType.named("VkDeviceQueueCreateFlagBits"), flags) == 0;
    }

    /** The most queues that one element of {@code pQueueCreateInfos} asked for, or the largest value if that is unknown. */
    private static long count(long family, long flags, Check check) {
        QueueRequest[] requests = QueueRequest.of(check.device());
        if (requests == null) {
            check.notChecked(Gap.UNSEEN_OBJECT);
            return Long.MAX_VALUE;
        }
        long count = NONE;
        for (QueueRequest request : requests) {
            if (request.family() == family
                    && (flags == ANY_FLAGS || Integer.toUnsignedLong(request.flags()) == flags)) {
                count = Math.max(count, request.count());
            }
        }
        return count;
    }
}
