package dev.vkguard.codegen.processor;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/**
 * What is generated for one module: a table, and a companion for each class that declares something. A companion is in
 * its class's package, so it reaches what is private to that. Nothing generated grows with the size of the module,
 * except for resources.
 */
final class Index {
    /** The generated class beside a declaring one. */
    private static final class Companion {
        final TypeSpec.Builder type;
        final List<CodeBlock> objects = new ArrayList<>();

        Companion(ClassName name) {
            type = TypeSpec.classBuilder(name).addModifiers(Modifier.PUBLIC, Modifier.FINAL);
        }
    }

    private final ProcessingEnvironment environment;
    private final String home;
    private final Map<String, List<String>> rows = new TreeMap<>();
    private final Map<ClassName, Companion> companions = new LinkedHashMap<>();

    Index(ProcessingEnvironment environment, String home) {
        this.environment = environment;
        this.home = home;
    }

    String home() {
        return home;
    }

    /** Adds a cell to a row, and returns how many the row then has. */
    @CanIgnoreReturnValue
    int add(String row, String cell) {
        List<String> cells = rows.computeIfAbsent(row, unused -> new ArrayList<>());
        cells.add(cell);
        return cells.size();
    }

    static ClassName companionOf(TypeElement type) {
        ClassName name = ClassName.get(type);
        return ClassName.get(name.packageName(), String.join("_", name.simpleNames()) + "_Declared");
    }

    private Companion companion(TypeElement type) {
        return companions.computeIfAbsent(companionOf(type), Companion::new);
    }

    /** Has a class's companion make an object, and returns the cell that stands for it. */
    String export(TypeElement type, CodeBlock expression) {
        List<CodeBlock> objects = companion(type).objects;
        objects.add(expression);
        return companionOf(type).reflectionName() + "#" + (objects.size() - 1);
    }

    void addMethod(TypeElement type, MethodSpec method) {
        companion(type).type.addMethod(method);
    }

    void write() {
        if (rows.isEmpty()) {
            return;
        }
        companions.forEach((name, companion) -> writeClass(name.packageName(), finish(companion)));
        writeResource(
                "declarations.tsv",
                rows.entrySet().stream()
                        .map(row -> row.getKey() + "\t" + String.join("\t", row.getValue()) + "\n")
                        .collect(Collectors.joining()));
    }

    private static TypeSpec finish(Companion companion) {
        if (companion.objects.isEmpty()) {
            return companion.type.build();
        }
        MethodSpec.Builder apply = Methods.override("apply", ClassName.OBJECT)
                .addParameter(int.class, "number")
                .beginControlFlow("switch (number)");
        for (int i = 0; i < companion.objects.size(); i++) {
            apply.addCode("case $L: return $L;\n", i, companion.objects.get(i));
        }
        apply.addStatement("default: throw new $T(number)", IndexOutOfBoundsException.class)
                .endControlFlow();
        return companion
                .type
                .addSuperinterface(ParameterizedTypeName.get(IntFunction.class, Object.class))
                .addMethod(apply.build())
                .build();
    }

    void writeClass(String packageName, TypeSpec type) {
        try {
            JavaFile.builder(packageName, type).build().writeTo(environment.getFiler());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void writeResource(String name, String text) {
        try (OutputStream out = environment
                .getFiler()
                .createResource(StandardLocation.CLASS_OUTPUT, home, name)
                .openOutputStream()) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
