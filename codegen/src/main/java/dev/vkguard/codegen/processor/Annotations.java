package dev.vkguard.codegen.processor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;

/** Reads the core module's annotations, which this module cannot link against. */
final class Annotations {
    private Annotations() {}

    /** The annotations of one type on an element, with repeated ones taken out of their container. */
    static List<AnnotationMirror> on(Element element, String simpleName) {
        List<AnnotationMirror> found = new ArrayList<>();
        for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
            Element type = mirror.getAnnotationType().asElement();
            if (type.getSimpleName().contentEquals(simpleName)) {
                found.add(mirror);
            } else if (requireNonNull(type.getEnclosingElement())
                    .getSimpleName()
                    .contentEquals(simpleName)) {
                values(mirror, "value").forEach(inner -> found.add((AnnotationMirror) inner));
            }
        }
        return found;
    }

    /** The strings or enum names that an annotation gives for a key; empty if it gives none. */
    static List<String> strings(AnnotationMirror mirror, String key) {
        return values(mirror, key).stream().map(Object::toString).toList();
    }

    static String string(AnnotationMirror mirror, String key) {
        return String.join("", strings(mirror, key));
    }

    private static List<Object> values(AnnotationMirror mirror, String key) {
        List<Object> values = new ArrayList<>();
        mirror.getElementValues().forEach((name, value) -> {
            if (name.getSimpleName().contentEquals(key)) {
                List<?> elements = value.getValue() instanceof List<?> list ? list : List.of(value);
                elements.forEach(element -> values.add(((AnnotationValue) element).getValue()));
            }
        });
        return values;
    }
}
