package dev.vkguard.rules.device;

import com.google.common.primitives.Longs;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.Check;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.object.Slot;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.DeviceGroupDeviceCreateInfo;
import dev.vkguard.core.view.EnumeratePhysicalDeviceGroupsArgs;
import dev.vkguard.core.view.PhysicalDeviceGroupProperties;
import java.util.stream.IntStream;

/** A device is made of different physical devices of one group. */
@Example(
        wrong = "vkCreateDevice(anyPhysicalDevice, info.pNext(groupInfo), null, pDevice);",
        right = "vkCreateDevice(groupMembers[0], info.pNext(groupInfo), null, pDevice);")
final class DeviceGroupRules {

    private static final Gap GROUPS = new Gap("the device groups were never queried");

    /** The handles of the group that a physical device is in. */
    private static final Slot<long[]> GROUP = new Slot<>(long[].class);

    private DeviceGroupRules() {}

    @RecordsResult("vkEnumeratePhysicalDeviceGroups")
    static void learnGroups(Call call, CheckContext context) {
        EnumeratePhysicalDeviceGroupsArgs args = EnumeratePhysicalDeviceGroupsArgs.of(call);
        for (int i = 0; i < args.pPhysicalDeviceGroupPropertiesCount(); i++) {
            PhysicalDeviceGroupProperties group = args.pPhysicalDeviceGroupProperties(i);
            long[] members = IntStream.range(0, group.physicalDevicesCount())
                    .limit(group.physicalDeviceCount())
                    .mapToLong(group::physicalDevices)
                    .toArray();
            for (long member : members) {
                PhysicalDevice physical = context.find(Types.PHYSICAL_DEVICE, member, PhysicalDevice.class);
                if (physical != null) {
                    GROUP.set(physical, members);
                }
            }
        }
    }

    /** No physical device is listed twice. */
    @Checks("00375")
    static void membersAreUnique(DeviceGroupDeviceCreateInfo group, Check check) {
        long[] members = members(group);
        for (int i = 0; i < members.length; i++) {
            int first = Longs.indexOf(members, members[i]);
            if (first < i) {
                check.reject(group.pPhysicalDevicesField(i), "so is pPhysicalDevices[" + first + "]");
            }
        }
    }

    /** The physical devices are all in one of the groups that vkEnumeratePhysicalDeviceGroups gives. */
    @Checks("00376")
    static void membersAreOfOneGroup(DeviceGroupDeviceCreateInfo group, Check check) {
        for (int i = 1; i < group.pPhysicalDevicesCount(); i++) {
            PhysicalDevice first = check.find(group.pPhysicalDevicesField(0), PhysicalDevice.class);
            PhysicalDevice other = check.find(group.pPhysicalDevicesField(i), PhysicalDevice.class);
            if (first == null || other == null || first == other) {
                continue;
            }
            long[] known = GROUP.find(first) != null ? GROUP.find(first) : GROUP.find(other);
            if (known == null) {
                check.notChecked(GROUPS);
            } else if (!Longs.contains(known, first.handle()) || !Longs.contains(known, other.handle())) {
                check.reject(
                        group.pPhysicalDevicesField(i), "that is in another device group than pPhysicalDevices[0]");
            }
        }
    }

    /** The physical device that vkCreateDevice is called on is among those listed, if any are. */
    @Checks("00377")
    static void includesItsOwn(DeviceGroupDeviceCreateInfo group, Check check) {
        if (group.physicalDeviceCount() != 0
                && !Longs.contains(members(group), check.physicalDevice().handle())) {
            check.at(group.pPhysicalDevicesField())
                    .error("lacks %s, which the device is created on", check.physicalDevice());
        }
    }

    private static long[] members(DeviceGroupDeviceCreateInfo group) {
        return IntStream.range(0, group.pPhysicalDevicesCount())
                .mapToLong(group::pPhysicalDevices)
                .toArray();
    }
}
