package dev.vkguard.codegen.processor;

import static dev.vkguard.codegen.processor.Methods.override;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the rule book, which finds each command's lowering and each subject's run of rules. */
final class RuleBookWriter {
    static final String PACKAGE = "dev.vkguard.rules";

    private static final ClassName BOOK = ClassName.get("dev.vkguard.core.rule", "RuleBook");

    private static final ClassName CALL = ClassName.get("dev.vkguard.core.call", "Call");

    private final Map<String, ClassName> lowerings;
    private final Spellings spellings;
    private final List<Rule> rules;
    private final List<String> vuids;

    RuleBookWriter(Map<String, ClassName> lowerings, Spellings spellings, List<Rule> rules, Set<String> vuids) {
        this.lowerings = lowerings;
        this.spellings = spellings;
        this.rules = rules;
        this.vuids = vuids.stream().sorted().toList();
    }

    List<JavaFile> files() {
        List<JavaFile> files = new ArrayList<>(new RunWriter(spellings, rules, vuids).files());
        files.add(JavaFile.builder(
                        PACKAGE, book(files.stream().map(JavaFile::packageName).toList()))
                .build());
        return files;
    }

    private TypeSpec book(List<String> packages) {
        CodeBlock.Builder lowering =
                CodeBlock.builder().beginControlFlow("return switch (call.command().canonicalName())");
        lowerings.forEach((command, type) -> lowering.add("case $S -> new $T(call, this);\n", command, type));
        lowering.add("default -> null;\n$<};\n");
        CodeBlock.Builder find = CodeBlock.builder().addStatement("Object run = null");
        packages.forEach(
                name -> find.addStatement("run = run != null ? run : $T.find(key)", ClassName.get(name, "Runs")));
        find.addStatement("return ($T) run", RunWriter.RUN);
        TypeSpec ids = TypeSpec.classBuilder("Ids")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addField(FieldSpec.builder(String[].class, "ALL", Modifier.STATIC, Modifier.FINAL)
                        .initializer(
                                "{$L}",
                                vuids.stream()
                                        .map(vuid -> CodeBlock.of("$S", vuid))
                                        .collect(CodeBlock.joining(",\n")))
                        .build())
                .build();
        return TypeSpec.classBuilder("AllRules")
                .addJavadoc("Every rule and lowering of this build.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addSuperinterface(BOOK)
                .addField(FieldSpec.builder(BOOK, "BOOK", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                        .initializer("new AllRules()")
                        .build())
                .addType(ids)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build())
                .addMethod(override("lowering", ClassName.get("dev.vkguard.core.rule", "Lowering"))
                        .addParameter(CALL, "call")
                        .addCode(lowering.build())
                        .build())
                .addMethod(override("rules", RunWriter.RUN)
                        .addParameter(String.class, "key")
                        .addCode(find.build())
                        .build())
                .addMethod(override("vuid", ClassName.get(String.class))
                        .addParameter(int.class, "rule")
                        .addStatement("return Ids.ALL[rule]")
                        .build())
                .build();
    }
}
