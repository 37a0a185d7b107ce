package dev.vkguard.codegen.processor;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds which VUID a rule reports under each command. */
final class Spellings {
    private final Tables tables;
    private final Map<String, Set<String>> vuidsByCommand = new TreeMap<>();

    Spellings(Tables tables) {
        this.tables = tables;
    }

    /** Adds a command that is lowered, with the structs that it reads from device memory. */
    void add(String command, List<String> indirectStructs) {
        if (!tables.table("commands").containsKey(command)) {
            throw new IllegalArgumentException(command + " is not a Vulkan command");
        }
        Set<String> owners = new TreeSet<>(Set.of(command));
        tables.members("commands", command).forEach(parameter -> reach(parameter.type(), owners));
        indirectStructs.forEach(struct -> reach(struct, owners));
        vuidsByCommand.put(
                command,
                owners.stream()
                        .flatMap(owner -> tables.vuids(owner).stream())
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    private void reach(String type, Set<String> owners) {
        if (tables.table("structs").containsKey(type) && owners.add(type)) {
            tables.members("structs", type).forEach(member -> reach(member.type(), owners));
            tables.attribute("structs", type, "next").forEach(next -> reach(next, owners));
        }
    }

    /** Takes VUIDs out of what rules can match. */
    void exclude(Set<String> vuids) {
        vuidsByCommand.values().forEach(reachable -> reachable.removeAll(vuids));
    }

    Set<String> commands() {
        return vuidsByCommand.keySet();
    }

    /** The VUIDs that end in the given whole words and can apply to a call of the command. */
    List<String> matching(String command, String tail) {
        String suffix = "-" + tail;
        return vuidsByCommand.getOrDefault(command, Set.of()).stream()
                .filter(vuid -> vuid.endsWith(suffix))
                .toList();
    }

    /** The same for every lowered command. A tail that matches nothing is a misspelling. */
    Set<String> matching(String tail) {
        Set<String> all = new TreeSet<>();
        commands().forEach(command -> all.addAll(matching(command, tail)));
        if (all.isEmpty()) {
            throw new IllegalArgumentException("no VUID of a lowered command ends in \"" + tail + "\"");
        }
        return all;
    }
}
