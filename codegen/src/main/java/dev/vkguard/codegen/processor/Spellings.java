package dev.vkguard.codegen.processor;

import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.SetMultimap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Finds which VUID a rule reports under each spelling: each command, struct or other owner that rules run for. */
final class Spellings {
    /** A VUID, with the owner that the spec lists it under. */
    record Statement(String owner, String vuid) {}

    private final Tables tables;

    /** The statements of each spelling, by the last word of their VUID. */
    private final Map<String, SetMultimap<String, Statement>> byLastWord = new HashMap<>();

    Spellings(Tables tables) {
        this.tables = tables;
    }

    /** Adds a spelling, with the owners whose statements can apply to it. */
    void add(String spelling, Set<String> owners) {
        for (String owner : owners) {
            for (String vuid : tables.vuids(owner)) {
                byLastWord
                        .computeIfAbsent(
                                lastWord(vuid),
                                unused -> MultimapBuilder.treeKeys()
                                        .linkedHashSetValues()
                                        .build())
                        .put(spelling, new Statement(owner, vuid));
            }
        }
    }

    private static String lastWord(String vuid) {
        return vuid.substring(vuid.lastIndexOf('-') + 1);
    }

    /** The statements whose VUID ends in some whole words, by the spellings that they can apply to. */
    ListMultimap<String, Statement> matching(String tail) {
        ListMultimap<String, Statement> found =
                MultimapBuilder.treeKeys().arrayListValues().build();
        byLastWord.getOrDefault(lastWord(tail), ImmutableSetMultimap.of()).forEach((spelling, statement) -> {
            if (statement.vuid().endsWith("-" + tail)) {
                found.put(spelling, statement);
            }
        });
        return found;
    }
}
