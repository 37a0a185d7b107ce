package dev.vkguard.core.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ids of the spec's Valid Usage statements, by the command or struct that owns them. */
public final class Vuids {
    private static final String PREFIX = "VUID-";
    private static final String SITE = "https://docs.vulkan.org/";

    private Vuids() {}

    public static Set<String> owners() {
        return Table.named("vuids").names();
    }

    public static List<String> of(String owner) {
        Table table = Table.named("vuids");
        if (!table.has(owner)) {
            return List.of();
        }
        List<String> cells = table.cells(owner);
        List<String> vuids = new ArrayList<>();
        for (String tail : cells.subList(1, cells.size())) {
            vuids.add(tail.startsWith(PREFIX) ? tail : PREFIX + owner + "-" + tail);
        }
        return vuids;
    }

    public static boolean isInCopyChapter(String owner) {
        Table table = Table.named("vuids");
        return table.has(owner) && table.attributes(owner).get("chapter").equals("copies");
    }

    /** Whether a statement was written by hand and has a number, as opposed to being generated from the registry. */
    public static boolean isExplicit(String vuid) {
        return Character.isDigit(vuid.charAt(vuid.length() - 1));
    }

    /** The command or struct under which the spec lists an id, or null if it is no VUID. */
    public static @Nullable String ownerOf(String vuid) {
        int end = vuid.indexOf('-', PREFIX.length());
        if (!vuid.startsWith(PREFIX) || end < 0) {
            return null;
        }
        String named = vuid.substring(PREFIX.length(), end);
        if (of(named).contains(vuid)) {
            return named;
        }
        // A few ids keep the name that their owner had before it was promoted or restructured.
        Table table = Table.named("vuids");
        return owners().stream()
                .filter(owner -> table.cells(owner).contains(vuid))
                .findFirst()
                .orElse(null);
    }

    /** The address of the statement in the online specification, or null if the id is no VUID. */
    public static @Nullable String link(String vuid) {
        String owner = ownerOf(vuid);
        if (owner == null) {
            return null;
        }
        String page =
                isInCopyChapter(owner) ? "spec/latest/chapters/copies" : "refpages/latest/refpages/source/" + owner;
        return SITE + page + ".html#" + vuid;
    }
}
