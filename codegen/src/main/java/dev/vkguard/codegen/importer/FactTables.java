package dev.vkguard.codegen.importer;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The small tables that are copied out of the registry with little work: formats, stages, accesses and extensions. */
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
            Attributes attributes =
                    new Attributes().add("type", extension.get("type")).add("promotedTo", extension.get("promotedto"));
            rows.add(extension.name() + "\t" + attributes);
        }
        return rows;
    }
}
