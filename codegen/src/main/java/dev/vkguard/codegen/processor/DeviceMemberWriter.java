package dev.vkguard.codegen.processor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Writes the enums {@code Feature} and {@code Limit}. */
final class DeviceMemberWriter {
    static final String PACKAGE = "dev.vkguard.core.registry";

    private DeviceMemberWriter() {}

    static String source(Tables tables, String table, String name, String javadoc) {
        Map<String, List<String>> structs = new TreeMap<>();
        Map<String, String> members = new TreeMap<>();
        for (String struct : tables.table(table).keySet()) {
            for (String cell : tables.items(table, struct)) {
                List<String> words = Tables.words(cell);
                structs.computeIfAbsent(words.get(1), unused -> new ArrayList<>())
                        .add(struct);
                // A member that was renamed gained a prefix.
                members.merge(words.get(1), words.get(0), (a, b) -> a.length() < b.length() ? b : a);
            }
        }
        StringJoiner constants = new StringJoiner(",\n");
        structs.forEach((constant, holders) -> {
            holders.sort(Comparator.comparing(struct -> struct.startsWith("VkPhysicalDeviceVulkan1")));
            constants.add("  %s(\"%s\", \"%s\")".formatted(constant, members.get(constant), String.join(" ", holders)));
        });
        return """
                package %1$s;

                import java.util.List;

                /** %2$s */
                public enum %3$s {
                %4$s;

                  private final String member;
                  private final String structs;

                  %3$s(String member, String structs) { this.member = member; this.structs = structs; }

                  /** The member's name in C. */
                  public String member() { return member; }

                  /** The structs that hold it. The struct of a whole version comes last. */
                  public List<String> structs() { return List.of(structs.split(" ")); }

                  @Override public String toString() { return member; }
                }
                """.formatted(PACKAGE, javadoc, name, constants);
    }
}
