package dev.vkguard.codegen.importer;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The VUID ids, by the command or struct that owns them. None of the spec's sentences is kept. */
final class VuidTable {
    /** The source lists owners in the spec's order, and does not name chapters. These two bound Copy Commands. */
    private static final String FIRST_COPY_OWNER = "vkCmdCopyMemoryKHR";

    private static final String LAST_COPY_OWNER = "VkTensorCopyARM";

    private VuidTable() {}

    static String version(JsonNode usage) {
        return usage.required("version info").required("api version").asText();
    }

    static List<String> rows(JsonNode usage) {
        List<String> rows = new ArrayList<>();
        boolean inCopyChapter = false;
        for (Map.Entry<String, JsonNode> entry : usage.required("validation").properties()) {
            String owner = entry.getKey();
            inCopyChapter |= owner.equals(FIRST_COPY_OWNER);
            StringJoiner row = new StringJoiner("\t").add(owner).add(inCopyChapter ? "chapter=copies" : "");
            entry.getValue().findValuesAsText("vuid").stream()
                    .distinct()
                    .forEach(vuid -> row.add(vuid.replace("VUID-" + owner + "-", "")));
            rows.add(row.toString());
            inCopyChapter &= !owner.equals(LAST_COPY_OWNER);
        }
        return rows;
    }
}
