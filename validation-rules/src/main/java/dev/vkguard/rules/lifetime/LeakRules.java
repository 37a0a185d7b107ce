package dev.vkguard.rules.lifetime;

import static java.util.stream.Collectors.joining;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.report.Tally;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A device and an instance outlive their objects. */
@Example(
        wrong = "vkDestroyDevice(device, null);",
        right =
                "vkDestroyBuffer(device, vertices, null);\nvkFreeMemory(device, memory, null);\nvkDestroyDevice(device, null);")
final class LeakRules {

    /** Keeps the finding readable when a program leaks in a loop. */
    private static final int LISTED_PER_TYPE = 50;

    private static final Set<String> OF_INSTANCE =
            Set.of("VkDevice", "VkSurfaceKHR", "VkDebugUtilsMessengerEXT", "VkDebugReportCallbackEXT");

    private LeakRules() {}

    /** Every object of a device is destroyed or freed before the device is. */
    @Checks("05137")
    static void hasNoObjectsLeft(Disposal disposal, Check check) {
        reportLeaks(disposal, "device", LeakRules::isOwnedByProgram, check);
    }

    /** Every device, surface and debug callback of an instance is destroyed before the instance is. */
    @Checks("00629")
    static void instanceHasNoObjectsLeft(Disposal disposal, Check check) {
        reportLeaks(
                disposal,
                "instance",
                object -> OF_INSTANCE.contains(object.type().name())
                        && !object.birth().rebuilt(),
                check);
    }

    private static void reportLeaks(
            Disposal disposal, String parameter, Predicate<VulkanObject> needsDestroying, Check check) {
        List<VulkanObject> leaked = check.context().objects().descendants(disposal.object()).stream()
                .filter(needsDestroying)
                .toList();
        if (leaked.isEmpty() || !check.sawEveryCall()) {
            return;
        }
        Map<String, List<VulkanObject>> byType = leaked.stream()
                .collect(Collectors.groupingBy(object -> object.type().name(), TreeMap::new, Collectors.toList()));
        Draft draft = check.at(parameter)
                .error(
                        "is %s, which still has %s: %s",
                        disposal.object(),
                        Tally.plural(leaked.size(), "object"),
                        byType.values().stream().map(LeakRules::list).collect(joining("; ")));
        byType.values().forEach(objects -> draft.about(listed(objects)));
        draft.hint(
                "destroy them first%s",
                leaked.get(0).birth().origin() == null ? "; the setting stacks=true shows where each was created" : "");
    }

    /** Queues, and what pools and swapchains hand out, go with their owner. What a capture tool made may be its own. */
    private static boolean isOwnedByProgram(VulkanObject object) {
        return object.parent() instanceof Device
                && !Set.of("VkQueue", "VkCommandBuffer", "VkDescriptorSet")
                        .contains(object.type().name())
                && !(object.type() == Types.IMAGE && !(object instanceof Image))
                && !object.birth().rebuilt();
    }

    /** The objects with a name come first, since the program can tell those apart. */
    private static List<VulkanObject> listed(List<VulkanObject> objects) {
        return objects.stream()
                .sorted(Comparator.comparing(object -> object.mention().name().isEmpty()))
                .limit(LISTED_PER_TYPE)
                .toList();
    }

    private static String list(List<VulkanObject> objects) {
        int unlisted = objects.size() - LISTED_PER_TYPE;
        return listed(objects).stream()
                        .map(object -> object + createdAt(object.birth().origin()))
                        .collect(joining(", "))
                + (unlisted > 0 ? " and " + unlisted + " more" : "");
    }

    private static String createdAt(@Nullable Origin origin) {
        if (origin == null || (origin.site() == null && origin.call() < 0)) {
            return "";
        }
        return origin.site() != null
                ? " (created at " + origin.site() + ")"
                : " (created by call " + origin.call() + ")";
    }
}
