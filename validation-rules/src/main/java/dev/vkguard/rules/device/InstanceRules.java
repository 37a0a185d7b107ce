package dev.vkguard.rules.device;

import static dev.vkguard.core.registry.Vk.VK_EXPORT_METAL_OBJECT_TYPE_METAL_COMMAND_QUEUE_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_EXPORT_METAL_OBJECT_TYPE_METAL_DEVICE_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_VALIDATION_FEATURE_ENABLE_DEBUG_PRINTF_EXT;
import static dev.vkguard.core.registry.Vk.VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_EXT;
import static dev.vkguard.core.registry.Vk.VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_RESERVE_BINDING_SLOT_EXT;

import dev.vkguard.api.Severity;
import dev.vkguard.core.check.Check;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.ExtensibleView;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.report.Tally;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.view.ApplicationInfo;
import dev.vkguard.core.view.DebugReportCallbackCreateInfoEXT;
import dev.vkguard.core.view.DebugUtilsMessengerCreateInfoEXT;
import dev.vkguard.core.view.DirectDriverLoadingListLUNARG;
import dev.vkguard.core.view.ExportMetalObjectCreateInfoEXT;
import dev.vkguard.core.view.InstanceCreateInfo;
import dev.vkguard.core.view.LayerSettingEXT;
import dev.vkguard.core.view.LayerSettingsCreateInfoEXT;
import dev.vkguard.core.view.ValidationFeaturesEXT;
import dev.vkguard.core.view.ValidationFlagsEXT;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An instance enables the extensions whose structs and flags it is created with. */
@Example(
        wrong = "info.pNext(messengerInfo);",
        right = "info.pNext(messengerInfo).ppEnabledExtensionNames(names(VK_EXT_DEBUG_UTILS_EXTENSION_NAME));")
final class InstanceRules {
    private InstanceRules() {}

    /** A VkDebugReportCallbackCreateInfoEXT in the chain needs VK_EXT_debug_report. */
    @Checks("04925")
    static void debugReportIsEnabled(InstanceCreateInfo info, Check check) {
        requireExtension(
                info, info.next(DebugReportCallbackCreateInfoEXT.TYPE), "VK_EXT_debug_report", Severity.ERROR, check);
    }

    /** A VkDebugUtilsMessengerCreateInfoEXT in the chain needs VK_EXT_debug_utils. */
    @Checks("04926")
    static void debugUtilsAreEnabled(InstanceCreateInfo info, Check check) {
        requireExtension(
                info, info.next(DebugUtilsMessengerCreateInfoEXT.TYPE), "VK_EXT_debug_utils", Severity.ERROR, check);
    }

    /** A VkDirectDriverLoadingListLUNARG in the chain needs VK_LUNARG_direct_driver_loading. */
    @Checks("09400")
    static void directLoadingIsEnabled(InstanceCreateInfo info, Check check) {
        requireExtension(
                info,
                info.next(DirectDriverLoadingListLUNARG.TYPE),
                "VK_LUNARG_direct_driver_loading",
                Severity.ERROR,
                check);
    }

    /** A VkLayerSettingsCreateInfoEXT in the chain needs VK_EXT_layer_settings. It is a warning, since layers read the struct without it. */
    @Checks("10242")
    static void layerSettingsAreEnabled(InstanceCreateInfo info, Check check) {
        requireExtension(
                info, info.next(LayerSettingsCreateInfoEXT.TYPE), "VK_EXT_layer_settings", Severity.WARNING, check);
    }

    /** A VkValidationFeaturesEXT in the chain needs VK_EXT_validation_features. It is a warning, since layers read the struct without it. */
    @Checks("10243")
    static void validationFeaturesAreEnabled(InstanceCreateInfo info, Check check) {
        requireExtension(
                info, info.next(ValidationFeaturesEXT.TYPE), "VK_EXT_validation_features", Severity.WARNING, check);
    }

    /** A VkValidationFlagsEXT in the chain needs VK_EXT_validation_flags. It is a warning, since layers read the struct without it. */
    @Checks("10244")
    static void validationFlagsAreEnabled(InstanceCreateInfo info, Check check) {
        requireExtension(info, info.next(ValidationFlagsEXT.TYPE), "VK_EXT_validation_flags", Severity.WARNING, check);
    }

    /** Listing portability devices needs VK_KHR_portability_enumeration. */
    @Checks("06559")
    static void portabilityIsEnabled(InstanceCreateInfo info, Check check) {
        if ((info.flags() & VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR) != 0
                && !extensions(info).contains("VK_KHR_portability_enumeration")) {
            check.reject(info.flagsField(), "VK_KHR_portability_enumeration is not enabled")
                    .hint(
                            "set the flag and add the extension together, and only if vkEnumerateInstanceExtensionProperties lists it");
        }
    }

    /** Of Metal's objects, an instance exports only devices and command queues. */
    @Checks("06779")
    static void exportsDevicesOrQueues(InstanceCreateInfo info, Check check) {
        ExportMetalObjectCreateInfoEXT export;
        for (int n = 0; (export = info.next(ExportMetalObjectCreateInfoEXT.TYPE, n)) != null; n++) {
            if (export.exportObjectType() != VK_EXPORT_METAL_OBJECT_TYPE_METAL_DEVICE_BIT_EXT
                    && export.exportObjectType() != VK_EXPORT_METAL_OBJECT_TYPE_METAL_COMMAND_QUEUE_BIT_EXT) {
                check.reject(
                        export.exportObjectTypeField(), "an instance exports only a Metal device or command queue");
            }
        }
    }

    /** The API version is 0, or at least 1.0. */
    @Checks("04010")
    static void versionExists(ApplicationInfo application, Check check) {
        if (application.apiVersion() != 0 && application.apiVersion() < Registry.apiVersion(1, 0)) {
            check.reject(application.apiVersionField(), "that is below Vulkan 1.0")
                    .hint("it is a packed version, such as VK_API_VERSION_1_3");
        }
    }

    /** A binding slot is reserved only for GPU-assisted validation or for debug printf. */
    @Checks("02967")
    static void reservedSlotHasAUse(ValidationFeaturesEXT features, Check check) {
        int reserve = indexOf(features, VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_RESERVE_BINDING_SLOT_EXT);
        if (reserve >= 0
                && indexOf(features, VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_EXT) < 0
                && indexOf(features, VK_VALIDATION_FEATURE_ENABLE_DEBUG_PRINTF_EXT) < 0) {
            check.reject(
                    features.pEnabledValidationFeaturesField(reserve),
                    "neither GPU_ASSISTED nor DEBUG_PRINTF is enabled");
        }
    }

    /** A layer's setting has the values that it counts. */
    @Checks("10070")
    static void settingHasValues(LayerSettingEXT setting, Check check) {
        if (setting.valueCount() != 0 && !Native.isPointer(setting.pValues())) {
            check.reject(setting.pValuesField(), "it must point at " + Tally.plural(setting.valueCount(), "value"));
        }
    }

    static List<String> extensions(InstanceCreateInfo info) {
        return new View(info.type(), info.address()).strings("ppEnabledExtensionNames");
    }

    private static void requireExtension(
            InstanceCreateInfo info, @Nullable ExtensibleView link, String extension, Severity severity, Check check) {
        if (link != null && !extensions(info).contains(extension)) {
            check.reject(link, extension + " is not enabled")
                    .severity(severity)
                    .hint("add it to ppEnabledExtensionNames");
        }
    }

    private static int indexOf(ValidationFeaturesEXT features, int wanted) {
        for (int i = 0; i < features.pEnabledValidationFeaturesCount(); i++) {
            if (features.pEnabledValidationFeatures(i) == wanted) {
                return i;
            }
        }
        return -1;
    }
}
