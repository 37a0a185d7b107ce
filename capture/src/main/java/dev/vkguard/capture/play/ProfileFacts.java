package dev.vkguard.capture.play;

import com.google.common.collect.Iterables;
import dev.vkguard.api.Severity;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.engine.Engine;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.FormatSupport;
import dev.vkguard.core.object.PhysicalDevice;
import dev.vkguard.core.object.QueueFamily;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.profile.Profile;
import dev.vkguard.core.profile.StatedCapabilities;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.view.QueueFamilyProperties;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives a capture's physical devices the facts of a profile. One serves any number of captures at once. */
public final class ProfileFacts {
    /** The id under which a device's needs are reported that the profile does not meet. */
    public static final String NOT_IN_PROFILE = "VKGUARD-not-in-profile";

    private static final long NARROW_BITS = Integer.MAX_VALUE;

    private final Profile profile;
    private final boolean overrides;
    private final Map<Limit, LimitValue> limits;
    private final Set<Feature> features;
    private final List<QueueFamily> queueFamilies = new ArrayList<>();

    /**
     * Reads what rules need from a profile.
     *
     * @param overrides whether its facts replace the capture's, or only fill in for those that it lacks
     */
    public ProfileFacts(Profile profile, boolean overrides) {
        this.profile = profile;
        this.overrides = overrides;
        limits = StatedCapabilities.limits(profile);
        features = StatedCapabilities.features(profile);
        try (Arena arena = new Arena()) {
            for (int i = 0; i < profile.queueFamilyCount(); i++) {
                View family = arena.struct("VkQueueFamilyProperties");
                profile.fillQueueFamily(i, family);
                if (!profile.statesQueueCount(i)) {
                    family.set("queueCount", 0);
                }
                queueFamilies.add(QueueFamily.of(i, QueueFamilyProperties.TYPE.at(family.address())));
            }
        }
    }

    /** Whether the capture's answer to a query must be left unlearnt, since it is another device's. */
    boolean replaces(Command query) {
        Profile.Section section = switch (query.canonicalName()) {
            case "vkGetPhysicalDeviceProperties", "vkGetPhysicalDeviceProperties2" -> Profile.Section.PROPERTIES;
            case "vkGetPhysicalDeviceQueueFamilyProperties", "vkGetPhysicalDeviceQueueFamilyProperties2" ->
                Profile.Section.QUEUE_FAMILIES;
            case "vkGetPhysicalDeviceFormatProperties",
                    "vkGetPhysicalDeviceFormatProperties2",
                    "vkGetPhysicalDeviceImageFormatProperties",
                    "vkGetPhysicalDeviceImageFormatProperties2" -> Profile.Section.FORMATS;
            case "vkGetPhysicalDeviceFeatures", "vkGetPhysicalDeviceFeatures2" -> Profile.Section.FEATURES;
            case "vkEnumerateDeviceExtensionProperties" -> Profile.Section.EXTENSIONS;
            default -> null;
        };
        return overrides && section != null && profile.states(section);
    }

    /** Supplies what a call is about to need. That is left until now so that the capture's own queries come first. */
    void before(Call call, Engine engine) {
        View arguments = call.view();
        Scalar type = call.command().dispatchType();
        if (type == null
                || !arguments.has("pCreateInfo")
                || arguments.struct("pCreateInfo").isNull()) {
            return;
        }
        View info = arguments.struct("pCreateInfo");
        VulkanObject receiver = engine.objects().findAlive(type, call.argument(0), null);
        String format = info.has("imageFormat") ? "imageFormat" : "format";
        if (receiver instanceof PhysicalDevice physical && call.command().name().equals("vkCreateDevice")) {
            supply(physical, info.strings("ppEnabledExtensionNames"));
            if (overrides) {
                reportUnmetNeeds(physical, info, engine);
            }
        } else if (receiver instanceof Device device && info.has(format)) {
            supplyFormat(device.physical(), info.getInt(format));
        }
    }

    private void supply(PhysicalDevice physical, List<String> enabled) {
        if (profile.apiVersion() != 0 && (overrides || physical.apiVersion() == 0)) {
            physical.setApiVersion(profile.apiVersion());
        }
        limits.forEach((limit, value) -> {
            if (physical.limit(limit) == null) {
                physical.setLimit(limit, value);
            }
        });
        // A profile that only fills in may be of a lesser device, so what it leaves out stays unknown.
        boolean complete = overrides && profile.states(Profile.Section.FEATURES);
        for (Feature feature : Feature.values()) {
            if (complete || (features.contains(feature) && !physical.lacks(feature))) {
                physical.setSupport(feature, features.contains(feature));
            }
        }
        queueFamilies.stream()
                .filter(family -> physical.queueFamily(family.index()) == null)
                .forEach(physical::setQueueFamily);
        if (overrides && !queueFamilies.isEmpty()) {
            physical.setQueueFamilyCount(queueFamilies.size());
        }
        // No device has an extension without a name, so this asks whether the capture has listed the device's own.
        if (profile.states(Profile.Section.EXTENSIONS) && !physical.lacks("")) {
            physical.setExtensions(profile.extensions().keySet());
            physical.setExtensions(overrides ? List.of() : enabled);
        }
    }

    private void supplyFormat(PhysicalDevice physical, int format) {
        boolean unlistedMeansUnsupported = overrides && profile.states(Profile.Section.FORMATS);
        Profile.FormatFeatures stated = profile.formats().get(format);
        if (stated != null || unlistedMeansUnsupported) {
            Profile.FormatFeatures features = stated == null ? Profile.FormatFeatures.NONE : stated;
            fillIn(physical.format(format).image(true), features.linear(), features.wide());
            fillIn(physical.format(format).image(false), features.optimal(), features.wide());
        }
    }

    private static void fillIn(FormatSupport.Features known, long bits, boolean wide) {
        if (!known.knows(-1L)) {
            known.learn(known.knows(NARROW_BITS) ? bits & ~NARROW_BITS : bits, wide);
        }
    }

    /** These break no rule of the spec, but on the profile's device {@code vkCreateDevice} would fail. */
    private void reportUnmetNeeds(PhysicalDevice physical, View info, Engine engine) {
        Set<String> unmet = new LinkedHashSet<>();
        for (String extension : info.strings("ppEnabledExtensionNames")) {
            if (profile.states(Profile.Section.EXTENSIONS) && !physical.supports(extension)) {
                unmet.add("the extension " + extension);
            }
        }
        for (View chained : Iterables.concat(List.of(info.struct("pEnabledFeatures")), info.chain())) {
            View struct = chained.unwrap("features");
            if (!struct.isNull() && profile.states(Profile.Section.FEATURES)) {
                Profile.featuresIn(struct.type()).stream()
                        .filter(feature -> struct.get(feature) != 0 && !profile.hasFeature(struct.type(), feature))
                        .forEach(feature -> unmet.add("the feature " + feature));
            }
        }
        Origin origin = engine.objects().source().origin("vkCreateDevice");
        for (String need : unmet) {
            engine.reporter()
                    .report(Report.of(
                            NOT_IN_PROFILE,
                            Severity.ERROR,
                            "pCreateInfo enables " + need + ", which the profile does not have",
                            origin));
        }
    }
}
