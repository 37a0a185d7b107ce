package dev.vkguard.rules.device;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.view.CreateDeviceArgs;
import dev.vkguard.core.view.DeviceCreateInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@code VkDeviceCreateInfo} turns on, before there is a device to ask. */
final class DeviceRequest {

    private static final String CORE_FEATURES = "VkPhysicalDeviceFeatures";

    private DeviceRequest() {}

    /** The create info around the struct that is being checked, or null if that has strayed into another command. */
    static @Nullable DeviceCreateInfo around(Check check) {
        return check.command().name().equals("vkCreateDevice")
                ? CreateDeviceArgs.of(check.context().call()).pCreateInfo()
                : null;
    }

    static View untyped(DeviceCreateInfo info) {
        return new View(info.type(), info.address());
    }

    static List<String> extensions(DeviceCreateInfo info) {
        return untyped(info).strings("ppEnabledExtensionNames");
    }

    static boolean enables(DeviceCreateInfo info, Feature feature) {
        return placeOf(info, feature) != null;
    }

    /** The member that turns a feature on, as a path from the create info, or null if none does. */
    static @Nullable String placeOf(DeviceCreateInfo info, Feature feature) {
        View head = untyped(info);
        for (String struct : feature.structs()) {
            boolean core = struct.equals(CORE_FEATURES);
            if (core
                    && info.pEnabledFeatures() != null
                    && head.struct("pEnabledFeatures").get(feature.member()) != 0) {
                return "pEnabledFeatures->" + feature;
            }
            View link = head.chained(core ? CORE_FEATURES + "2" : struct);
            if (link != null && link.unwrap("features").get(feature.member()) != 0) {
                return "pNext<" + link.type() + ">." + (core ? "features." : "") + feature;
            }
        }
        return null;
    }

    /** Reports a value, in any struct of {@code vkCreateDevice}, if that call does not turn on a feature. */
    static void needs(Feature feature, Field field, Check check) {
        DeviceCreateInfo info = around(check);
        if (info != null && !enables(info, feature)) {
            reportOff(feature, field, check.valueOf(field), check);
        }
    }

    static void reportOff(Feature feature, Object location, Object value, Check check) {
        check.at(location)
                .error("is %s, which needs the %s feature, and that is off", value, feature)
                .hint("enable %s in %s too", feature, String.join(" or ", feature.structs()));
    }
}
