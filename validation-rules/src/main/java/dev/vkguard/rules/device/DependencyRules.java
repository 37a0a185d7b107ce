package dev.vkguard.rules.device;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.vkguard.core.check.Check;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.Instance;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.registry.Extensions;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Table;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.ApplicationInfo;
import dev.vkguard.core.view.CreateDeviceArgs;
import dev.vkguard.core.view.CreateInstanceArgs;
import dev.vkguard.core.view.DeviceCreateInfo;
import dev.vkguard.core.view.InstanceCreateInfo;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An extension is enabled together with all that it depends on. */
@Example(
        wrong = "info.ppEnabledExtensionNames(names(VK_KHR_RAY_QUERY_EXTENSION_NAME));",
        right =
                "info.ppEnabledExtensionNames(names(VK_KHR_RAY_QUERY_EXTENSION_NAME,\n"
                        + "        VK_KHR_ACCELERATION_STRUCTURE_EXTENSION_NAME, VK_KHR_DEFERRED_HOST_OPERATIONS_EXTENSION_NAME));")
final class DependencyRules {

    private static final int VULKAN_1_0 = Registry.apiVersion(1, 0);

    private DependencyRules() {}

    /** Each extension of an instance has the extensions and the version that it depends on. */
    @Checks("01388")
    static void instanceHasDependencies(CreateInstanceArgs args, Check check) {
        InstanceCreateInfo info = args.pCreateInfo();
        ApplicationInfo application = info.pApplicationInfo();
        int version = Math.max(VULKAN_1_0, application == null ? 0 : (int) application.apiVersion());
        List<String> names = InstanceRules.extensions(info);
        EnabledExtensions enabled = new EnabledExtensions(names, version);

        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            String missing = Extensions.isDeviceExtension(name) ? null : Extensions.missing(name, enabled::has);
            if (!Table.named("extensions").has(name)
                    || (missing != null && Extensions.missing(name, enabled::mayHave) == null)) {
                check.notChecked(Gap.UNKNOWN_EXTENSION);
            } else if (missing != null) {
                report(info.ppEnabledExtensionNamesField(i), name, missing, check)
                        .hint("enable %s too%s", missing, namesVersion(missing) ? "; " + askedFor(version) : "");
            }
        }
    }

    /** Each extension of a device has the extensions and the version that it depends on. The version is the lower of the device's and the one in VkApplicationInfo, and an instance extension must be enabled on the instance. */
    @Checks("01387")
    static void deviceHasDependencies(CreateDeviceArgs args, Check check) {
        PhysicalDevice physical = check.physicalDevice();
        if (!(physical.root() instanceof Instance instance)) {
            check.notChecked(Gap.UNSEEN_OBJECT);
            return;
        }
        DeviceCreateInfo info = args.pCreateInfo();
        List<String> names = DeviceRequest.extensions(info);
        /* A capture may not hold the device's version. That is then anything from 1.0 up to the instance's. */
        boolean versionKnown = physical.apiVersion() != 0;
        EnabledExtensions ofInstance = new EnabledExtensions(instance.extensions(), instance.apiVersion());
        EnabledExtensions atMost =
                new EnabledExtensions(names, versionKnown ? physical.usableVersion() : instance.apiVersion());
        EnabledExtensions atLeast = versionKnown ? atMost : new EnabledExtensions(names, VULKAN_1_0);

        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            String missing = missing(name, ofInstance::has, atMost::has);
            if (!Table.named("extensions").has(name)
                    || (missing != null && missing(name, ofInstance::mayHave, atMost::mayHave) == null)) {
                check.notChecked(Gap.UNKNOWN_EXTENSION);
            } else if (missing != null) {
                report(info.ppEnabledExtensionNamesField(i), name, missing, check)
                        .hint("%s", advice(missing, instance, physical));
            } else if (!versionKnown && missing(name, ofInstance::has, atLeast::has) != null) {
                check.notChecked(Gap.DEVICE_PROPERTIES);
            }
        }
    }

    private static @Nullable String missing(
            String extension, Predicate<String> ofInstance, Predicate<String> ofDevice) {
        return Extensions.isInstanceExtension(extension)
                ? null
                : Extensions.missing(
                        extension, name -> (Extensions.isInstanceExtension(name) ? ofInstance : ofDevice).test(name));
    }

    private static Draft report(Field element, String extension, String missing, Check check) {
        return check.at(element).error("is %s, which also needs %s", extension, missing);
    }

    private static String advice(String missing, Instance instance, PhysicalDevice physical) {
        StringBuilder advice = new StringBuilder("enable " + missing + " too");
        Splitter.on(CharMatcher.anyOf(" ()"))
                .splitToStream(missing)
                .filter(Extensions::isInstanceExtension)
                .distinct()
                .forEach(name -> advice.append("; ").append(name).append(" goes in VkInstanceCreateInfo"));
        if (namesVersion(missing)) {
            advice.append("; ").append(askedFor(instance.apiVersion()));
            if (physical.apiVersion() != 0) {
                advice.append(", and the device has ").append(EnabledExtensions.text(physical.apiVersion()));
            }
        }
        return advice.toString();
    }

    private static boolean namesVersion(String missing) {
        return missing.contains("Vulkan ");
    }

    private static String askedFor(int version) {
        return "VkApplicationInfo.apiVersion asks for Vulkan " + EnabledExtensions.text(version);
    }
}
