package dev.vkguard.codegen.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Indexes the methods whose annotation is an {@code ExtensionPoint}. */
final class ExtensionReader {
    private static final ClassName PER_COMMAND = ClassName.get("dev.vkguard.core.check", "Declarations", "PerCommand");
    private static final String COMMAND = "dev.vkguard.core.registry.Command";

    private final ProcessingEnvironment environment;
    private final Tables tables;
    private final Index index;
    private final Map<String, List<String>> namesByKind = new HashMap<>();

    ExtensionReader(ProcessingEnvironment environment, Tables tables, Index index) {
        this.environment = environment;
        this.tables = tables;
        this.index = index;
    }

    void read(List<TypeElement> types) {
        for (TypeElement type : types) {
            for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
                for (AnnotationMirror use : method.getAnnotationMirrors()) {
                    for (AnnotationMirror point :
                            Annotations.on(use.getAnnotationType().asElement(), "ExtensionPoint")) {
                        Problems.of(method, environment, () -> read(type, method, use, point));
                    }
                }
            }
            read(ElementFilter.typesIn(type.getEnclosedElements()));
        }
    }

    private void read(TypeElement owner, ExecutableElement method, AnnotationMirror use, AnnotationMirror point) {
        if (!method.getModifiers().contains(Modifier.STATIC)
                || method.getModifiers().contains(Modifier.PRIVATE)) {
            throw new IllegalArgumentException("the method must be static, and not private");
        }
        boolean planner = method.getParameters().size() == 1
                && method.getParameters().get(0).asType().toString().equals(COMMAND);
        TypeElement form = environment.getElementUtils().getTypeElement(Annotations.string(point, "type"));
        String cell = index.export(
                owner,
                planner
                        ? CodeBlock.of("($T) $T::$L", PER_COMMAND, ClassName.get(owner), method.getSimpleName())
                        : adapter(owner, method, form));
        Name annotation = environment.getElementUtils().getBinaryName((TypeElement)
                use.getAnnotationType().asElement());
        for (String key : keys(method, Annotations.strings(use, "value"), Annotations.string(point, "keys"))) {
            if (index.add(annotation + " " + key, cell) > 1
                    && Annotations.string(point, "unique").equals("true")) {
                throw new IllegalArgumentException(key + " has another @"
                        + use.getAnnotationType().asElement().getSimpleName());
            }
        }
    }

    /** A lambda that calls the method, and gives it typed views where it asks for them. */
    private static CodeBlock adapter(TypeElement owner, ExecutableElement method, TypeElement form) {
        List<CodeBlock> names = new ArrayList<>();
        List<CodeBlock> arguments = new ArrayList<>();
        for (VariableElement parameter : method.getParameters()) {
            CodeBlock name = CodeBlock.of("a$L", names.size());
            String view = ViewTypes.nameOf(parameter.asType());
            names.add(name);
            arguments.add(
                    view == null
                            ? name
                            : CodeBlock.of(view.startsWith("vk") ? "$T.of($L)" : "($T) $L", parameter.asType(), name));
        }
        return CodeBlock.of(
                "($T) ($L) -> $T.$L($L)",
                form,
                CodeBlock.join(names, ", "),
                ClassName.get(owner),
                method.getSimpleName(),
                CodeBlock.join(arguments, ", "));
    }

    private Set<String> keys(ExecutableElement method, List<String> patterns, String kind) {
        String view = method.getParameters().stream()
                .map(parameter -> ViewTypes.nameOf(parameter.asType()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (patterns.isEmpty() && kind.equals("COMMANDS")) {
            return Set.of(view == null ? "*" : view);
        }
        Set<String> keys = new TreeSet<>();
        for (String pattern : patterns) {
            // A typed method names only the member.
            boolean ofView = kind.equals("MEMBERS") && view != null;
            List<String> matches = namesByKind.computeIfAbsent(kind, this::names).stream()
                    .filter(Pattern.compile(ofView ? view + "\\.(" + pattern + ")" : pattern)
                            .asMatchPredicate())
                    .toList();
            if (matches.isEmpty()) {
                throw new IllegalArgumentException("\"" + pattern + "\" names none of the registry's "
                        + kind.toLowerCase(Locale.ROOT) + "; an alias does not count");
            }
            keys.addAll(matches);
        }
        if (view != null && kind.equals("COMMANDS") && !keys.equals(Set.of(view))) {
            throw new IllegalArgumentException("the arguments of " + view + " are not those of " + keys);
        }
        return keys;
    }

    private List<String> names(String kind) {
        return switch (kind) {
            case "COMMANDS" ->
                tables.table("commands").keySet().stream()
                        .filter(name ->
                                tables.attribute("commands", name, "alias").isEmpty())
                        .toList();
            case "HANDLES" ->
                tables.table("scalars").keySet().stream()
                        .filter(name -> tables.row("scalars", name).get(0).equals("handle"))
                        .toList();
            default ->
                tables.table("structs").keySet().stream()
                        .flatMap(name -> tables.items("structs", name).stream()
                                .map(cell -> name + "." + Tables.words(cell).get(0)))
                        .toList();
        };
    }
}
