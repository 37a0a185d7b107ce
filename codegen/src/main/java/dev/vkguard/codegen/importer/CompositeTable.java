package dev.vkguard.codegen.importer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Structs, unions and commands. A command is laid out as a struct with one 8-byte slot for each parameter. */
final class CompositeTable {
    private record Layout(int size, int alignment, List<String> members) {}

    private static final int SLOT = 8;
    private static final Pattern DIMENSION = Pattern.compile("\\[(\\w+)]");
    private static final Pattern BIT_FIELD = Pattern.compile(":(\\d+)");

    private final Api api;
    private final ScalarTable scalars;
    private final EnumTable enums;
    private final Map<String, Layout> layouts = new HashMap<>();

    CompositeTable(Api api, ScalarTable scalars, EnumTable enums) {
        this.api = api;
        this.scalars = scalars;
        this.enums = enums;
    }

    List<String> structRows() {
        Map<String, Set<String>> extendedBy = new HashMap<>();
        List<Xml> structs = api.types.values().stream()
                .filter(type -> !type.children("member").isEmpty()
                        && !api.providers(type.name()).isEmpty())
                .toList();
        for (Xml struct : structs) {
            for (String base : struct.list("structextends")) {
                extendedBy
                        .computeIfAbsent(api.canonical(base), unused -> new TreeSet<>())
                        .add(struct.name());
            }
        }
        List<String> rows = new ArrayList<>();
        for (Xml struct : structs) {
            Layout layout = layout(struct.name());
            Xml first = struct.child("member");
            Attributes attributes = new Attributes()
                    .add("size", "" + layout.size())
                    .add("sType", first.has("values") ? "" + enums.value(first.get("values")) : "")
                    .flag("union", struct.get("category").equals("union"))
                    .flag("repeatable", struct.get("allowduplicate").equals("true"))
                    .add("next", extendedBy.getOrDefault(struct.name(), Set.of()))
                    .add("from", api.providers(struct.name()));
            rows.add(struct.name() + "\t" + attributes + "\t" + String.join("\t", layout.members()));
        }
        return rows;
    }

    List<String> commandRows() {
        List<String> rows = new ArrayList<>();
        for (Xml command : api.root.child("commands").children("command")) {
            Set<String> from = api.providers(command.name());
            if (from.isEmpty()) {
                continue;
            }
            Attributes attributes =
                    new Attributes().add("alias", command.get("alias")).add("from", from);
            StringBuilder parameters = new StringBuilder();
            if (!command.has("alias")) {
                attributes.add("returns", command.child("proto").child("type").text());
                for (String key : List.of("queues", "renderpass", "videocoding", "tasks")) {
                    attributes.add(key, command.get(key));
                }
                int offset = 0;
                for (Xml parameter : command.children("param")) {
                    parameters.append('\t').append(cell(parameter, offset, true));
                    offset += SLOT;
                }
            }
            rows.add(command.name() + "\t" + attributes + parameters);
        }
        return rows;
    }

    private Layout layout(String name) {
        Layout known = layouts.get(name);
        if (known != null) {
            return known;
        }
        Xml struct = requireNonNull(api.types.get(name), name);
        boolean union = struct.get("category").equals("union");
        List<String> cells = new ArrayList<>();
        int end = 0;
        int alignment = 1;
        int usedBits = 0;
        for (Xml member : struct.children("member")) {
            Layout element = element(member);
            Matcher bitField = BIT_FIELD.matcher(member.text());
            int offset = union ? 0 : usedBits > 0 ? end - element.size() : alignUp(end, element.alignment());
            String cell = cell(member, offset, false);
            if (bitField.find()) {
                cell += " shift=" + usedBits + " width=" + bitField.group(1);
                usedBits = (usedBits + Integer.parseInt(bitField.group(1))) % Integer.SIZE;
            }
            cells.add(cell);
            end = Math.max(end, offset + element.size() * Math.max(1, fixedLength(member)));
            alignment = Math.max(alignment, element.alignment());
        }
        Layout layout = new Layout(alignUp(end, alignment), alignment, cells);
        layouts.put(name, layout);
        return layout;
    }

    private Layout element(Xml member) {
        int size = member.text().contains("*") ? SLOT : scalars.size(type(member));
        if (size == 0) {
            throw new IllegalArgumentException("the size of " + type(member) + " is unknown: add it to ScalarTable");
        }
        return size < 0 ? layout(type(member)) : new Layout(size, size, List.of());
    }

    private String type(Xml member) {
        return api.canonical(member.child("type").text());
    }

    private int fixedLength(Xml member) {
        return DIMENSION
                .matcher(member.text())
                .results()
                .map(match -> match.group(1))
                .map(text -> text.startsWith("VK_") ? (int) enums.value(text) : Integer.parseInt(text))
                .reduce((a, b) -> a * b)
                .orElse(0);
    }

    private String cell(Xml member, int offset, boolean parameter) {
        int pointers = (int) member.text().chars().filter(c -> c == '*').count();
        int fixed = fixedLength(member);
        List<String> length = member.list(member.has("altlen") ? "altlen" : "len");
        String count = length.isEmpty() || length.get(0).equals("null-terminated")
                ? ""
                : length.get(0).replace(" ", "");
        if (parameter && fixed > 0) {
            // C passes an array parameter as a pointer.
            count = "" + fixed;
            pointers = 1;
            fixed = 0;
        }
        List<String> optional = member.list("optional");
        Attributes attributes = new Attributes()
                .add("pointers", pointers > 0 ? "" + pointers : "")
                .flag("out", pointers > 0 && !member.text().contains("const "))
                .add("fixed", fixed > 0 ? "" + fixed : "")
                .add("len", count.replace("VK_UUID_SIZE", "" + enums.value("VK_UUID_SIZE")))
                .add("stride", member.get("stride"))
                .flag("optional", !optional.isEmpty() && optional.get(0).equals("true"))
                .flag("optionalElements", optional.size() > 1 && optional.get(1).equals("true"))
                .flag("noautovalidity", member.has("noautovalidity"))
                .add("externsync", member.get("externsync"))
                .add("selector", member.get("selector"))
                .add(
                        "selection",
                        member.list("selection").stream()
                                .map(name -> "" + enums.value(name))
                                .toList());
        return (member.name() + " " + type(member) + " " + offset + " " + attributes).strip();
    }

    private static int alignUp(int value, int alignment) {
        return (value + alignment - 1) / alignment * alignment;
    }
}
