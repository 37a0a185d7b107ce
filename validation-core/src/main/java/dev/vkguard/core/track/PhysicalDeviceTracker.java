package dev.vkguard.core.track;

import static dev.vkguard.core.registry.Vk.VK_ERROR_FORMAT_NOT_SUPPORTED;
import static dev.vkguard.core.registry.Vk.VK_INCOMPLETE;

import com.google.common.collect.Iterables;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.RecordsFailure;
import dev.vkguard.core.check.RecordsResult;
import dev.vkguard.core.check.Tracker;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.FormatSupport;
import dev.vkguard.core.object.ImageLimits;
import dev.vkguard.core.object.MemoryType;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.DeviceMembers;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Learns about a physical device from the answers to queries. */
final class PhysicalDeviceTracker {
    private interface Learner {
        void learn(PhysicalDevice physical, View arguments);
    }

    private PhysicalDeviceTracker() {}

    @RecordsResult({
        "vkGetPhysicalDevice(|QueueFamily|Memory|Format)Properties2?",
        "vkGetPhysicalDeviceFeatures2?",
        "vkEnumerateDeviceExtensionProperties"
    })
    static @Nullable Tracker learner(Command query) {
        Learner learner = switch (query.canonicalName()) {
            case "vkGetPhysicalDeviceProperties", "vkGetPhysicalDeviceProperties2" -> PhysicalDeviceTracker::properties;
            case "vkGetPhysicalDeviceQueueFamilyProperties", "vkGetPhysicalDeviceQueueFamilyProperties2" ->
                PhysicalDeviceTracker::queueFamilies;
            case "vkGetPhysicalDeviceMemoryProperties", "vkGetPhysicalDeviceMemoryProperties2" ->
                PhysicalDeviceTracker::memoryTypes;
            case "vkGetPhysicalDeviceFormatProperties", "vkGetPhysicalDeviceFormatProperties2" ->
                PhysicalDeviceTracker::format;
            case "vkGetPhysicalDeviceFeatures", "vkGetPhysicalDeviceFeatures2" -> PhysicalDeviceTracker::features;
            case "vkEnumerateDeviceExtensionProperties" -> PhysicalDeviceTracker::extensions;
            default -> null;
        };
        return learner == null
                ? null
                : (call, context) -> {
                    boolean partial = call.command().returnsResult() && (int) call.result() == VK_INCOMPLETE;
                    if (context.receiver() instanceof PhysicalDevice physical && !partial) {
                        learner.learn(physical, call.view());
                    }
                };
    }

    private static void properties(PhysicalDevice physical, View arguments) {
        View properties = arguments.struct("pProperties");
        View core = properties.unwrap("properties");
        physical.setApiVersion(core.getInt("apiVersion"));
        for (View struct : Iterables.concat(
                List.of(core, core.struct("limits"), core.struct("sparseProperties")), properties.chain())) {
            for (DeviceMembers.Held<Limit> limit : DeviceMembers.limits(struct.type())) {
                physical.setLimit(limit.constant(), LimitValue.read(limit.member(), struct.address()));
            }
        }
    }

    private static void features(PhysicalDevice physical, View arguments) {
        View features = arguments.struct("pFeatures");
        for (View struct : Iterables.concat(List.of(features.unwrap("features")), features.chain())) {
            for (DeviceMembers.Held<Feature> feature : DeviceMembers.features(struct.type())) {
                physical.setSupport(feature.constant(), feature.member().read(struct.address()) != 0);
            }
        }
    }

    private static void queueFamilies(PhysicalDevice physical, View arguments) {
        if (arguments.get("pQueueFamilyProperties") == 0) {
            // With an array, the count is only how many the program asked for.
            physical.setQueueFamilyCount((int) arguments.element("pQueueFamilyPropertyCount", 0));
        }
        List<View> families = arguments.structs("pQueueFamilyProperties");
        for (int i = 0; i < families.size(); i++) {
            View family = families.get(i).unwrap("queueFamilyProperties");
            // Every family has a queue. One without is a blank that a capture tool wrote.
            if (family.get("queueCount") != 0) {
                physical.setQueueFamily(QueueFamily.of(i, family));
            }
        }
    }

    private static void memoryTypes(PhysicalDevice physical, View arguments) {
        physical.setMemoryTypes(
                MemoryType.listOf(arguments.struct("pMemoryProperties").unwrap("memoryProperties")));
    }

    /** Learns the answer to a query without a chain, on which the limits could depend in many ways. */
    @RecordsResult("vkGetPhysicalDeviceImageFormatProperties2?")
    @RecordsFailure("vkGetPhysicalDeviceImageFormatProperties2?")
    static void imageLimits(Call call, CheckContext context) {
        View query = call.view().unwrap("pImageFormatInfo");
        if (!(context.receiver() instanceof PhysicalDevice physical)
                || (query.has("pNext") && query.get("pNext") != 0)) {
            return;
        }
        if ((int) call.result() == VK_ERROR_FORMAT_NOT_SUPPORTED) {
            physical.setImageLimits(ImageLimits.Kind.of(query), ImageLimits.UNSUPPORTED);
        } else if (!call.failed()) {
            ImageLimits limits =
                    ImageLimits.of(call.view().struct("pImageFormatProperties").unwrap("imageFormatProperties"));
            if (limits.isSupported()) {
                physical.setImageLimits(ImageLimits.Kind.of(query), limits);
            }
        }
    }

    private static void format(PhysicalDevice physical, View arguments) {
        FormatSupport support = physical.format(arguments.getInt("format"));
        View properties = arguments.struct("pFormatProperties");
        View narrow = properties.unwrap("formatProperties");
        tilings(support, narrow, false);
        for (View struct : properties.chain()) {
            // A driver that does not know the wide struct leaves it as it was, which shows in its low bits.
            if (struct.type().name().equals("VkFormatProperties3") && agree(struct, narrow)) {
                tilings(support, struct, true);
            } else if (struct.has("optimalTilingTensorFeatures")) {
                support.tensor(false).learn(struct.get("optimalTilingTensorFeatures"), true);
                support.tensor(true).learn(struct.get("linearTilingTensorFeatures"), true);
            } else if (struct.has("pDrmFormatModifierProperties")) {
                for (View modifier : struct.structs("pDrmFormatModifierProperties")) {
                    support.modifier(modifier.get("drmFormatModifier"))
                            .learn(
                                    modifier.get("drmFormatModifierTilingFeatures"),
                                    modifier.type().name().contains("2"));
                }
            }
        }
    }

    private static boolean agree(View wide, View narrow) {
        return Stream.of("linearTilingFeatures", "optimalTilingFeatures", "bufferFeatures")
                .allMatch(tiling -> (narrow.get(tiling) & ~wide.get(tiling)) == 0);
    }

    private static void tilings(FormatSupport support, View properties, boolean wide) {
        support.image(true).learn(properties.get("linearTilingFeatures"), wide);
        support.image(false).learn(properties.get("optimalTilingFeatures"), wide);
        support.buffer().learn(properties.get("bufferFeatures"), wide);
    }

    private static void extensions(PhysicalDevice physical, View arguments) {
        if (arguments.get("pLayerName") == 0 && arguments.get("pProperties") != 0) {
            physical.setExtensions(arguments.structs("pProperties").stream()
                    .map(extension -> extension.string("extensionName"))
                    .toList());
        }
    }
}
