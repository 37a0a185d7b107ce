package dev.vkguard.codegen.processor;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Gathers what {@code vkguard explain} says about the rules. */
final class CatalogWriter {
    private final Elements elements;
    private final Map<String, Rule> checked = new TreeMap<>();
    private final Map<String, Object> uncheckable = new TreeMap<>();
    private final Map<String, Object> families = new TreeMap<>();

    CatalogWriter(Elements elements) {
        this.elements = elements;
    }

    /** Adds a class of rules, given what finds the VUIDs that end in some words. */
    void addFamily(TypeElement family, Function<String, Set<String>> vuids) {
        AnnotationMirror example = Annotations.on(family, "Example").stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("a class of rules needs an @Example"));
        families.put(
                family.getQualifiedName().toString(),
                new TreeMap<>(Map.of(
                        "title",
                        summary(family),
                        "wrong",
                        Annotations.string(example, "wrong").strip(),
                        "right",
                        Annotations.string(example, "right").strip())));
        for (AnnotationMirror mirror : Annotations.on(family, "Uncheckable")) {
            for (String tail : Annotations.strings(mirror, "value")) {
                Set<String> matches = vuids.apply(tail);
                if (matches.isEmpty()) {
                    throw new IllegalArgumentException("no VUID of a subject ends in \"" + tail + "\"");
                }
                matches.forEach(vuid -> uncheckable.put(vuid, Annotations.string(mirror, "reason")));
            }
        }
    }

    boolean isUncheckable(String vuid) {
        return uncheckable.containsKey(vuid);
    }

    void addRule(String vuid, Rule rule) {
        Rule other = checked.putIfAbsent(vuid, rule);
        if (other != null && !other.equals(rule)) {
            throw new IllegalArgumentException(vuid + " is also checked by " + other.method());
        }
    }

    /** The first paragraph of the Javadoc, as plain text. */
    String summary(Element element) {
        String comment = elements.getDocComment(element);
        if (comment == null) {
            throw new IllegalArgumentException("a rule and its class need Javadoc, which users read in `explain`");
        }
        return comment.replaceAll("(?s)<p>.*", "")
                .replaceAll("\\{@code ([^}]*)}", "$1")
                .replaceAll("\\s+", " ")
                .strip();
    }

    String json() {
        Map<String, Object> rules = new TreeMap<>();
        checked.forEach((vuid, rule) ->
                rules.put(vuid, List.of(rule.family().getQualifiedName().toString(), rule.summary())));
        try {
            return new ObjectMapper()
                    .writeValueAsString(
                            new TreeMap<>(Map.of("families", families, "checked", rules, "uncheckable", uncheckable)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
