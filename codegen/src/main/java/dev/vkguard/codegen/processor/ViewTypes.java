package dev.vkguard.codegen.processor;

import com.google.common.collect.Iterables;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Tells which struct or command a Java type stands for. */
final class ViewTypes {
    private ViewTypes() {}

    /** The C name behind a generated view, or null for any other type. */
    static @Nullable String nameOf(TypeMirror type) {
        List<AnnotationMirror> found =
                type instanceof DeclaredType declared ? Annotations.on(declared.asElement(), "ViewOf") : List.of();
        return found.isEmpty() ? null : Annotations.string(found.get(0), "value");
    }

    /** The view that a concrete subclass of {@code StructSubject} reads, or null for any other class. */
    static @Nullable DeclaredType readBy(TypeElement subject, Types types) {
        TypeMirror type = subject.asType();
        while (!subject.getModifiers().contains(Modifier.ABSTRACT) && type instanceof DeclaredType declared) {
            if (declared.asElement().toString().equals("dev.vkguard.core.rule.StructSubject")) {
                return declared.getTypeArguments().get(0) instanceof DeclaredType view ? view : null;
            }
            type = Iterables.getFirst(types.directSupertypes(type), null);
        }
        return null;
    }
}
