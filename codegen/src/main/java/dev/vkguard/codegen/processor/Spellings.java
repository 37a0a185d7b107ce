package dev.vkguard.codegen.processor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds which VUID a rule reports under each command. */
final class Spellings {
    private final Tables tables;
    private final Set<String> commands = new TreeSet<>();

    /** The VUIDs that can apply to a command, under its name and their last word. */
    private final Map<String, List<String>> byLastWord = new HashMap<>();

    Spellings(Tables tables) {
        this.tables = tables;
    }

    /**
     * Adds a command or struct that is lowered.
     *
     * @param indirectStructs the structs that it reads from device memory
     * @param apart the owners whose statements do not apply under any other
     */
    void add(String command, List<String> indirectStructs, Set<String> apart) {
        if (!tables.table("structs").containsKey(command)
                && !tables.table("commands").containsKey(command)) {
            throw new IllegalArgumentException(command + " is not a Vulkan command or struct");
        }
        // The search stops at what it has seen.
        Set<String> owners = new TreeSet<>(apart);
        owners.remove(command);
        reach(command, owners);
        owners.add(command);
        tables.members("commands", command).forEach(parameter -> reach(parameter.type(), owners));
        indirectStructs.forEach(each -> reach(each, owners));
        owners.removeIf(owner -> apart.contains(owner) && !owner.equals(command));
        commands.add(command);
        for (String owner : owners) {
            for (String vuid : tables.vuids(owner)) {
                List<String> alike =
                        byLastWord.computeIfAbsent(command + " " + lastWord(vuid), unused -> new ArrayList<>());
                if (!alike.contains(vuid)) {
                    alike.add(vuid);
                }
            }
        }
    }

    private static String lastWord(String vuid) {
        return vuid.substring(vuid.lastIndexOf('-') + 1);
    }

    private void reach(String type, Set<String> owners) {
        if (tables.table("structs").containsKey(type) && owners.add(type)) {
            tables.members("structs", type).forEach(member -> reach(member.type(), owners));
            tables.attribute("structs", type, "next").forEach(next -> reach(next, owners));
        }
    }

    /** Takes VUIDs out of what rules can match. */
    void exclude(Set<String> vuids) {
        byLastWord.values().forEach(reachable -> reachable.removeAll(vuids));
    }

    Set<String> commands() {
        return commands;
    }

    /** The VUIDs that end in the given whole words and can apply to a call of the command. */
    List<String> matching(String command, String tail) {
        String suffix = "-" + tail;
        return byLastWord.getOrDefault(command + " " + lastWord(tail), List.of()).stream()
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
