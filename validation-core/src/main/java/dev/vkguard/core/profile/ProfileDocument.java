package dev.vkguard.core.profile;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.text.JsonValues;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks the profile in a Vulkan Profiles file, and the capability blocks that make it up. */
final class ProfileDocument {
    private static final Pattern VERSION = Pattern.compile("(\\d)\\.(\\d{1,3})(?:\\.(\\d{1,3}))?");

    private final Map<String, Object> blocks;
    private final Map<String, Object> profiles;

    ProfileDocument(Map<String, Object> root) {
        blocks = JsonValues.object(root.get("capabilities"), "\"capabilities\"");
        profiles = JsonValues.object(root.get("profiles"), "\"profiles\"");
        if (blocks.isEmpty()) {
            throw new IllegalArgumentException(
                    "it has no \"capabilities\"; `vulkaninfo --json` writes a file of the right kind");
        }
    }

    /** The blocks of the chosen profile, in the order in which they apply. With no profile, that is all of them. */
    List<Map<String, Object>> blocks() {
        Set<String> names = new LinkedHashSet<>();
        chosen().ifPresentOrElse(
                        profile -> collect(profile, new HashSet<>(), names), () -> names.addAll(blocks.keySet()));
        return names.stream()
                .map(name -> JsonValues.object(blocks.get(name), "the capability block \"" + name + "\""))
                .toList();
    }

    /** Whether a profile builds on one in another file, so that this file lists only what it adds. */
    boolean isSupplement() {
        return !profiles.keySet().stream().flatMap(name -> bases(name).stream()).allMatch(profiles::containsKey);
    }

    /** The packed {@code api-version} of the chosen profile, or 0. */
    int apiVersion() {
        Object text = chosen().map(name -> profile(name).get("api-version")).orElse(null);
        if (text == null) {
            return 0;
        }
        Matcher version = VERSION.matcher(text.toString());
        if (!version.matches()) {
            throw new IllegalArgumentException("\"api-version\" is \"" + text + "\", not a version such as 1.3.280");
        }
        int patch = version.group(3) == null ? 0 : Integer.parseInt(version.group(3));
        return Registry.apiVersion(Integer.parseInt(version.group(1)), Integer.parseInt(version.group(2))) | patch;
    }

    /** The first profile that no other one builds on. */
    private Optional<String> chosen() {
        Set<String> bases =
                profiles.keySet().stream().flatMap(name -> bases(name).stream()).collect(toImmutableSet());
        return profiles.keySet().stream().min(Comparator.comparing(bases::contains));
    }

    private Map<String, Object> profile(String name) {
        return JsonValues.object(profiles.get(name), "the profile \"" + name + "\"");
    }

    private List<String> bases(String name) {
        return JsonValues.array(profile(name).get("profiles"), "\"profiles\" of " + name).stream()
                .map(String::valueOf)
                .toList();
    }

    private void collect(String profile, Set<String> visited, Set<String> into) {
        if (!visited.add(profile)) {
            return;
        }
        bases(profile).forEach(base -> collect(base, visited, into));
        for (Object entry : JsonValues.array(profile(profile).get("capabilities"), "\"capabilities\" of " + profile)) {
            // A nested list holds alternatives, of which a device needs one.
            String name =
                    String.valueOf(entry instanceof List<?> choices && !choices.isEmpty() ? choices.get(0) : entry);
            if (!blocks.containsKey(name)) {
                throw new IllegalArgumentException(
                        profile + " uses the capability block \"" + name + "\", which the file does not have");
            }
            into.add(name);
        }
    }
}
