package dev.vkguard.rules;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.vkguard.core.registry.Vuids;
import dev.vkguard.core.text.JsonValues;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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
            catalog.add(JsonValues.object(json));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return catalog;
    }

    private void add(Map<String, @Nullable Object> sections) {
        section(sections, "families").forEach((name, value) -> {
            Map<?, ?> family = (Map<?, ?>) value;
            families.put(
                    text(name),
                    new Family(text(family.get("title")), text(family.get("wrong")), text(family.get("right"))));
        });
        section(sections, "checked").forEach((vuid, value) -> {
            List<?> rule = (List<?>) value;
            declare(new Entry(
                    text(vuid),
                    Status.CHECKED,
                    text(rule.get(1)),
                    Optional.ofNullable(families.get(text(rule.get(0))))));
        });
        section(sections, "uncheckable")
                .forEach((vuid, reason) ->
                        declare(new Entry(text(vuid), Status.UNCHECKABLE, text(reason), Optional.empty())));
    }

    private void declare(Entry entry) {
        declared.put(entry.vuid(), entry);
    }

    private static Map<?, ?> section(Map<String, @Nullable Object> sections, String name) {
        return (Map<?, ?>) requireNonNull(sections.get(name), name);
    }

    private static String text(@Nullable Object value) {
        return (String) requireNonNull(value);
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
