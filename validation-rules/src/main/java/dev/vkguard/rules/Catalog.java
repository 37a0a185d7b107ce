package dev.vkguard.rules;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import dev.vkguard.core.registry.Vuids;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Says of every VUID whether vkguard checks it, and of a checked one what it demands. */
public final class Catalog {
    /** Whether a statement is checked. */
    public enum Status {
        CHECKED,
        UNCHECKED,
        UNCHECKABLE
    }

    /** A group of rules, with LWJGL code that breaks one of them and the same code mended. */
    public record Family(String title, String wrong, String right) {}

    /**
     * One statement of the spec.
     *
     * @param text for a checked statement what it demands, for an uncheckable one why it is, and otherwise empty
     */
    public record Entry(String vuid, Status status, String text, Optional<Family> family) {}

    private final Map<String, Family> families = new HashMap<>();
    private final Map<String, Entry> declared = new HashMap<>();
    private final Set<String> implicit = ImplicitFamilies.checked();

    private Catalog() {}

    /** Reads what the build wrote down from the rules' declarations. */
    public static Catalog load() {
        Catalog catalog = new Catalog();
        try (JsonParser json =
                new JsonFactory().createParser(requireNonNull(Catalog.class.getResourceAsStream("catalog.json")))) {
            json.nextToken();
            Map<String, Map<String, List<String>>> sections = new HashMap<>();
            for (String section; (section = json.nextFieldName()) != null; ) {
                sections.put(section, readSection(json));
            }
            catalog.add(sections);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return catalog;
    }

    /** Reads an object, and keeps the strings that each of its values holds. */
    private static Map<String, List<String>> readSection(JsonParser json) throws IOException {
        Map<String, List<String>> section = new HashMap<>();
        json.nextToken();
        JsonStreamContext level = json.getParsingContext();
        for (String key; (key = json.nextFieldName()) != null; ) {
            List<String> strings = new ArrayList<>();
            do {
                if (json.nextToken() == JsonToken.VALUE_STRING) {
                    strings.add(json.getText());
                }
            } while (json.getParsingContext() != level);
            section.put(key, strings);
        }
        return section;
    }

    private void add(Map<String, Map<String, List<String>>> sections) {
        // The keys of a family are sorted: right, title, wrong.
        requireNonNull(sections.get("families"))
                .forEach((name, texts) -> families.put(name, new Family(texts.get(1), texts.get(2), texts.get(0))));
        requireNonNull(sections.get("checked"))
                .forEach((vuid, texts) -> declared.put(
                        vuid,
                        new Entry(
                                vuid, Status.CHECKED, texts.get(1), Optional.ofNullable(families.get(texts.get(0))))));
        requireNonNull(sections.get("uncheckable"))
                .forEach((vuid, texts) ->
                        declared.put(vuid, new Entry(vuid, Status.UNCHECKABLE, texts.get(0), Optional.empty())));
    }

    /** Every statement of the spec, sorted by owner. */
    public List<Entry> all() {
        return Vuids.owners().stream()
                .flatMap(owner -> Vuids.of(owner).stream())
                .distinct()
                .map(this::entry)
                .toList();
    }

    /** A statement, or nothing if the id is no VUID. */
    public Optional<Entry> find(String vuid) {
        return Vuids.ownerOf(vuid) == null ? Optional.empty() : Optional.of(entry(vuid));
    }

    private Entry entry(String vuid) {
        Entry entry = declared.get(vuid);
        if (entry != null) {
            return entry;
        }
        if (implicit.contains(vuid)) {
            return ImplicitFamilies.describe(vuid);
        }
        Optional<String> reason = Vuids.isExplicit(vuid) ? Optional.empty() : ImplicitFamilies.whyUncheckable(vuid);
        return new Entry(
                vuid, reason.isPresent() ? Status.UNCHECKABLE : Status.UNCHECKED, reason.orElse(""), Optional.empty());
    }
}
