package dev.vkguard.codegen.processor;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** A method that is annotated with {@code @Checks}. */
record Rule(ExecutableElement method, String summary) {
    /** Where rules run: for subjects on one side, under one spelling. */
    record Site(String spelling, String side) {}

    /** One call of a rule. The axis is empty for a rule that takes none. */
    record Invocation(Rule rule, String axis) {}

    /** A call with the statement that it reports under. */
    record Binding(Site site, Invocation invocation, Spellings.Statement statement) {}

    TypeElement family() {
        return (TypeElement) requireNonNull(method.getEnclosingElement());
    }

    TypeElement subjectType() {
        return (TypeElement) ((DeclaredType) method.getParameters().get(0).asType()).asElement();
    }

    /** The commands that take the rule's struct, but under which its statements demand nothing. */
    Set<String> vacuousUnder() {
        return Annotations.on(method, "Checks").stream()
                .flatMap(checks -> Annotations.strings(checks, "vacuousUnder").stream())
                .collect(Collectors.toSet());
    }

    /**
     * The calls of this rule.
     *
     * @param matcher the statements for the end of a VUID, by spelling
     */
    List<Binding> bind(Function<String, ListMultimap<String, Spellings.Statement>> matcher, List<String> sides) {
        List<Binding> bindings = new ArrayList<>();
        for (AnnotationMirror checks : Annotations.on(method, "Checks")) {
            Invocation invocation = new Invocation(this, Annotations.string(checks, "axis"));
            for (String side : sides) {
                ListMultimap<String, Spellings.Statement> found =
                        MultimapBuilder.treeKeys().arrayListValues().build();
                for (String tail :
                        Iterables.concat(Annotations.strings(checks, "value"), Annotations.strings(checks, side))) {
                    ListMultimap<String, Spellings.Statement> matches = matcher.apply(tail);
                    if (matches.isEmpty()) {
                        throw new IllegalArgumentException("no VUID that applies to a "
                                + subjectType().getSimpleName() + " ends in \"" + tail + "\"");
                    }
                    found.putAll(matches);
                }
                for (String spelling : found.keySet()) {
                    Site site = new Site(spelling, side);
                    choose(site, found.get(spelling))
                            .forEach(statement -> bindings.add(new Binding(site, invocation, statement)));
                }
            }
        }
        return bindings;
    }

    private static List<Spellings.Statement> choose(Site site, List<Spellings.Statement> statements) {
        Set<String> seen = new HashSet<>();
        List<Spellings.Statement> chosen = statements.stream()
                .filter(statement -> seen.add(statement.vuid()))
                .toList();
        if (chosen.size() > 1) {
            // One statement, given once for each side: srcImage-07966 and dstImage-07966.
            chosen = chosen.stream()
                    .filter(statement -> statement.vuid().contains("-" + site.side()))
                    .toList();
        }
        if (chosen.size() > 1) {
            throw new IllegalArgumentException("more than one VUID applies to " + site.spelling() + ": " + chosen);
        }
        return chosen;
    }
}
