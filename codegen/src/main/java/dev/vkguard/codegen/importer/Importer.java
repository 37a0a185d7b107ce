package dev.vkguard.codegen.importer;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes the registry tables. Their format is described in {@code docs/architecture.md}. */
public final class Importer {
    private Importer() {}

    public static void main(String[] args) {
        if (args.length != 3) {
            System.err.println("usage: Importer VK_XML VALIDUSAGE_JSON OUTPUT_FOLDER");
            System.exit(2);
        }
        try {
            run(Path.of(args[0]), Path.of(args[1]), Path.of(args[2]));
        } catch (IOException | IllegalArgumentException e) {
            System.err.println("cannot import the registry: " + e);
            System.exit(2);
        }
    }

    /** Reads both sources whole before it writes, so a bad source leaves the old tables as they were. */
    public static void run(Path vkXml, Path validUsage, Path output) throws IOException {
        Api api = new Api(Xml.read(vkXml));
        EnumTable enums = new EnumTable(api);
        ScalarTable scalars = new ScalarTable(api, enums);
        CompositeTable composites = new CompositeTable(api, scalars, enums);
        JsonNode usage = new ObjectMapper().readTree(validUsage.toFile());

        Map<String, List<String>> tables = new TreeMap<>();
        tables.put("scalars", scalars.rows());
        tables.put("enums", enums.rows());
        tables.put("structs", composites.structRows());
        tables.put("commands", composites.commandRows());
        tables.put("formats", FactTables.formats(api));
        tables.put("stages", FactTables.stages(api));
        tables.put("accesses", FactTables.accesses(api));
        tables.put("extensions", FactTables.extensions(api));
        tables.put("constants", FactTables.constants(api));
        tables.put("features", DeviceMemberTable.features(api));
        tables.put("limits", DeviceMemberTable.limits(api));
        tables.put("vuids", VuidTable.rows(usage));
        tables.put("version", List.of("spec\t" + VuidTable.version(usage)));

        Files.createDirectories(output);
        for (Map.Entry<String, List<String>> table : tables.entrySet()) {
            String text =
                    table.getValue().stream().sorted().map(row -> row + "\n").collect(joining());
            Files.writeString(output.resolve(table.getKey() + ".tsv"), text);
        }
    }
}
