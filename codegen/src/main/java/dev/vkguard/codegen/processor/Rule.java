package dev.vkguard.codegen.processor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** A method that is annotated with {@code @Checks}. */
record Rule(ExecutableElement method, String summary) {
    /** One call of the rule, and the VUID that it reports. The axis is empty for a rule that takes none. */
    record Binding(Rule rule, String axis, String vuid) {}

    static final List<String> SIDES = List.of("src", "dst", "none");

    TypeElement family() {
        return (TypeElement) requireNonNull(method.getEnclosingElement());
    }

    TypeElement subjectType() {
        return (TypeElement) ((DeclaredType) method.getParameters().get(0).asType()).asElement();
    }

    /** Every VUID that the declaration names. */
    Set<String> declared(Spellings spellings) {
        Set<String> vuids = new TreeSet<>();
        for (AnnotationMirror checks : Annotations.on(method, "Checks")) {
            for (String key : List.of("value", "src", "dst")) {
                Annotations.strings(checks, key).forEach(tail -> vuids.addAll(spellings.matching(tail)));
            }
        }
        return vuids;
    }

    /** The calls of this rule for one side of one command. */
    List<Binding> bind(Spellings spellings, String command, String side) {
        List<Binding> bindings = new ArrayList<>();
        for (AnnotationMirror checks : Annotations.on(method, "Checks")) {
            List<String> vuids = Stream.concat(
                            Annotations.strings(checks, "value").stream(), Annotations.strings(checks, side).stream())
                    .flatMap(tail -> spellings.matching(command, tail).stream())
                    .toList();
            if (vuids.size() > 1) {
                // One statement, given once for each side: srcImage-07966 and dstImage-07966.
                vuids = vuids.stream().filter(vuid -> vuid.contains("-" + side)).toList();
            }
            if (vuids.size() > 1) {
                throw new IllegalArgumentException("more than one VUID applies to " + command + ": " + vuids);
            }
            vuids.forEach(vuid -> bindings.add(new Binding(this, Annotations.string(checks, "axis"), vuid)));
        }
        return bindings;
    }
}
