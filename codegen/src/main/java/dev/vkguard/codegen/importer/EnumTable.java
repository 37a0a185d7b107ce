package dev.vkguard.codegen.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Enum values, flag bits and API constants, with the versions and extensions that add each. */
final class EnumTable {
    private static final long EXTENSION_BASE = 1_000_000_000L;
    private static final Pattern COMPLEMENT = Pattern.compile("\\(~(\\d+)(U|ULL)\\)");

    private final Map<String, Set<String>> namesByType = new TreeMap<>();
    private final Map<String, Long> values = new HashMap<>();
    private final Map<String, String> aliases = new HashMap<>();
    private final Map<String, Set<String>> providers = new HashMap<>();
    private final Set<String> unconditional = new HashSet<>();
    private final Set<String> wide = new HashSet<>();

    EnumTable(Api api) {
        for (Xml block : api.root.children("enums")) {
            String type = block.get("type").equals("constants") ? "constants" : block.name();
            namesByType.put(type, new LinkedHashSet<>());
            if (block.get("bitwidth").equals("64")) {
                wide.add(type);
            }
            for (Xml value : block.children("enum")) {
                if (!value.get("type").equals("float")) {
                    add(type, value, 0);
                    unconditional.add(value.name());
                }
            }
        }
        Map<String, Set<String>> providersByName = new HashMap<>();
        for (Api.Requirement requirement : api.requirements) {
            for (Xml value : requirement.block().children("enum")) {
                if (value.has("extends")) {
                    add(api.canonical(value.get("extends")), value, requirement.extensionNumber());
                    providersByName
                            .computeIfAbsent(value.name(), unused -> new TreeSet<>())
                            .add(requirement.provider());
                }
            }
        }
        providersByName.forEach((name, from) -> providers
                .computeIfAbsent(canonical(name), unused -> new TreeSet<>())
                .addAll(from));
    }

    private void add(String type, Xml value, int extensionNumber) {
        namesByType.computeIfAbsent(type, unused -> new LinkedHashSet<>()).add(value.name());
        if (value.has("alias")) {
            aliases.put(value.name(), value.get("alias"));
        } else if (value.has("bitpos")) {
            values.put(value.name(), 1L << Integer.parseInt(value.get("bitpos")));
        } else if (value.has("offset")) {
            long extension = value.has("extnumber") ? Long.parseLong(value.get("extnumber")) : extensionNumber;
            long number = EXTENSION_BASE + (extension - 1) * 1000 + Long.parseLong(value.get("offset"));
            values.put(value.name(), value.has("dir") ? -number : number);
        } else {
            values.put(value.name(), literal(value.get("value")));
        }
    }

    private static long literal(String text) {
        Matcher complement = COMPLEMENT.matcher(text);
        if (!complement.matches()) {
            return Long.decode(text.replaceAll("U?L*$", ""));
        }
        long value = ~Long.parseLong(complement.group(1));
        return complement.group(2).equals("U") ? value & 0xFFFF_FFFFL : value;
    }

    private String canonical(String name) {
        String alias = aliases.get(name);
        return alias == null ? name : canonical(alias);
    }

    long value(String name) {
        Long value = values.get(canonical(name));
        if (value == null) {
            throw new IllegalArgumentException("no value for " + name);
        }
        return value;
    }

    boolean isWide(String type) {
        return wide.contains(type);
    }

    List<String> rows() {
        List<String> rows = new ArrayList<>();
        namesByType.forEach((type, names) -> {
            StringJoiner row = new StringJoiner("\t").add(type).add(isWide(type) ? "64" : "32");
            names.stream().filter(values::containsKey).forEach(name -> row.add(cell(name)));
            names.stream()
                    .filter(name -> !values.containsKey(name) && values.containsKey(canonical(name)))
                    .forEach(name -> row.add(name + " " + value(name) + " alias"));
            rows.add(row.toString());
        });
        return rows;
    }

    private String cell(String name) {
        Set<String> from = unconditional.contains(name) ? Set.of() : providers.getOrDefault(name, Set.of());
        return name + " " + value(name) + (from.isEmpty() ? "" : " from=" + String.join(",", from));
    }
}
