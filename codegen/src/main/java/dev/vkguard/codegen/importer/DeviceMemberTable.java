package dev.vkguard.codegen.importer;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Names a constant for each member of the feature structs, or of the property structs. A row lists a struct's members
 * with their constants.
 *
 * <p>The core structs that hold a member share its constant. Any other struct with a member of that name gets one of
 * its own, which ends in its vendor, or starts with its subject where the vendor would not tell them apart.
 */
final class DeviceMemberTable {
    private record Holder(Xml struct, Xml member, boolean core) {
        String vendor() {
            return struct.name().replaceFirst(".*[a-z0-9]", "");
        }

        String subject() {
            return struct.name().replaceAll("^VkPhysicalDevice|(Features|Properties)\\w*$", "");
        }
    }

    private static final Pattern WORD =
            Pattern.compile("YCbCr|BFloat16|Rgba10x6|4x8|(?:Float|Int|Uint)\\d+|[123]D(?![a-z])"
                    + "|(?:[A-Z]+\\d+)+|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\\d+");

    /** These gained a prefix when they joined {@code VkPhysicalDeviceVulkan11Properties}. */
    private static final Map<String, String> RENAMED = Map.of(
            "VkPhysicalDeviceSubgroupProperties.supportedStages", "subgroupSupportedStages",
            "VkPhysicalDeviceSubgroupProperties.supportedOperations", "subgroupSupportedOperations",
            "VkPhysicalDeviceSubgroupProperties.quadOperationsInAllStages", "subgroupQuadOperationsInAllStages");

    /** It was promoted into a struct with more members, so it is no alias, but its limit is the same. */
    private static final String PROMOTED = "VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT";

    /** It says nothing without its subject. */
    private static final String VAGUE = "supportedQueues";

    private static final Set<String> CORE_PROPERTIES =
            Set.of("VkPhysicalDeviceProperties", "VkPhysicalDeviceLimits", "VkPhysicalDeviceSparseProperties");

    private DeviceMemberTable() {}

    static List<String> features(Api api) {
        return rows(
                api,
                struct -> struct.name().matches("VkPhysicalDevice\\w*Features[A-Z]*")
                        || struct.list("structextends").contains("VkPhysicalDeviceFeatures2"));
    }

    static List<String> limits(Api api) {
        return rows(
                api,
                struct -> CORE_PROPERTIES.contains(struct.name())
                        || struct.list("structextends").contains("VkPhysicalDeviceProperties2"));
    }

    private static List<String> rows(Api api, Predicate<Xml> wanted) {
        List<Holder> holders = new ArrayList<>();
        for (Xml struct : api.types.values()) {
            Set<String> from = api.providers(struct.name());
            if (!from.isEmpty() && wanted.test(struct)) {
                boolean core = struct.name().equals(PROMOTED)
                        || from.stream().anyMatch(name -> name.startsWith("VK_VERSION_"));
                struct.children("member").stream()
                        .filter(member -> isValue(api, struct, member))
                        .forEach(member -> holders.add(new Holder(struct, member, core)));
            }
        }
        Map<String, List<Holder>> byName =
                holders.stream().collect(groupingBy(DeviceMemberTable::name, TreeMap::new, toList()));
        Map<String, String> rows = new TreeMap<>();
        Set<String> constants = new HashSet<>();
        byName.forEach((name, namesakes) -> namesakes.stream()
                .map(holder -> constant(holder, namesakes))
                .distinct()
                .forEach(constant -> {
                    if (!constants.add(constant)) {
                        throw new IllegalArgumentException(name + " and another member would both be " + constant);
                    }
                }));
        for (Holder holder : holders) {
            String cell = holder.member.name() + " " + constant(holder, byName.getOrDefault(name(holder), List.of()));
            rows.merge(holder.struct.name(), "\t" + cell, String::concat);
        }
        return rows.entrySet().stream()
                .map(row -> row.getKey() + "\t" + row.getValue())
                .toList();
    }

    /** Leaves out the head of a struct, structs that have rows of their own, lists of structs, and lists' lengths. */
    private static boolean isValue(Api api, Xml struct, Xml member) {
        String type = member.child("type").text();
        Xml definition = api.types.get(type);
        boolean listOfStructs = member.text().contains("*")
                && definition != null
                && definition.get("category").equals("struct");
        return !member.name().matches("sType|pNext")
                && !CORE_PROPERTIES.contains(type)
                && !listOfStructs
                && struct.children("member").stream()
                        .noneMatch(list -> list.get("len").equals(member.name()));
    }

    private static String name(Holder holder) {
        return RENAMED.getOrDefault(holder.struct.name() + "." + holder.member.name(), holder.member.name());
    }

    private static String constant(Holder holder, List<Holder> namesakes) {
        String name = name(holder);
        String plain = upperCase(name.replaceFirst("^p(?=[A-Z])", ""));
        // The spec links a feature that does not own its name under another one.
        List<Holder> owners = namesakes.stream()
                .filter(other -> !other.member.has("featurelink"))
                .toList();
        if (holder.core || namesakes.size() == 1 || owners.equals(List.of(holder))) {
            return plain;
        }
        boolean vendorTells = namesakes.stream()
                        .filter(other -> !other.core && other.vendor().equals(holder.vendor()))
                        .count()
                == 1;
        return vendorTells && !name.equals(VAGUE)
                ? plain + "_" + holder.vendor()
                : upperCase(holder.subject()) + "_" + plain;
    }

    private static String upperCase(String name) {
        return WORD.matcher(name)
                .results()
                .map(MatchResult::group)
                .collect(joining("_"))
                .toUpperCase(Locale.ROOT);
    }
}
