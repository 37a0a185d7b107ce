package dev.vkguard.codegen.importer;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The small tables that are copied out of the registry with little work: formats, stages and the like. */
final class FactTables {
    private FactTables() {}

    static List<String> formats(Api api) {
        List<String> rows = new ArrayList<>();
        for (Xml format : api.root.child("formats").children("format")) {
            Attributes attributes = new Attributes();
            for (String key : List.of("blockSize", "blockExtent", "packed", "chroma")) {
                attributes.add(key, format.get(key));
            }
            attributes
                    .add("class", format.get("class").replace(' ', '_'))
                    .add("compressed", format.get("compressed").replace(' ', '_'))
                    .add("components", joined(format, "component", "name", "bits", "numericFormat"))
                    .add("planes", joined(format, "plane", "compatible", "widthDivisor", "heightDivisor"));
            rows.add(format.name() + "\t" + attributes);
        }
        return rows;
    }

    private static List<String> joined(Xml parent, String tag, String... keys) {
        return parent.children(tag).stream()
                .map(child -> Stream.of(keys).map(child::get).collect(joining(":")))
                .toList();
    }

    static List<String> stages(Api api) {
        Xml sync = api.root.child("sync");
        List<String> rows = new ArrayList<>();
        for (Xml stage : sync.children("syncstage")) {
            Attributes attributes = new Attributes()
                    .add("queues", joined(stage, "syncsupport", "queues"))
                    .add("covers", joined(stage, "syncequivalent", "stage"));
            rows.add((stage.name() + "\t" + attributes).strip());
        }
        return rows;
    }

    static List<String> accesses(Api api) {
        return api.root.child("sync").children("syncaccess").stream()
                .map(access -> (access.name() + "\t"
                                + new Attributes().add("stages", joined(access, "syncsupport", "stage")))
                        .strip())
                .toList();
    }

    static List<String> extensions(Api api) {
        List<String> rows = new ArrayList<>();
        for (Xml extension : api.extensions) {
            Attributes attributes = new Attributes()
                    .add("type", extension.get("type"))
                    .add("promotedTo", extension.get("promotedto"))
                    .add("depends", extension.get("depends"));
            rows.add(extension.name() + "\t" + attributes);
        }
        return rows;
    }

    /** The constants that are in no enum: floats, the names of extensions, and the versions of the API. */
    static List<String> constants(Api api) {
        Set<String> rows = new TreeSet<>();
        for (Xml block : api.root.children("enums")) {
            for (Xml value : block.children("enum")) {
                if (value.get("type").equals("float")) {
                    rows.add(value.name() + "\tfloat\t" + Float.parseFloat(value.get("value")));
                }
            }
        }
        for (Api.Requirement requirement : api.requirements) {
            for (Xml value : requirement.block().children("enum")) {
                if (value.get("value").startsWith("\"")) {
                    rows.add(value.name() + "\tstring\t" + value.get("value").replace("\"", ""));
                }
            }
        }
        for (Xml version : api.root.children("feature")) {
            List<String> parts = Splitter.on('.').splitToList(version.get("number"));
            int packed = (Integer.parseInt(parts.get(0)) << 22) | (Integer.parseInt(parts.get(1)) << 12);
            rows.add("VK_API_VERSION_" + String.join("_", parts) + "\tint\t" + packed);
        }
        return List.copyOf(rows);
    }
}
