package dev.vkguard.core.track;

import static dev.vkguard.core.registry.Vk.VK_INCOMPLETE;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.MemoryType;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.registry.DeviceMembers;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.view.EnumerateDeviceExtensionPropertiesArgs;
import dev.vkguard.core.view.GetPhysicalDeviceFeatures2Args;
import dev.vkguard.core.view.GetPhysicalDeviceFeaturesArgs;
import dev.vkguard.core.view.GetPhysicalDeviceMemoryProperties2Args;
import dev.vkguard.core.view.GetPhysicalDeviceMemoryPropertiesArgs;
import dev.vkguard.core.view.GetPhysicalDeviceProperties2Args;
import dev.vkguard.core.view.GetPhysicalDevicePropertiesArgs;
import dev.vkguard.core.view.GetPhysicalDeviceQueueFamilyProperties2Args;
import dev.vkguard.core.view.GetPhysicalDeviceQueueFamilyPropertiesArgs;
import dev.vkguard.core.view.PhysicalDeviceProperties;
import dev.vkguard.core.view.QueueFamilyProperties;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Learns a physical device's limits, features, queue families, memory types and extensions from the answers to queries. */
final class PhysicalDeviceTracker {
    private PhysicalDeviceTracker() {}

    @RecordsResult
    static void properties(GetPhysicalDevicePropertiesArgs args, CheckContext context) {
        if (context.receiver() instanceof PhysicalDevice physical) {
            learnProperties(physical, args.pProperties());
        }
    }

    @RecordsResult
    static void properties2(GetPhysicalDeviceProperties2Args args, CheckContext context) {
        if (context.receiver() instanceof PhysicalDevice physical) {
            learnProperties(physical, args.pProperties().properties());
            untyped(args.pProperties()).chain().forEach(struct -> learnLimits(physical, struct));
        }
    }

    private static void learnProperties(PhysicalDevice physical, PhysicalDeviceProperties core) {
        physical.setApiVersion((int) core.apiVersion());
        Stream.of(core, core.limits(), core.sparseProperties())
                .forEach(struct -> learnLimits(physical, untyped(struct)));
    }

    private static void learnLimits(PhysicalDevice physical, View struct) {
        for (DeviceMembers.Held<Limit> limit : DeviceMembers.limits(struct.type())) {
            physical.setLimit(limit.constant(), LimitValue.read(limit.member(), struct.address()));
        }
    }

    @RecordsResult
    static void features(GetPhysicalDeviceFeaturesArgs args, CheckContext context) {
        if (context.receiver() instanceof PhysicalDevice physical) {
            learnFeatures(physical, untyped(args.pFeatures()));
        }
    }

    @RecordsResult
    static void features2(GetPhysicalDeviceFeatures2Args args, CheckContext context) {
        if (context.receiver() instanceof PhysicalDevice physical) {
            learnFeatures(physical, untyped(args.pFeatures().features()));
            untyped(args.pFeatures()).chain().forEach(struct -> learnFeatures(physical, struct));
        }
    }

    private static void learnFeatures(PhysicalDevice physical, View struct) {
        for (DeviceMembers.Held<Feature> feature : DeviceMembers.features(struct.type())) {
            physical.setSupport(feature.constant(), feature.member().read(struct.address()) != 0);
        }
    }

    private static View untyped(Cursor struct) {
        return new View(struct.type(), struct.address());
    }

    @RecordsResult
    static void queueFamilies(GetPhysicalDeviceQueueFamilyPropertiesArgs args, CheckContext context) {
        if (context.receiver() instanceof PhysicalDevice physical) {
            learnFamilies(
                    physical,
                    args.pQueueFamilyPropertiesAddress(),
                    args.pQueueFamilyPropertyCount(0),
                    args::pQueueFamilyProperties);
        }
    }

    @RecordsResult
    static void queueFamilies2(GetPhysicalDeviceQueueFamilyProperties2Args args, CheckContext context) {
        if (context.receiver() instanceof PhysicalDevice physical) {
            learnFamilies(
                    physical,
                    args.pQueueFamilyPropertiesAddress(),
                    args.pQueueFamilyPropertyCount(0),
                    i -> args.pQueueFamilyProperties(i).queueFamilyProperties());
        }
    }

    private static void learnFamilies(
            PhysicalDevice physical, long array, long count, IntFunction<QueueFamilyProperties> families) {
        if (array == 0) {
            // With an array, the count is only how many the program asked for.
            physical.setQueueFamilyCount((int) count);
        }
        for (int i = 0; Native.isPointer(array) && i < count; i++) {
            QueueFamilyProperties family = families.apply(i);
            // Every family has a queue. One without is a blank that a capture tool wrote.
            if (family.queueCount() != 0) {
                physical.setQueueFamily(QueueFamily.of(i, family));
            }
        }
    }

    @RecordsResult
    static void memoryTypes(GetPhysicalDeviceMemoryPropertiesArgs args, CheckContext context) {
        if (context.receiver() instanceof PhysicalDevice physical) {
            physical.setMemoryTypes(MemoryType.listOf(args.pMemoryProperties()));
        }
    }

    @RecordsResult
    static void memoryTypes2(GetPhysicalDeviceMemoryProperties2Args args, CheckContext context) {
        if (context.receiver() instanceof PhysicalDevice physical) {
            physical.setMemoryTypes(MemoryType.listOf(args.pMemoryProperties().memoryProperties()));
        }
    }

    @RecordsResult("vkEnumerateDeviceExtensionProperties")
    static void extensions(Call call, CheckContext context) {
        EnumerateDeviceExtensionPropertiesArgs args = EnumerateDeviceExtensionPropertiesArgs.of(call);
        if (context.receiver() instanceof PhysicalDevice physical
                && (int) call.result() != VK_INCOMPLETE
                && args.pLayerName() == null
                && args.pPropertiesAddress() != 0) {
            physical.setExtensions(IntStream.range(0, args.pPropertiesCount())
                    .mapToObj(i -> args.pProperties(i).extensionName())
                    .toList());
        }
    }
}
