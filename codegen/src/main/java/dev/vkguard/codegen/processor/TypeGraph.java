package dev.vkguard.codegen.processor;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Which structs each command and struct can lead to, through members and {@code pNext} chains. */
final class TypeGraph {
    private final SetMultimap<String, String> children = LinkedHashMultimap.create();
    private final SetMultimap<String, String> parents = LinkedHashMultimap.create();

    TypeGraph(Tables tables) {
        Set<String> structs = tables.table("structs").keySet();
        for (String table : List.of("commands", "structs")) {
            for (String name : tables.table(table).keySet()) {
                Stream.concat(
                                tables.items(table, name).stream()
                                        .map(cell -> Tables.words(cell).get(1)),
                                tables.attribute(table, name, "next").stream())
                        .filter(structs::contains)
                        .forEach(child -> children.put(name, child));
            }
        }
        Multimaps.invertFrom(children, parents);
    }

    /** An owner with all that it leads to, except by way of some others. */
    Set<String> below(String owner, Set<String> barred) {
        return search(owner, children, barred);
    }

    /** The commands that lead to a struct by a way that passes none of some owners. */
    List<String> commandsAbove(String struct, Set<String> barred) {
        return search(struct, parents, barred).stream()
                .filter(owner -> owner.startsWith("vk"))
                .toList();
    }

    private static Set<String> search(String start, SetMultimap<String, String> edges, Set<String> barred) {
        Set<String> found = new TreeSet<>(Set.of(start));
        Deque<String> open = new ArrayDeque<>(found);
        while (!open.isEmpty()) {
            for (String next : edges.get(open.remove())) {
                if (!barred.contains(next) && found.add(next)) {
                    open.add(next);
                }
            }
        }
        return found;
    }
}
