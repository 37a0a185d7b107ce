package dev.vkguard.codegen.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The part of the registry that is Vulkan proper, and which versions and extensions provide each name. */
final class Api {
    /** A {@code <require>} block with the version or extension that holds it. */
    record Requirement(String provider, int extensionNumber, Xml block) {}

    final Xml root;
    final List<Xml> extensions;
    final List<Requirement> requirements = new ArrayList<>();
    final Map<String, Xml> types = new LinkedHashMap<>();
    private final Map<String, Set<String>> providers = new HashMap<>();

    Api(Xml root) {
        this.root = root;
        extensions = root.child("extensions").children("extension").stream()
                .filter(extension -> extension.list("supported").contains("vulkan"))
                .toList();
        root.child("types").children("type").forEach(type -> types.put(type.name(), type));
        for (Xml feature : root.children("feature")) {
            require(feature, "VK_VERSION_" + feature.get("number").replace('.', '_'), 0);
        }
        for (Xml extension : extensions) {
            require(extension, extension.name(), Integer.parseInt(extension.get("number")));
        }
    }

    private void require(Xml holder, String provider, int number) {
        for (Xml block : holder.children("require")) {
            requirements.add(new Requirement(provider, number, block));
            block.children("type").forEach(type -> provide(canonical(type.name()), provider));
            block.children("command").forEach(command -> provide(command.name(), provider));
        }
    }

    private void provide(String name, String provider) {
        providers.computeIfAbsent(name, unused -> new TreeSet<>()).add(provider);
    }

    /** The versions and extensions that provide a type or command; empty if it is not part of Vulkan. */
    Set<String> providers(String name) {
        return providers.getOrDefault(name, Set.of());
    }

    /** The name that a type alias stands for. */
    String canonical(String type) {
        Xml xml = types.get(type);
        return xml != null && xml.has("alias") ? canonical(xml.get("alias")) : type;
    }
}
